/** Which rows the tree lists, and in what order. Only branches are laid out, so a fold costs nothing for each leaf. */
import { Shape } from '../../design/shape.ts';
import { contentsOf, isAlias, isPortal } from '../../model/alias.ts';
import type { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import { StructureCache } from '../structure-cache.ts';
import type { Family } from '../summaries/family.ts';
import { matcherOf } from './rows.ts';
import type { RowRange } from './rows.ts';

export interface TreeLayout {
  /** By id, the branches that the user has opened or closed. */
  readonly toggled?: Readonly<Record<string, boolean>>;
  readonly search: string;
  readonly withHidden?: boolean;
  /** The document's own sets that are left out. */
  readonly without?: readonly Family[];
}

export interface Place {
  readonly depth: number;
  /** Counted from 1 among the listed siblings. */
  readonly position: number;
  readonly siblings: number;
  /** Absent for a row that does not fold. */
  readonly expanded?: boolean;
  /** How many of its own children are hidden. */
  readonly hiddenChildren: number;
}

/** The children that a node lists when it is open. */
interface Listing {
  readonly nodes: readonly Node[];
  /** The indexes of those that may have children themselves. */
  readonly forks: readonly number[];
  readonly hidden: number;
}

export interface Branch {
  readonly listing: Listing;
  readonly expanded?: boolean;
  /** By their indexes in the listing, in order. */
  readonly inner: ReadonlyMap<number, Branch>;
  /** How many rows show below its own. */
  readonly below: number;
}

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
  node.builtIn &&
  isAlias(node) &&
  node.original.builtIn &&
  (node.original.kind === 'plane' || (node.original.kind.endsWith('-set') && node.children.length === 0));

const isFork = (node: Node) => node.children.length > 0 || isPortal(node);

function listingOf(parent: Node | undefined, children: readonly Node[], isListed: (node: Node) => boolean): Listing {
  const [nodes, forks]: [Node[], number[]] = [[], []];
  for (const child of children) {
    if (!isListed(child) || isClutter(child)) continue;
    if (isFork(child)) forks.push(nodes.length);
    nodes.push(child);
  }
  const hidden = parent?.children.reduce((count, { settings }) => (settings.hidden ? count + 1 : count), 0) ?? 0;
  return { nodes, forks, hidden };
}

/** Gives the listing of a node, which it works out once. */
function listerOf(document: Document, { search, withHidden, without = [] }: TreeLayout) {
  const [own, withAliases] = [new Map<Node, Listing>(), new Map<Node, Listing>()];
  const matches = matcherOf(search);
  const leftOut = new Set<Node>(without.map((family) => document[family]));
  const isShown = (node: Node) =>
    node === document || ((withHidden === true || !node.settings.hidden) && !(node.builtIn && leftOut.has(node)));
  // A search lists the matches and the way to them, hidden or not.
  const isFound = (node: Node): boolean => (node.children.length > 0 && list(node).nodes.length > 0) || matches(node);
  const isListed = isSearching(search) ? isFound : isShown;
  function list(node: Node | undefined, intoPart = false): Listing {
    if (!node) return listingOf(undefined, [document], isListed);
    const known = intoPart ? withAliases : own;
    if (!known.has(node)) known.set(node, listingOf(node, intoPart ? contentsOf(node) : node.children, isListed));
    return known.get(node)!;
  }
  return list;
}

const isSearching = (search: string) => search.trim() !== '';

const listers = new StructureCache<ReturnType<typeof listerOf>>();
const layouts = new StructureCache<Branch>();

/** A branch with no row of its own, which lists the document. */
export function layOut(document: Document, layout: TreeLayout): Branch {
  const { toggled = {}, search, withHidden, without } = layout;
  const inParts = withContents(document).map(({ structureVersion }) => structureVersion);
  const key = JSON.stringify([inParts, search, withHidden, without]);
  return layouts.get(document, key + JSON.stringify(toggled), () => {
    const list = listers.get(document, key, () => listerOf(document, layout));
    const [choices, folds] = [new Map(Object.entries(toggled)), !isSearching(search)];
    function branchOf(node: Node | undefined): Branch {
      const choice = node && folds ? choices.get(node.id) : undefined;
      // A folded component makes no aliases.
      const listing = list(node, choice === true && isPortal(node!));
      const expanded = node && folds && listing.nodes.length > 0 ? (choice ?? startsOpen(node)) : undefined;
      const inner = new Map<number, Branch>();
      if (expanded === false) return { listing, expanded, inner, below: 0 };
      let below = listing.nodes.length;
      for (const index of listing.forks) {
        const branch = branchOf(listing.nodes[index]);
        inner.set(index, branch);
        below += branch.below;
      }
      return { listing, expanded, inner, below };
    }
    return branchOf(undefined);
  });
}

/** The rows of a range. What lies before it is stepped over, a branch at a time. */
export function linesIn(top: Branch, { start, count }: RowRange): (Place & { readonly node: Node })[] {
  const lines: ReturnType<typeof linesIn> = [];
  function visit({ listing: { nodes }, inner, below }: Branch, depth: number, firstRow: number) {
    if (below === 0) return;
    let [firstFork, inBranches] = [nodes.length, 0];
    for (const [fork, branch] of inner) {
      if (firstRow + inBranches + fork + branch.below >= start) {
        firstFork = fork;
        break;
      }
      inBranches += branch.below;
    }
    const first = Math.max(0, Math.min(firstFork, start - firstRow - inBranches));
    for (let index = first; index < nodes.length && lines.length < count; index++) {
      const [row, branch] = [firstRow + inBranches + index, inner.get(index)];
      const folding = { expanded: branch?.expanded, hiddenChildren: branch?.listing.hidden ?? 0 };
      if (row >= start)
        lines.push({ node: nodes[index]!, depth, position: index + 1, siblings: nodes.length, ...folding });
      if (branch) visit(branch, depth + 1, row + 1);
      inBranches += branch?.below ?? 0;
    }
  }
  visit(top, 0, 0);
  return lines;
}

/** Nothing while the node is folded away or not listed. */
export function rowOf(top: Branch, node: Node): number | undefined {
  const wayTo = (own: Node | undefined): Node[] => (own ? [...wayTo(own.parent), own] : []);
  let [branch, row]: [Branch | undefined, number] = [top, -1];
  for (const step of wayTo(node)) {
    const index: number = branch?.below ? branch.listing.nodes.indexOf(step) : -1;
    if (!branch || index < 0) return undefined;
    row += 1 + index;
    for (const [fork, { below }] of branch.inner) if (fork < index) row += below;
    branch = branch.inner.get(index);
  }
  return row;
}
