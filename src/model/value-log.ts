import { identical } from '../units/value.ts';
import type { Value } from '../units/value.ts';
import type { Parameter } from './parameter.ts';

interface Room {
  readonly parameters: (Parameter | undefined)[];
  readonly numbers: Float64Array;
}

const LARGE = 1024;

const roomFor = (size: number): Room => ({
  parameters: new Array<Parameter | undefined>(size),
  numbers: new Float64Array(size),
});

/** Fresh memory costs as much as the update itself, so a large log leaves the room that it grew to the next one. */
let spare: Room | undefined;

/** Parameters with the values that they had, in flat arrays, since one edit may change 100,000. */
export class ValueLog {
  size = 0;
  private room = roomFor(8);
  private readonly others = new Map<number, Value>();

  parameterAt(position: number): Parameter {
    return this.room.parameters[position]!;
  }

  valueAt(position: number): Value {
    const { valueType } = this.parameterAt(position);
    return valueType.kind === 'number' ? this.room.numbers[position]! : this.others.get(position)!;
  }

  add(parameter: Parameter, value: Value): void {
    if (typeof value !== 'number') this.others.set(this.size, value);
    this.addNumber(parameter, typeof value === 'number' ? value : 0);
  }

  addNumber(parameter: Parameter, value: number): void {
    if (this.size === this.room.parameters.length) this.grow();
    this.room.parameters[this.size] = parameter;
    this.room.numbers[this.size++] = value;
  }

  /** Whether the parameter has another value now. */
  differs(position: number): boolean {
    const { valueType, document, slot } = this.parameterAt(position);
    if (valueType.kind === 'number') return this.room.numbers[position] !== document.store.numbers[slot];
    return !identical(this.others.get(position)!, document.store.others[slot]!);
  }

  /** Exchanges the logged value with the parameter's. */
  swap(position: number): void {
    const parameter = this.parameterAt(position);
    const { value } = parameter;
    parameter.storeValue(this.valueAt(position));
    if (typeof value === 'number') this.room.numbers[position] = value;
    else this.others.set(position, value);
  }

  truncate(size: number): void {
    for (let i = size; i < this.size && this.others.size > 0; i++) this.others.delete(i);
    this.room.parameters.fill(undefined, size, this.size);
    this.size = size;
  }

  /** For a log that will not be truncated again. Repeated edits share their list of parameters with the `earlier` one. */
  shrink(earlier?: ValueLog): void {
    const { room, size } = this;
    if (room.parameters.length <= LARGE) return;
    const theirs = earlier?.room.parameters;
    const isSame = theirs?.length === size && theirs.every((parameter, i) => parameter === room.parameters[i]);
    this.room = { parameters: isSame ? theirs : room.parameters.slice(0, size), numbers: room.numbers.slice(0, size) };
    room.parameters.fill(undefined, 0, size);
    spare = room;
  }

  private grow(): void {
    const { room, size } = this;
    if (size >= LARGE && spare && spare.parameters.length > size) [this.room, spare] = [spare, undefined];
    else this.room = roomFor(Math.max(8, 2 * size));
    for (let i = 0; i < size; i++) this.room.parameters[i] = room.parameters[i];
    this.room.numbers.set(room.numbers);
  }
}
