import { Shape } from '../../design/shape.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { StructureCache } from '../structure-cache.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { matcherOf, windowOf } from './rows.ts';
import type { RowRange, RowWindow } from './rows.ts';
import { nodeOf } from './situation.ts';

export interface TreeLayout {
  /** By id, the branches that the user has opened or closed. */
  readonly toggled?: Readonly<Record<string, boolean>>;
  readonly search: string;
}

interface Place {
  readonly depth: number;
  /** Counted from 1 among the listed siblings. */
  readonly position: number;
  readonly siblings: number;
  /** Absent for a row that does not fold. */
  readonly expanded?: boolean;
}

export type TreeRow = NodeSummary & Place & { readonly parent?: string };

export interface TreeWindow extends RowWindow<TreeRow> {
  /** `index` is absent while the node is folded away or does not match. */
  readonly selected?: { readonly id: string; readonly index?: number; readonly search: string };
}

type Line = Place & { readonly node: Node };

/** In a longer body the features start folded, so that its history can be read at a glance. */
const MOST_OPEN_FEATURES = 6;

const startsOpen = ({ parent }: Node) => !(parent instanceof Shape) || parent.children.length <= MOST_OPEN_FEATURES;

/** The matches, and the way to them. */
function foundIn(document: Document, search: string): Set<Node> {
  const found = new Set<Node>();
  for (const match of document.subtree().filter(matcherOf(search))) {
    for (let node: Node | undefined = match; node && !found.has(node); node = node.parent) found.add(node);
  }
  return found;
}

function linesOf(document: Document, { toggled = {}, search }: TreeLayout): Line[] {
  // A search also finds what is hidden, and folds nothing.
  const found = search.trim() === '' ? undefined : foundIn(document, search);
  const listed = (node: Node) => (found ? found.has(node) : !node.settings.hidden || node === document);
  const choices = new Map(Object.entries(toggled));
  const lines: Line[] = [];
  function list(nodes: readonly Node[], depth: number) {
    nodes.forEach((node, index) => {
      const children = node.children.filter(listed);
      const expanded = found || children.length === 0 ? undefined : (choices.get(node.id) ?? startsOpen(node));
      lines.push({ node, depth, position: index + 1, siblings: nodes.length, expanded });
      if (expanded !== false) list(children, depth + 1);
    });
  }
  list([document].filter(listed), 0);
  return lines;
}

const layouts = new StructureCache<Line[]>();

export function tree(session: Session, args: TreeLayout & RowRange & { selected?: string }): TreeWindow {
  const { activeDocument: document } = session;
  const { toggled, search } = args;
  const lines = document ? layouts.get(document, JSON.stringify([toggled, search]), () => linesOf(document, args)) : [];
  const selected = nodeOf(session, args.selected);
  const index = selected ? lines.findIndex(({ node }) => node === selected) : -1;
  return {
    ...windowOf(lines, args, ({ node, ...place }) => ({
      ...summarise(session, node),
      ...place,
      parent: node.parent?.id,
    })),
    selected: selected && { id: selected.id, index: index < 0 ? undefined : index, search },
  };
}
