import { refuse } from '../inputs.ts';
import { History, type NamedShape } from '../naming/history.ts';
import { type Body, soundBody } from './body.ts';
import { operated } from './operation.ts';
import { roughVolume } from './properties.ts';
import type { Scope, Shape } from './scope.ts';
import { type Operand, twinsIn } from './twins.ts';

export type Operation = 'union' | 'cut' | 'intersection';

const BUILDERS = { union: 'BRepAlgoAPI_Fuse', cut: 'BRepAlgoAPI_Cut', intersection: 'BRepAlgoAPI_Common' } as const;
const UNSOUND = 'The result is not a sound solid; look for faces that only just touch, and change a size slightly.';
/** What rough volumes may be out by. */
const SLACK = 1e-3;

function possibleVolumes(operation: Operation, body: number, tools: readonly number[]): [number, number] {
  const total = tools.reduce((sum, volume) => sum + volume, 0);
  if (operation === 'union') return [Math.max(body, ...tools), body + total];
  return operation === 'cut' ? [body - total, body] : [0, Math.min(body, total)];
}

/** It stops once they come to `enough`. */
function volumesOf(scope: Scope, tools: readonly Operand[], enough: number): number[] {
  const known = new Map<Shape, number>();
  const volumes: number[] = [];
  let total = 0;
  for (const { shape, copyOf } of tools) {
    const original = copyOf?.original ?? shape;
    const volume = known.get(original) ?? roughVolume(scope, original);
    known.set(original, volume);
    volumes.push(volume);
    if ((total += volume) >= enough) break;
  }
  return volumes;
}

/** Applies all the tools in one operation, and merges the faces that then lie on one surface. */
export function combine(
  scope: Scope,
  feature: string,
  operation: Operation,
  body: Body,
  tools: readonly Operand[],
): Body {
  const shapes = tools.map(({ shape }) => shape);
  const builder = operated(scope, new scope.oc[BUILDERS[operation]](), body.shape, shapes, UNSOUND);
  builder.SimplifyResult(true, true, 1e-9);

  const shape = scope.shape(builder.Shape());
  if (scope.uses(shape, 'TopAbs_FACE').length === 0 && operation !== 'union') {
    refuse(
      operation === 'cut' ? 'It would remove all the material of the body.' : 'The bodies have nothing in common.',
    );
  }
  const history = new History(scope, shape);
  const inherit = (operand: NamedShape) => history.inherit(operand, (face) => scope.items(builder.Modified(face)));
  inherit(body);
  const hasNewFace = history.unnamed().length > 0;
  tools.forEach(inherit);
  const result = soundBody(scope, history.finish(feature), UNSOUND, twinsIn(scope, shape, body, tools));
  if (operation === 'cut' && !hasNewFace && result.roughVolume > body.roughVolume * (1 - 1e-9)) {
    refuse('It removes no material, because it lies outside the body; check its position and direction.');
  }

  // A cut's tools need only account for what is gone.
  const enough = operation === 'cut' ? body.roughVolume - result.roughVolume : Infinity;
  const [least, most] = possibleVolumes(operation, body.roughVolume, volumesOf(scope, tools, enough));
  if (result.roughVolume < least - SLACK * most || result.roughVolume > most * (1 + SLACK)) refuse(UNSOUND);
  return result;
}
