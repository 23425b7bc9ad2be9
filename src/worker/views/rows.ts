import type { Node } from '../../model/node.ts';

/** The part of a long list that is on screen. */
export interface RowRange {
  readonly start: number;
  readonly count: number;
}

export interface RowWindow<Row> {
  readonly total: number;
  readonly start: number;
  readonly rows: readonly Row[];
}

export function windowOf<Item, Row>(
  items: readonly Item[],
  { start, count }: RowRange,
  rowOf: (item: Item) => Row,
): RowWindow<Row> {
  return { total: items.length, start, rows: items.slice(start, start + count).map(rowOf) };
}

/** Whether a node's path holds every word of a search, in any case. */
export function matcherOf(search: string): (node: Node) => boolean {
  const words = search.toLowerCase().match(/[^\s`*]+/g) ?? [];
  if (words.length === 0) return () => true;
  return (node) => {
    const path = node.path.toLowerCase();
    return words.every((word) => path.includes(word));
  };
}
