/** Typed values of dimensions. */
import type { EditedSketch } from '../../../worker/sketcher/editing.ts';
import { engine } from '../../engine/engine.ts';
import { entryCommand } from '../../nodes/enter-value.ts';
import { spanOf } from '../plane/dimension-lines.ts';
import { figureOf } from '../plane/figure.ts';
import { times } from '../plane/vector.ts';
import { useSketcher } from '../sketcher-state.ts';
import { commandFor, draftOf } from './commit.ts';
import { gaugeFor } from './dimensioning.ts';
import { isDimension } from './draft.ts';
import { refuseImpossibleSize } from './typed-size.ts';

/** A first size that is out by this factor or more says that the whole drawing is. */
const OUT_OF_SCALE = 2;

let lastGesture = 0;

const sizesOf = (sketch?: EditedSketch) =>
  sketch?.constraints.filter(isDimension).filter(({ kind }) => kind !== 'angle') ?? [];

/** The only size of a sketch that has no part to match scales all of it, so that a rough drawing keeps its shape. */
export async function enterDimension(id: string, text: string): Promise<void> {
  const { sketch, backdrop } = useSketcher.getState();
  const dimension = sketch?.dimensions.find((one) => one.id === id);
  if (!sketch || !dimension) return;
  const kind = sketch.constraints.find((one) => one.id === id)?.kind;
  refuseImpossibleSize(kind, text);
  const gesture = `dimension-${++lastGesture}`;
  await engine.run(entryCommand(dimension.parameter.path, text), { gesture });

  const [before, ...others] = sizesOf(sketch);
  const factor = (sizesOf(useSketcher.getState().sketch)[0]?.value ?? 0) / (before?.value ?? 0);
  const isAlone =
    others.length === 0 && !backdrop?.edges.length && !sketch.constraints.some(({ kind }) => kind === 'fixed');
  if (!isAlone || !(factor > 0 && factor < Infinity) || Math.max(factor, 1 / factor) < OUT_OF_SCALE) return;
  const draft = draftOf(sketch);
  draft.scale(factor);
  for (const { id, labelOffset } of sketch.dimensions)
    if (labelOffset) draft.labelOffsets.set(id, times(labelOffset, factor));
  await engine.run(await commandFor(sketch, draft), { gesture });
}

/** Gives the curve that was just drawn a dimension with a typed value or formula, in one step. */
export async function sizeLastCurve(text: string): Promise<void> {
  const { sketch, unsized } = useSketcher.getState();
  if (!sketch) return;
  const figure = figureOf(sketch.elements);
  const gauge = gaugeFor(figure, unsized.slice(0, 1), [Infinity, Infinity]);
  const span = gauge && spanOf(figure, gauge);
  if (!gauge || !span) return;
  refuseImpossibleSize(gauge.kind, text);
  const draft = draftOf(sketch);
  const id = draft.dimension(gauge, span.size);
  const parameter = `${sketch.node.path}\\${id}\\${sketch.stems[gauge.kind]}`;
  await engine.run([await commandFor(sketch, draft), entryCommand(parameter, text)]);
  useSketcher.setState({ unsized: unsized.slice(1) });
}
