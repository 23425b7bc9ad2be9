/** What pressing, moving and releasing the pointer do with each tool. Each is run in its turn. */
import type { SketchElement } from '../../../geometry/sketch/sketch.ts';
import { engine } from '../../engine/engine.ts';
import { figureOf, isFrame, pointsOf } from '../plane/figure.ts';
import { inBox } from '../plane/hit-test.ts';
import { unsnapped } from '../plane/snapping.ts';
import { gap, minus, plus } from '../plane/vector.ts';
import { useSketcher } from '../sketcher-state.ts';
import type { Pointer } from '../sketcher-state.ts';
import { constrainSelected, setSelected } from './commands.ts';
import { commit, draftOf } from './commit.ts';
import { isConstraintTool } from './constraining.ts';
import { movesFor } from './dragging.ts';
import { isShapeTool, SHAPES } from './shapes.ts';
import type { ShapeTool } from './shapes.ts';
import { dimensionAt, isOpen, itemAt, snapAt, withShape } from './under-pointer.ts';
import type { OpenState } from './under-pointer.ts';

const { getState, setState } = useSketcher;

/** In pixels: a click may move this far without becoming a drag. */
const SLACK = 5;

interface Press {
  readonly start: Pointer;
  readonly item?: string;
  /** It made the first click of a shape, so letting go elsewhere makes the second. */
  readonly beginsShape: boolean;
  hasMoved: boolean;
}

let held: Press | undefined;

async function draw(state: OpenState, tool: ShapeTool, pointer: Pointer): Promise<void> {
  const clicks = [...state.clicks, snapAt(state, pointer)];
  const [first, last] = [clicks[0]!, clicks.at(-1)!];
  // So a double click ends a chain.
  if (clicks.length === 2 && gap(first.at, last.at) < SLACK * pointer.pixel)
    return setState({ clicks: [], chainStart: undefined });
  if (clicks.length < SHAPES[tool].prompts.length) return setState({ clicks, unsized: [] });
  const shape = withShape(state, tool, clicks, pointer.pixel);
  if (!shape) return;
  await commit(state.sketch, shape.draft);
  const { elements = [] } = getState().sketch ?? {};
  const line = elements.find(({ id }) => id === shape.curves[0]);
  const end =
    line?.kind === 'line' && tool === 'line' && !last.point ? elements.find(({ id }) => id === line.to) : undefined;
  setState({
    unsized: shape.curves,
    clicks: end?.kind === 'point' ? [{ at: end.at, point: end.id, hints: [] }] : [],
    chainStart: end && line && ((state.clicks[0]?.point && state.chainStart) ?? pointsOf(line)[0]),
  });
}

async function placeDimension(state: OpenState, pointer: Pointer): Promise<void> {
  const { sketch, selected } = state;
  const item = itemAt(state, pointer);
  const found = dimensionAt(state, pointer);
  if (pointer.constraint === undefined && item !== undefined && selected.length < 2 && !selected.includes(item))
    return setSelected([...selected, item]);
  if (pointer.constraint !== undefined && selected.length === 0) return;
  setSelected([]);
  if (!found) return;
  const draft = draftOf(sketch);
  const { gauge, span } = found;
  const id = draft.dimension(
    gauge,
    span.size,
    unsnapped(minus(pointer.at, span.anchor), { ...pointer, unit: sketch.unit }).at,
  );
  const figure = figureOf(sketch.elements);
  if (gauge.kind === 'distance' && gauge.of.every((one) => figure.get(one)?.kind === 'line'))
    draft.guess({ kind: 'parallel', of: gauge.of });
  await commit(sketch, draft);
  setState({ editing: id });
}

const toggled = (ids: readonly string[], id: string) =>
  ids.includes(id) ? ids.filter((one) => one !== id) : [...ids, id];

