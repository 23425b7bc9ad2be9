import type { Postfix } from '../language/run/postfix.ts';
import type { Document } from '../model/document.ts';
import type { Journal } from '../model/journal.ts';
import type { Parameter } from '../model/parameter.ts';
import { grown } from '../model/value-store.ts';
import type { ValueStore } from '../model/value-store.ts';
import { asComputations } from './computation.ts';
import type { Calculation, Computation } from './computation.ts';
import type { RankQueue } from './rank-queue.ts';

/** Why a computation is queued. */
export const NOT_QUEUED = 0;
export const NUMBER_CHANGED = 1;
export const ANY_REASON = 2;

/** The fields of an entry. */
const RANK = 0;
const SERIAL = 1;
const QUEUED = 2;
const RECORD = 3;
const ENTRY = 4;

/** A record starts with these, and goes on with the indexes of its followers and the slots of its operands. */
const ROUTINE = 0;
const SLOT = 1;
const FOLLOWERS = 2;
const HEAD = 3;

interface Routine {
  readonly postfix: Postfix;
  readonly document: Document;
}

/**
 * The part of the graph that updates have passed through, in typed arrays. An update spends most of its time fetching
 * scattered nodes from memory, so a calculation that has run gets a record, by which it runs again and wakes its
 * followers without touching any. Any change but that of a value outdates it all, and the next update starts another.
 */
export class FlatGraph {
  readonly computations: Computation[] = [];
  private readonly targets: (Parameter | undefined)[] = [];
  private entries = new Int32Array(4 * ENTRY);
  private records = new Int32Array(16);
  /** No record starts at 0, which stands for none. */
  private end = 1;
  private readonly routines: Routine[] = [];
  private routinesByPostfix: Map<Postfix, number> | undefined;

  private constructor(private readonly store: ValueStore) {}

  static of(store: ValueStore): FlatGraph {
    return (store.derived ??= new FlatGraph(store)) as FlatGraph;
  }

  get current(): boolean {
    return this.store.derived === this;
  }

  isQueued(computation: Computation): boolean {
    const index = computation.flatIndex;
    return this.computations[index] === computation && this.entries[index * ENTRY + QUEUED] !== NOT_QUEUED;
  }

  enqueue(queue: RankQueue, computation: Computation, reason: number): void {
    const index = this.indexOf(computation);
    const [{ entries }, at] = [this, index * ENTRY];
    if (entries[at + QUEUED] === NOT_QUEUED) queue.add(index, computation.rank, computation.serial);
    entries[at + QUEUED] = Math.max(entries[at + QUEUED]!, reason);
  }

  /** For one that has been taken from its queue. Gives the reason why it was there. */
  release(index: number): number {
    const at = index * ENTRY + QUEUED;
    const reason = this.entries[at]!;
    this.entries[at] = NOT_QUEUED;
    return reason;
  }

  /** For a computation that is ready to run, and will be so until more than a value changes. */
  record(computation: Computation, { postfix, operands, target }: Calculation): void {
    const index = this.indexOf(computation);
    if (this.entries[index * ENTRY + RECORD] !== 0) return;
    const followers = asComputations(target.readers);
    let at = this.end;
    this.end += HEAD + followers.length + operands.length;
    while (this.end > this.records.length) this.records = grown(this.records, Int32Array);
    const { records } = this;
    this.entries[index * ENTRY + RECORD] = at;
    this.targets[index] = target;
    records[at + ROUTINE] = this.routineOf(postfix, target.document);
    records[at + SLOT] = target.slot;
    records[at + FOLLOWERS] = followers.length;
    at += HEAD;
    for (const follower of followers) records[at++] = this.indexOf(follower);
    for (const { slot } of operands) records[at++] = slot;
  }

  /** Gives false, having done nothing, if there is no record or the calculation fails. */
  run(index: number, queue: RankQueue, journal: Journal): boolean {
    const { entries, records } = this;
    const at = entries[index * ENTRY + RECORD]!;
    if (at === 0 || !this.current) return false;
    const { numbers } = this.store;
    const { postfix, document } = this.routines[records[at + ROUTINE]!]!;
    const operands = at + HEAD + records[at + FOLLOWERS]!;
    const value = postfix.evaluate(numbers, records, operands);
    if (!Number.isFinite(value)) return false;
    const slot = records[at + SLOT]!;
    if (numbers[slot] === value) return true;
    journal.rememberNumber(this.targets[index]!, document, slot);
    numbers[slot] = value + 0;
    for (let i = at + HEAD; i < operands; i++) {
      const follower = records[i]!;
      const entry = follower * ENTRY;
      if (entries[entry + QUEUED] !== NOT_QUEUED) continue;
      entries[entry + QUEUED] = NUMBER_CHANGED;
      queue.add(follower, entries[entry + RANK]!, entries[entry + SERIAL]!);
    }
    return true;
  }

  private indexOf(computation: Computation): number {
    if (this.computations[computation.flatIndex] === computation) return computation.flatIndex;
    // It may have an index in the current one, which is lost now.
    if (!this.current) this.store.derived = undefined;
    const index = (computation.flatIndex = this.computations.push(computation) - 1);
    this.targets.push(undefined);
    if (index * ENTRY === this.entries.length) this.entries = grown(this.entries, Int32Array);
    this.entries[index * ENTRY + RANK] = computation.rank;
    this.entries[index * ENTRY + SERIAL] = computation.serial;
    return index;
  }

  private routineOf(postfix: Postfix, document: Document): number {
    const known = (this.routinesByPostfix ??= new Map<Postfix, number>()).get(postfix);
    if (known !== undefined && this.routines[known]!.document === document) return known;
    this.routinesByPostfix.set(postfix, this.routines.length);
    return this.routines.push({ postfix, document }) - 1;
  }
}
