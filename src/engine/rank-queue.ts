import type { Computation } from './computation.ts';

/** A binary heap that gives the computation of lowest rank, and among equals the oldest. */
export class RankQueue {
  private readonly items: Computation[] = [];
  /** The ranks at the time of adding, which keep the heap sound when a rank changes later. */
  private readonly ranks: number[] = [];

  get size(): number {
    return this.items.length;
  }

  get lowestRank(): number {
    return this.ranks[0] ?? Infinity;
  }

  add(item: Computation): void {
    const { items, ranks } = this;
    const { rank } = item;
    let hole = items.length;
    for (let parent = (hole - 1) >> 1; hole > 0 && !this.precedes(parent, rank, item); parent = (hole - 1) >> 1) {
      items[hole] = items[parent]!;
      ranks[hole] = ranks[parent]!;
      hole = parent;
    }
    items[hole] = item;
    ranks[hole] = rank;
  }

  take(): Computation | undefined {
    const { items, ranks } = this;
    const first = items[0];
    const item = items.pop();
    const rank = ranks.pop()!;
    if (!item || items.length === 0) return first;
    let hole = 0;
    for (let child = 1; child < items.length; child = 2 * hole + 1) {
      if (child + 1 < items.length && this.precedes(child + 1, ranks[child]!, items[child]!)) child++;
      if (!this.precedes(child, rank, item)) break;
      items[hole] = items[child]!;
      ranks[hole] = ranks[child]!;
      hole = child;
    }
    items[hole] = item;
    ranks[hole] = rank;
    return first;
  }

  private precedes(position: number, rank: number, item: Computation): boolean {
    const own = this.ranks[position]!;
    return own < rank || (own === rank && this.items[position]!.serial < item.serial);
  }
}
