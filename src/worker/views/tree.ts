import { Shape } from '../../design/shape.ts';
import { contentsOf, isAlias, isPortal } from '../../model/alias.ts';
import type { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { StructureCache } from '../structure-cache.ts';
import { familyHeldBy, familyOf } from '../summaries/family.ts';
import type { Family } from '../summaries/family.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { matcherOf, windowOf } from './rows.ts';
import type { RowRange, RowWindow } from './rows.ts';
import { nodeOf, nodesOf } from './situation.ts';

export interface TreeLayout {
  /** By id, the branches that the user has opened or closed. */
  readonly toggled?: Readonly<Record<string, boolean>>;
  readonly search: string;
  readonly withHidden?: boolean;
  /** The document's own sets that are left out. */
  readonly without?: readonly Family[];
}

interface Place {
  readonly depth: number;
  /** Counted from 1 among the listed siblings. */
  readonly position: number;
  readonly siblings: number;
  /** Absent for a row that does not fold. */
  readonly expanded?: boolean;
  /** How many of its own children are hidden. */
  readonly hiddenChildren: number;
}

export type TreeRow = NodeSummary &
  Place & { readonly parent?: string; readonly family?: Family; readonly holds?: Family };

export interface TreeWindow extends RowWindow<TreeRow> {
  /** `index` is absent while the node is folded away or does not match. */
  readonly selected?: { readonly id: string; readonly index?: number; readonly search: string };
}

type Line = Place & { readonly node: Node };

/** In a longer body the features start folded, so that its history can be read at a glance. */
const MOST_OPEN_FEATURES = 6;

function startsOpen(node: Node): boolean {
  const { parent, original } = node;
  if (original.kind === 'contents' || isPortal(original) || (parent && isPortal(parent) && !isAlias(node)))
    return false;
  if (node.kind === 'joint') return false;
  if (isAlias(node)) return ['publications', 'parameter-set'].includes(original.kind);
  return !node.valueType && (!(parent instanceof Shape) || parent.children.length <= MOST_OPEN_FEATURES);
}

/** A product has no use for the planes of its parts, or for their sets while those are empty. */
const isClutter = (node: Node) =>
  isAlias(node) &&
  node.original.builtIn &&
  (node.original.kind === 'plane' || (node.original.kind.endsWith('-set') && node.children.length === 0));

const hiddenIn = ({ children }: Node) => children.filter(({ settings }) => settings.hidden);

/** The matches, and the way to them. */
function foundIn(document: Document, search: string): Set<Node> {
  const found = new Set<Node>();
  for (const match of document.subtree().filter(matcherOf(search))) {
    for (let node: Node | undefined = match; node && !found.has(node); node = node.parent) found.add(node);
  }
  return found;
}

function linesOf(document: Document, { toggled = {}, search, withHidden, without = [] }: TreeLayout): Line[] {
  // A search also finds what is hidden, and folds nothing.
  const found = search.trim() === '' ? undefined : foundIn(document, search);
  const shown = (node: Node) =>
    (withHidden === true || !node.settings.hidden) && !without.some((family) => document[family] === node);
  const listed = (node: Node) => (found ? found.has(node) : shown(node) || node === document);
  const choices = new Map(Object.entries(toggled));
  const lines: Line[] = [];
  function list(nodes: readonly Node[], depth: number) {
    nodes.forEach((node, index) => {
      // A folded component makes no aliases.
      const isFolded = isPortal(node) && choices.get(node.id) !== true;
      const children = (isFolded || found ? node.children : contentsOf(node)).filter(
        (child) => listed(child) && !isClutter(child),
      );
      const expanded = found || children.length === 0 ? undefined : (choices.get(node.id) ?? startsOpen(node));
      const hiddenChildren = hiddenIn(node).length;
      lines.push({ node, depth, position: index + 1, siblings: nodes.length, expanded, hiddenChildren });
      if (expanded !== false) list(children, depth + 1);
    });
  }
  list([document].filter(listed), 0);
  return lines;
}

const layouts = new StructureCache<Line[]>();

function cachedLines({ activeDocument: document }: Session, layout: TreeLayout): Line[] {
  const inParts = document && withContents(document).map(({ structureVersion }) => structureVersion);
  const key = JSON.stringify([inParts, layout.toggled, layout.search, layout.withHidden, layout.without]);
  return document ? layouts.get(document, key, () => linesOf(document, layout)) : [];
}

/** The ids of the rows from one to another, whether they are on screen or not. */
export function treeRange(session: Session, args: TreeLayout & { from: string; to: string }): string[] {
  const ids = cachedLines(session, args).map(({ node }) => node.id);
  const [from, to] = [ids.indexOf(args.from), ids.indexOf(args.to)];
  return from < 0 || to < 0 ? [args.to] : ids.slice(Math.min(from, to), Math.max(from, to) + 1);
}

/** The id of the row that a search means: one with that very name or path, or else the first that matches. */
export function treeMatch(session: Session, layout: TreeLayout): string | undefined {
  const wanted = layout.search.trim().toLowerCase();
  if (wanted === '') return undefined;
  const matches = cachedLines(session, layout)
    .map(({ node }) => node)
    .filter(matcherOf(layout.search));
  return (matches.find(({ name, path }) => [name, path].some((own) => own.toLowerCase() === wanted)) ?? matches[0])?.id;
}

export function hiddenChildren(session: Session, { ids }: { ids: readonly string[] }): string[] {
  return nodesOf(session, ids)
    .flatMap(hiddenIn)
    .map(({ path }) => path);
}

export function tree(session: Session, args: TreeLayout & RowRange & { selected?: string }): TreeWindow {
  const { search } = args;
  const lines = cachedLines(session, args);
  const selected = nodeOf(session, args.selected);
  const index = selected ? lines.findIndex(({ node }) => node === selected) : -1;
  return {
    ...windowOf(lines, args, ({ node, ...place }) => ({
      ...summarise(session, node),
      ...place,
      parent: node.parent?.id,
      family: familyOf(node),
      holds: familyHeldBy(node),
    })),
    selected: selected && { id: selected.id, index: index < 0 ? undefined : index, search },
  };
}
