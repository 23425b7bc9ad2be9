import type { Session } from '../../workspace/session.ts';
import { nodeOf, nodesOf } from '../lookup.ts';
import { familyHeldBy, familyOf } from '../summaries/family.ts';
import type { Family } from '../summaries/family.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { matcherOf } from './rows.ts';
import type { RowRange, RowWindow } from './rows.ts';
import { layOut, linesIn, rowOf } from './tree-layout.ts';
import type { Place, TreeLayout } from './tree-layout.ts';

export type { TreeLayout };

export type TreeRow = NodeSummary &
  Place & { readonly parent?: string; readonly family?: Family; readonly holds?: Family };

export interface TreeWindow extends RowWindow<TreeRow> {
  /** `index` is absent while the node is folded away or does not match. */
  readonly selected?: { readonly id: string; readonly index?: number; readonly search: string };
}

/** The ids of the rows from one to another, whether they are on screen or not. */
export function treeRange(session: Session, args: TreeLayout & { from: string; to: string }): string[] {
  const top = session.activeDocument && layOut(session.activeDocument, args);
  const [from, to] = nodesOf(session, [args.from, args.to]).map((node) => top && rowOf(top, node));
  if (!top || from === undefined || to === undefined) return [args.to];
  return linesIn(top, { start: Math.min(from, to), count: Math.abs(to - from) + 1 }).map(({ node }) => node.id);
}

/** The id of the row that a search means: one with that very name or path, or else the first that matches. */
export function treeMatch({ activeDocument }: Session, layout: TreeLayout): string | undefined {
  const wanted = layout.search.trim().toLowerCase();
  if (!activeDocument || wanted === '') return undefined;
  const matches = linesIn(layOut(activeDocument, layout), { start: 0, count: Infinity })
    .map(({ node }) => node)
    .filter(matcherOf(layout.search));
  return (matches.find(({ name, path }) => [name, path].some((own) => own.toLowerCase() === wanted)) ?? matches[0])?.id;
}

export function hiddenChildren(session: Session, { ids }: { ids: readonly string[] }): string[] {
  return nodesOf(session, ids)
    .flatMap(({ children }) => children.filter(({ settings }) => settings.hidden))
    .map(({ path }) => path);
}

export function tree(session: Session, args: TreeLayout & RowRange & { selected?: string }): TreeWindow {
  const { search, start } = args;
  if (!session.activeDocument) return { total: 0, start, rows: [] };
  const top = layOut(session.activeDocument, args);
  const selected = nodeOf(session, args.selected);
  return {
    total: top.below,
    start,
    rows: linesIn(top, args).map(({ node, ...place }) => ({
      ...summarise(session, node),
      ...place,
      parent: node.parent?.id,
      family: familyOf(node),
      holds: familyHeldBy(node),
    })),
    selected: selected && { id: selected.id, index: rowOf(top, selected), search },
  };
}
