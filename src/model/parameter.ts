import { KnurlError } from '../errors/knurl-error.ts';
import { listed, quoted } from '../errors/suggestion.ts';
import { DEFAULT_DISPLAY, displayUnit, exactText } from '../units/show.ts';
import { clearlyLess, nearlyEqual } from '../units/tolerance.ts';
import type { Unit } from '../units/unit.ts';
import { boxed, initialValue } from '../units/value.ts';
import type { Value, ValueType } from '../units/value.ts';
import type { Document } from './document.ts';
import { Node, NONE } from './node.ts';
import type { Settings } from './settings.ts';

export class Parameter extends Node {
  declare readonly valueType: ValueType;
  declare readonly slot: number;
  /** The unit that its value was typed in, which the file keeps. */
  declare unit: Unit | undefined;

  constructor(document: Document, name: string, type: ValueType, value: Value = initialValue(type)) {
    super(document, name);
    this.valueType = type;
    this.slot = document.store.allocate();
    // Nearly every parameter gets these, and room that is made now is cheaper.
    this.readers = NONE;
    this.packedMentioners = NONE;
    this.driver = undefined;
    this.storeValue(value);
  }

  get kind(): string {
    return 'parameter';
  }

  get typeName(): string {
    return 'Parameter';
  }

  override get indexedAs(): string | undefined {
    return this.valueType.kind === 'list' ? 'list' : undefined;
  }

  /** A number is bare, in SI. */
  get value(): Value {
    const { store } = this.document;
    return this.valueType.kind === 'number' ? store.numbers[this.slot]! : store.others[this.slot]!;
  }

  get boxedValue(): Value {
    return boxed(this.value, this.valueType);
  }

  /** Bypasses the journal: for the journal itself, and for a parameter that is not yet in a document. */
  storeValue(value: Value): void {
    const { store } = this.document;
    if (typeof value === 'number') store.numbers[this.slot] = value;
    else store.others[this.slot] = value;
  }

  /** A value of its type, with every digit, in the unit that its own was typed in. */
  exactText(value: number | string): string {
    if (typeof value === 'string' || this.valueType.kind !== 'number') return String(value);
    return exactText(value, this.unit ?? displayUnit(this.valueType, DEFAULT_DISPLAY));
  }

  /** Whether `requireAllowed` may refuse a number. The flat graph asks only this, so override the two together. */
  get bounded(): boolean {
    const { min, max, values } = this.settings;
    return (min ?? max ?? values) !== undefined;
  }

  /** Refuses a value outside the range or the list of allowed values. */
  requireAllowed(value: Value, { min, max, values }: Settings = this.settings): void {
    if (min === undefined && max === undefined && values === undefined) return;
    if (typeof value !== 'number' && typeof value !== 'string') return;
    const show = (shown: number | string) => (typeof shown === 'string' ? quoted(shown) : this.exactText(shown));
    const refuse = (rule: string) => {
      throw new KnurlError('out-of-range', `${this.path} cannot be ${show(value)}: it must be ${rule}.`);
    };
    if (
      typeof value === 'number' &&
      ((min !== undefined && clearlyLess(value, min)) || (max !== undefined && clearlyLess(max, value)))
    ) {
      if (min !== undefined && max !== undefined) refuse(`from ${show(min)} to ${show(max)}`);
      refuse(min === undefined ? `at most ${show(max!)}` : `at least ${show(min)}`);
    }
    const matches = (allowed: number | string) =>
      typeof allowed === 'number' && typeof value === 'number' ? nearlyEqual(allowed, value) : allowed === value;
    if (values && !values.some(matches)) refuse(`one of ${listed(values.map(show), 12)}`);
  }
}

/** A parameter that a node makes on demand, such as its Activity. */
export class Intrinsic extends Parameter {
  constructor(
    owner: Node,
    name: string,
    type: ValueType,
    readonly initial: Value,
  ) {
    super(owner.document, name, type, initial);
  }
}
