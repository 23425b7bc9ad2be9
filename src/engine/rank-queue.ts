import { grown } from '../model/value-store.ts';

/** Rank and serial make one key, which is exact for ranks up to four million. */
const SERIALS = 2 ** 31;

/** A binary heap of numbered computations, which gives the one of lowest rank, and among equals the oldest. */
export class RankQueue {
  size = 0;
  private items = new Int32Array(8);
  /** From the ranks at the time of adding, which keeps the heap sound when a rank changes later. */
  private keys = new Float64Array(8);

  get lowestRank(): number {
    return this.size === 0 ? Infinity : Math.floor(this.keys[0]! / SERIALS);
  }

  add(item: number, rank: number, serial: number): void {
    if (this.size === this.items.length) {
      this.items = grown(this.items, Int32Array);
      this.keys = grown(this.keys, Float64Array);
    }
    const { items, keys } = this;
    const key = rank * SERIALS + serial;
    let hole = this.size++;
    for (let parent = (hole - 1) >> 1; hole > 0 && keys[parent]! > key; parent = (hole - 1) >> 1) {
      items[hole] = items[parent]!;
      keys[hole] = keys[parent]!;
      hole = parent;
    }
    items[hole] = item;
    keys[hole] = key;
  }

  /** It must not be empty. */
  take(): number {
    const { items, keys } = this;
    const first = items[0]!;
    const size = --this.size;
    const key = keys[size]!;
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      // Without a branch, which would be mispredicted half the time. The last key is still in place, so there is one to read.
      child += +(keys[child + 1]! < keys[child]!);
      if (keys[child]! >= key) break;
      items[hole] = items[child]!;
      keys[hole] = keys[child]!;
      hole = child;
    }
    items[hole] = items[size]!;
    keys[hole] = key;
    return first;
  }
}
