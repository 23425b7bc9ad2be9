import { refuse } from '../inputs.ts';
import { History, type NamedShape } from '../naming/history.ts';
import { type Body, soundBody } from './body.ts';
import { roughVolume } from './properties.ts';
import type { Scope } from './scope.ts';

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

/** Applies all the tools in one operation, and merges the faces that then lie on one surface. */
export function combine(
  scope: Scope,
  feature: string,
  operation: Operation,
  body: Body,
  tools: readonly NamedShape[],
): Body {
  const none = scope.list([]);
  const builder = scope.own(new scope.oc[BUILDERS[operation]](), (owned) => {
    owned.Clear();
    owned.SetArguments(none);
    owned.SetTools(none);
  });
  builder.SetArguments(scope.list([body.shape]));
  builder.SetTools(scope.list(tools.map(({ shape }) => shape)));
  // The operands are cached, and must stay as they are.
  builder.SetNonDestructive(true);
  builder.Build();
  if (builder.HasErrors()) refuse(UNSOUND);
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
  const result = soundBody(scope, history.finish(feature), UNSOUND);
  if (operation === 'cut' && !hasNewFace && result.roughVolume > body.roughVolume * (1 - 1e-9)) {
    refuse('It removes no material, because it lies outside the body; check its position and direction.');
  }

  const toolVolumes = tools.map((tool) => roughVolume(scope, tool.shape));
  const [least, most] = possibleVolumes(operation, body.roughVolume, toolVolumes);
  if (result.roughVolume < least - SLACK * most || result.roughVolume > most * (1 + SLACK)) refuse(UNSOUND);
  return result;
}
