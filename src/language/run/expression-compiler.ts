import { KnurlError } from '../../errors/knurl-error.ts';
import { INTEGER } from '../../units/number-type.ts';
import { clearDifference, truncate } from '../../units/tolerance.ts';
import { boxed, isEntity, LIST } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import type { Checked, CheckedOf, Place } from '../check/checked.ts';
import type { Output } from '../entry.ts';
import { isValueType } from '../types.ts';
import { COMPARISONS, TOO_LARGE, whyNotFinite } from './arithmetic.ts';
import { readAttribute, writeAttribute } from './attributes.ts';
import { compileCall } from './calls.ts';
import { calculate, compare } from './dynamic.ts';
import { failAt, located } from './runtime.ts';
import type { Code, Frame, SlottedEntity } from './runtime.ts';
import { convertValue, indexIn, kept } from './values.ts';

export type Setter = (frame: Frame, value: Value) => void;

const isZero = (expression: Checked) => expression.kind === 'constant' && expression.value === 0;

/** Turns checked expressions into closures, and notes which of the script's entities they read and write. */
export class ExpressionCompiler {
  readonly reads = new Set<number>();
  readonly writes = new Set<number>();
  /** No relative tolerance reaches 0, so in `a - b >= 0` the noise is judged beside a and b. */
  private readonly comparedWithZero = new Set<Checked>();

  compile(expression: Checked): Code {
    switch (expression.kind) {
      case 'constant': {
        const { value } = expression;
        return () => value;
      }
      case 'variable': {
        const { index } = expression;
        return (frame) => frame.variables[index]!;
      }
      case 'entity': {
        const { index } = expression;
        return (frame) => frame.entities[index]!;
      }
      case 'parameter':
        return this.parameter(expression);
      case 'arithmetic':
        return expression.type.kind === 'number' ? this.arithmetic(expression) : this.boxedArithmetic(expression);
      case 'comparison':
        return this.comparison(expression);
      case 'logic':
        return this.logic(expression);
      case 'conditional': {
        const condition = this.compile(expression.condition);
        const [whenTrue, whenFalse] = [this.compile(expression.whenTrue), this.compile(expression.whenFalse)];
        return (frame) => (condition(frame) ? whenTrue(frame) : whenFalse(frame));
      }
      case 'conversion':
        return this.conversion(expression);
      case 'steps': {
        const [{ index }, steps] = [expression, expression.steps.map((step) => this.compile(step))];
        return (frame) => {
          for (const step of steps) frame.variables[index] = step(frame);
          return frame.variables[index]!;
        };
      }
      case 'item': {
        const [list, position] = [this.compile(expression.list) as Code<Value[]>, this.number(expression.position)];
        return located(expression, (frame) => {
          const items = list(frame);
          return items[indexIn(items, position(frame))]!;
        });
      }
      case 'attribute': {
        const [{ name, attribute, type }, object] = [expression, this.compile(expression.object)];
        return located(expression, (frame) =>
          convertValue(frame.runtime, readAttribute(frame.runtime, object(frame), name, attribute), type),
        );
      }
      case 'call': {
        const changesList = expression.callee.entry.changes === 'list';
        const values = expression.values.map((value, i) =>
          changesList && i === 0 ? this.editable(value) : this.finite(value),
        );
        return compileCall(expression, values);
      }
      case 'output':
        return this.output(expression.place);
    }
  }

  /** For a value that leaves the arithmetic: sums and products are only checked for overflow here. */
  finite(expression: Checked): Code {
    const code = this.compile(expression);
    if (expression.type.kind !== 'number' || ['constant', 'parameter', 'output'].includes(expression.kind)) return code;
    return (frame) => {
      const value = code(frame);
      return Number.isFinite(value) ? value : failAt(expression, TOO_LARGE);
    };
  }

  /** The value given to a setter is already of the place's type. */
  setter(place: Place): Setter {
    if (place.kind === 'attribute') {
      const [{ name, type }, object] = [place, this.compile(place.object)];
      return (frame, value) =>
        writeAttribute(frame.runtime, object(frame), name, isValueType(type) ? boxed(value, type) : value);
    }
    if (place.kind === 'item') {
      const [list, position] = [this.editable(place.list), this.number(place.position)];
      return (frame, value) => {
        // Working out the position may read the document, which seals an open list.
        const at = position(frame);
        const items = list(frame);
        items[indexIn(items, at)] = kept(frame.runtime, value);
        frame.runtime.changed();
      };
    }
    const { index } = place;
    const keep = (frame: Frame, value: Value) => (Array.isArray(value) ? kept(frame.runtime, value) : value);
    if (place.kind === 'variable') return (frame, value) => void (frame.variables[index] = keep(frame, value));
    this.writes.add(index);
    return (frame, value) => frame.runtime.write(frame.entities[index]!, keep(frame, value));
  }

