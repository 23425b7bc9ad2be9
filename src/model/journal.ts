import { identical } from '../units/value.ts';
import type { Value } from '../units/value.ts';
import type { Document } from './document.ts';
import type { Parameter } from './parameter.ts';
import { ValueLog } from './value-log.ts';

/** Exchanges a piece of the model with what it was. Calling it twice changes nothing, so it both undoes and redoes. */
export type Swap = () => void;

export interface Mark {
  readonly swaps: number;
  readonly values: number;
}

const START: Mark = { swaps: 0, values: 0 };
let epoch = 0;

/** The reversible record of one transaction. */
export class Journal {
  readonly documents = new Set<Document>();
  private readonly swaps: Swap[] = [];
  private readonly values = new ValueLog();
  private epoch = nextEpoch();
  private lastDocument: Document | undefined;
  private recording = true;
  private merged: Set<Parameter> | undefined;

  get size(): number {
    return this.swaps.length + this.values.size;
  }

  get hasChanges(): boolean {
    if (this.swaps.length > 0) return true;
    const seen = new Set<Parameter>();
    for (let i = 0; i < this.values.size; i++) {
      const parameter = this.values.parameterAt(i);
      if (!seen.has(parameter) && this.values.differs(i)) return true;
      seen.add(parameter);
    }
    return false;
  }

  /** Makes a change by calling `swap`, and records it. */
  apply(document: Document, swap: Swap): void {
    swap();
    document.store.derived = undefined;
    if (!this.recording) return;
    this.swaps.push(swap);
    this.documents.add(document);
  }

  set<T extends { readonly document: Document }, K extends keyof T>(node: T, key: K, value: T[K]): void {
    if (node[key] === value) return;
    this.apply(node.document, () => {
      [node[key], value] = [value, node[key]];
    });
  }

  write(parameter: Parameter, value: Value): void {
    const { document, slot } = parameter;
    const { store } = document;
    if (typeof value === 'number' ? store.numbers[slot] === value : identical(store.others[slot]!, value)) return;
    this.remember(parameter);
    if (typeof value === 'number') store.numbers[slot] = value + 0;
    else store.others[slot] = value;
  }

  /** Records the present value, unless that has been done since the last mark. */
  remember(given: Parameter): void {
    const parameter = given.original as Parameter;
    const { document, slot } = parameter;
    const { store } = document;
    if (store.stamps[slot] === this.epoch || !this.recording) return;
    store.stamps[slot] = this.epoch;
    this.values.add(parameter, parameter.valueType.kind === 'number' ? store.numbers[slot]! : store.others[slot]!);
    this.concern(document);
  }

  /** The same for a caller that has the parameter's document and slot at hand, and so spares fetching it. */
  rememberNumber(original: Parameter, document: Document, slot: number): void {
    if (!this.recording) return;
    this.values.addNumber(original, document.store.numbers[slot]!);
    this.concern(document);
  }

  private concern(document: Document): void {
    if (document !== this.lastDocument) this.documents.add((this.lastDocument = document));
  }

  mark(): Mark {
    this.epoch = nextEpoch();
    return { swaps: this.swaps.length, values: this.values.size };
  }

  forEachChangedSince(mark: Mark, visit: (parameter: Parameter) => void): void {
    for (let i = mark.values; i < this.values.size; i++) if (this.values.differs(i)) visit(this.values.parameterAt(i));
  }

  /** The parameters that differ from what they were at the mark, with those values, in the order that they changed. */
  changesSince(mark: Mark, isWanted?: (parameter: Parameter) => boolean): Map<Parameter, Value> {
    const changes = new Map<Parameter, Value>();
    const unchanged: Parameter[] = [];
    for (let i = mark.values; i < this.values.size; i++) {
      const parameter = this.values.parameterAt(i);
      if (isWanted?.(parameter) === false || changes.has(parameter)) continue;
      changes.set(parameter, this.values.valueAt(i));
      if (!this.values.differs(i)) unchanged.push(parameter);
    }
    for (const parameter of unchanged) changes.delete(parameter);
    return changes;
  }

  /** Takes back all that came after the mark. */
  rollBack(mark = START): void {
    this.undo(mark);
    this.forget(mark);
  }

  /** Keeps what came after the mark, but no longer knows how to take it back. */
  forget(mark: Mark): void {
    this.swaps.length = mark.swaps;
    this.values.truncate(mark.values);
    this.epoch = nextEpoch();
  }

  /** For building a document that is not open yet, which is simply dropped if anything fails. */
  unrecorded(build: () => void): void {
    this.recording = false;
    try {
      build();
    } finally {
      this.recording = true;
    }
  }

  undo(mark = START): void {
    for (let i = this.values.size - 1; i >= mark.values; i--) this.values.swap(i);
    for (let i = this.swaps.length - 1; i >= mark.swaps; i--) this.swaps[i]!();
    if (this.swaps.length > mark.swaps) this.outdate();
  }

  redo(): void {
    for (const swap of this.swaps) swap();
    for (let i = 0; i < this.values.size; i++) this.values.swap(i);
    if (this.swaps.length > 0) this.outdate();
  }

  private outdate(): void {
    for (const { store } of this.documents) store.derived = undefined;
  }

  /** Takes in a later journal. Only the oldest value of each parameter is kept, so a long drag stays small. */
  absorb(later: Journal): void {
    for (let i = 0; i < later.values.size; i++) {
      const parameter = later.values.parameterAt(i);
      // The steps of a drag mostly change the same parameters in the same order.
      if (this.values.parameterAt(i) === parameter) continue;
      const known = (this.merged ??= new Set(
        Array.from({ length: this.values.size }, (_, at) => this.values.parameterAt(at)),
      ));
      if (known.has(parameter)) continue;
      known.add(parameter);
      this.values.add(parameter, later.values.valueAt(i));
    }
    for (const swap of later.swaps) this.swaps.push(swap);
    for (const document of later.documents) this.documents.add(document);
  }

  /** For a journal that goes into the history, after `earlier`. */
  shrink(earlier?: Journal): void {
    this.values.shrink(earlier?.values);
  }

  /** For one that does not. */
  discard(): void {
    this.forget(START);
    this.shrink();
  }
}

/** Stamps are 32-bit, so the count wraps. */
function nextEpoch(): number {
  return (epoch = (epoch % 0x7fffffff) + 1);
}
