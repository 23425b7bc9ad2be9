/** Starting, following and finishing the edit of a sketch. */
import type { ViewAnswer } from '../../worker/views/registry.ts';
import { useDock } from '../dock/dock-state.ts';
import { engine } from '../engine/engine.ts';
import { currentBodyOf } from '../features/current-body.ts';
import { select } from '../nodes/selection.ts';
import { closeTool } from '../tools/tool-state.ts';
import { isFrame } from './plane/figure.ts';
import { roundCentres } from './plane/round-centres.ts';
import { CLOSED, useSketcher } from './sketcher-state.ts';
import type { SketcherState } from './sketcher-state.ts';

let stopFollowing: (() => void) | undefined;

export function closeSketcher(): void {
  stopFollowing?.();
  stopFollowing = undefined;
  useSketcher.setState(({ waiting, showsGlyphs }) => ({ ...CLOSED, waiting, showsGlyphs }), true);
}

/** An undo may take away what is selected, or the point that a line is being drawn from. */
function follow({ sketch, problem, gone }: ViewAnswer<'editedSketch'>): void {
  if (gone) return closeSketcher();
  const items = new Map([...(sketch?.elements ?? []), ...(sketch?.constraints ?? [])].map((item) => [item.id, item]));
  const remains = (id: string) => items.has(id) || isFrame(id);
  useSketcher.setState(({ selected, clicks, unsized }) => ({
    sketch,
    problem,
    selected: selected.filter(remains),
    unsized: unsized.filter(remains),
    clicks: clicks.every(({ point }) => point === undefined || remains(point))
      ? clicks.map((click) => {
          const point = click.point === undefined ? undefined : items.get(click.point);
          return point?.kind === 'point' ? { ...click, at: point.at } : click;
        })
      : [],
  }));
}

/** The dock makes way for the drawing, and comes back afterwards. */
function foldDock(): () => void {
  const { size } = useDock.getState();
  useDock.setState({ size: 'collapsed' });
  return () => useDock.getState().size === 'collapsed' && useDock.setState({ size });
}

export function editSketch(target: NonNullable<SketcherState['target']>): void {
  closeSketcher();
  closeTool();
  useSketcher.setState({ target, tool: target.isNew ? 'line' : 'select' });
  const { id } = target;
  const ends = [
    engine.subscribe('editedSketch', { id }, follow),
    engine.subscribe('sketchBackdrop', { id }, (backdrop) =>
      useSketcher.setState({
        backdrop: { ...backdrop, corners: [...backdrop.corners, ...roundCentres(backdrop.edges)] },
      }),
    ),
    foldDock(),
  ];
  stopFollowing = () => ends.forEach((end) => end());
  select(id);
}

/** The path of a plane, or a face of a body. */
export type Support = string | { readonly name: string; readonly body: string };

const supportFields = (support: Support) =>
  typeof support === 'string' ? { support } : { support: { name: support.name }, supportBody: support.body };

async function currentBodyPath(document: number): Promise<string | undefined> {
  return (await engine.query('situation', { selected: currentBodyOf(document) })).node?.path;
}

/** It goes into the current body. Where none was chosen, a sketch on a face goes into that face's. */
export async function createSketch(document: number, support: Support): Promise<void> {
  const fields = supportFields(support);
  const under = (await currentBodyPath(document)) ?? fields.supportBody;
  const { path } = (await engine.run({ op: 'sketch.create', ...fields, under })).result;
  const id = await engine.query('idOfPath', { path });
  if (id !== undefined) editSketch({ document, id, isNew: true });
}

export async function moveSketch(target: string, support: Support): Promise<void> {
  await engine.run({ op: 'sketch.edit', target, ...supportFields(support) });
  closeSketcher();
}

/** A new sketch in which nothing was drawn is not kept. */
export async function leaveSketch(): Promise<void> {
  const { target, sketch } = useSketcher.getState();
  closeSketcher();
  if (target?.isNew && sketch?.elements.length === 0) await engine.run({ op: 'node.delete', target: sketch.node.path });
}

/** Leaves it selected, for a feature to take. */
export function finishSketch(): Promise<void> {
  const { target } = useSketcher.getState();
  if (target) select(target.id);
  return leaveSketch();
}