  private number(expression: Checked): Code<number> {
    return this.compile(expression) as Code<number>;
  }

  private parameter({ index, type }: CheckedOf<'parameter'>): Code {
    this.reads.add(index);
    if (type.kind === 'number') return (frame) => frame.store.numbers[(frame.entities[index] as SlottedEntity).slot]!;
    return (frame) => frame.store.others[(frame.entities[index] as SlottedEntity).slot]!;
  }

  private arithmetic(expression: CheckedOf<'arithmetic'>): Code<number> {
    const { operator, right: operand } = expression;
    const [left, right] = [this.number(expression.left), this.number(operand)];
    if (this.comparedWithZero.has(expression) && (operator === '+' || operator === '-')) {
      const sign = operator === '-' ? 1 : -1;
      return (frame) => clearDifference(left(frame), sign * right(frame));
    }
    const fixed = operand.kind === 'constant' ? Number(operand.value) : undefined;
    switch (operator) {
      case '+':
        return fixed === undefined ? (frame) => left(frame) + right(frame) : (frame) => left(frame) + fixed;
      case '-':
        return (frame) => left(frame) - right(frame);
      case '*':
        return fixed === undefined ? (frame) => left(frame) * right(frame) : (frame) => left(frame) * fixed;
      default:
        if (operator === '/' && fixed) return (frame) => left(frame) / fixed;
        return (frame) => {
          const a = left(frame);
          const b = right(frame);
          const result = operator === '/' ? a / b : a ** b;
          if (Number.isFinite(result) && Number.isFinite(b)) return result;
          return failAt(operator === '/' ? operand : expression, whyNotFinite(operator, a, b));
        };
    }
  }

  private boxedArithmetic(expression: CheckedOf<'arithmetic'>): Code {
    const [left, right] = [this.compile(expression.left), this.compile(expression.right)];
    return located(expression, (frame) => calculate(frame.runtime, expression.operator, left(frame), right(frame)));
  }

  private comparison(expression: CheckedOf<'comparison'>): Code<boolean> {
    const { operator } = expression;
    if (isZero(expression.right)) this.comparedWithZero.add(expression.left);
    if (isZero(expression.left)) this.comparedWithZero.add(expression.right);
    const [left, right] = [this.finite(expression.left), this.finite(expression.right)];
    if (expression.left.type.kind !== 'number') {
      return located(expression, (frame) => compare(frame.runtime, operator, left(frame), right(frame)));
    }
    const holds = COMPARISONS[operator];
    return (frame) => holds(left(frame) as number, right(frame) as number);
  }

  private logic(expression: CheckedOf<'logic'>): Code {
    const [left, right] = [this.compile(expression.left), this.compile(expression.right)];
    if (expression.operator === 'and') return (frame) => left(frame) && right(frame);
    if (expression.operator === 'or') return (frame) => left(frame) || right(frame);
    return (frame) => !left(frame) || right(frame);
  }

  private conversion(expression: CheckedOf<'conversion'>): Code {
    const { type, lenient } = expression;
    const from = expression.operand.type;
    const operand = this.finite(expression.operand);
    if (from.kind !== 'number')
      return located(expression, (frame) => convertValue(frame.runtime, operand(frame), type, lenient));
    if (type === INTEGER) return (frame) => truncate(operand(frame) as number);
    return type.kind === 'number' ? operand : (frame) => boxed(operand(frame), from);
  }

  /** A list that is about to be changed in place. */
  private editable(list: Checked): Code<Value[]> {
    if (list.kind === 'parameter') {
      const { index } = list;
      this.reads.add(index);
      this.writes.add(index);
      return (frame) => frame.runtime.editList(frame.entities[index]!);
    }
    const holder = this.compile(list.kind === 'conversion' ? list.operand : list);
    return located(list, (frame) => {
      const held = holder(frame);
      if (isEntity(held) && held.valueType === LIST) return frame.runtime.editList(held);
      const items = convertValue(frame.runtime, held, LIST) as Value[];
      if (!Object.isFrozen(items)) return items;
      throw new KnurlError(
        'runtime',
        'This list cannot be changed in place. Copy it to a variable, change that, and assign it back.',
      );
    });
  }

  private output(place: Place): Code {
    const set = this.setter(place);
    const code: Code<Output> = (frame) => ({
      set: (value) => set(frame, convertValue(frame.runtime, value, place.type)),
    });
    // Only the function that declared the `out` parameter ever sees it.
    return code as unknown as Code;
  }
}