export async function press(pointer: Pointer): Promise<void> {
  const state = getState();
  if (!isOpen(state)) return;
  const { tool, clicks, selected } = state;
  const item = itemAt(state, pointer);
  held = { start: pointer, item, beginsShape: isShapeTool(tool) && clicks.length === 0, hasMoved: false };
  setState({ pointer, notice: undefined });
  if (isShapeTool(tool)) return draw(state, tool, pointer);
  if (tool === 'dimension' || tool === 'radius') return placeDimension(state, pointer);
  if (!isConstraintTool(tool) || pointer.constraint !== undefined) return;
  setSelected(item === undefined ? [] : toggled(selected, item));
  await constrainSelected(tool);
}

/** A point that is dragged snaps to all but the curves that move with it. */
function pull(state: OpenState, item: SketchElement, start: Pointer, pointer: Pointer) {
  const { sketch, selected } = state;
  const ids = selected.includes(item.id) ? selected : [item.id];
  if (item.kind !== 'point' || ids.length > 1) {
    const { at: shift } = unsnapped(minus(pointer.at, start.at), { ...pointer, unit: sketch.unit });
    return { moves: movesFor(sketch, ids, start.at, plus(start.at, shift)) };
  }
  const own = sketch.elements.filter((element) => pointsOf(element).includes(item.id));
  const moving = new Set(own.flatMap((element) => [element.id, ...pointsOf(element)]));
  const snap = snapAt(state, pointer, new Map([...figureOf(sketch.elements)].filter(([id]) => !moving.has(id))));
  return { moves: movesFor(sketch, ids, start.at, snap.at), snap };
}

async function dragTo(state: OpenState, { start, item }: Press, pointer: Pointer): Promise<void> {
  const { sketch, tool } = state;
  if (start.labelOffset && item !== undefined) {
    const { at } = unsnapped(plus(start.labelOffset, minus(pointer.at, start.at)), { ...pointer, unit: sketch.unit });
    return setState({ drag: { of: 'label', id: item, offset: at } });
  }
  if (tool !== 'select') return;
  const element = sketch.elements.find(({ id }) => id === item);
  if (!element) return setState({ drag: { of: 'box', from: start.at, to: pointer.at } });
  if (sketch.failure) return setState({ notice: 'Nothing can be dragged until the conflict is resolved.' });
  const { moves, snap } = pull(state, element, start, pointer);
  const elements = moves.length > 0 ? await engine.query('draggedSketch', { id: sketch.node.id, moves }) : undefined;
  const reached =
    snap && elements?.some((one) => one.id === item && one.kind === 'point' && gap(one.at, snap.at) < pointer.pixel);
  if (elements) setState({ drag: { of: 'elements', elements, snap: reached ? snap : undefined } });
}

export async function move(pointer: Pointer | undefined): Promise<void> {
  const state = getState();
  setState({ pointer });
  if (!isOpen(state) || !held || !pointer) return;
  held.hasMoved ||= gap(held.start.at, pointer.at) > SLACK * pointer.pixel;
  if (held.hasMoved) await dragTo(state, held, pointer);
}

async function drop({ sketch, drag, selected }: OpenState, item: string | undefined): Promise<void> {
  if (drag?.of === 'box')
    return setSelected([...new Set([...selected, ...inBox(figureOf(sketch.elements), drag.from, drag.to)])]);
  if (!drag) return;
  const draft = draftOf(sketch);
  if (drag.of === 'label') draft.labelOffsets.set(drag.id, drag.offset);
  else {
    draft.elements = [...drag.elements];
    if (drag.snap && item !== undefined && !isFrame(item)) draft.tie(item, drag.snap);
  }
  await commit(sketch, draft);
}

export async function release(pointer: Pointer): Promise<void> {
  try {
    await move(pointer);
    const state = getState();
    if (!isOpen(state) || !held) return;
    const { tool, selected, clicks } = state;
    const { item, hasMoved, beginsShape } = held;
    if (!hasMoved)
      return tool === 'select' ? setSelected(item === undefined ? [] : toggled(selected, item)) : undefined;
    if (!isShapeTool(tool)) return await drop(state, item);
    if (!beginsShape || clicks.length !== 1) return;
    await draw(state, tool, pointer);
    if (tool === 'line') setState({ clicks: [], chainStart: undefined });
  } finally {
    letGo();
  }
}

/** Ends a drag without its result. */
export function letGo(): void {
  held = undefined;
  setState({ drag: undefined });
}
