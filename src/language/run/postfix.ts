import { INTEGER } from '../../units/number-type.ts';
import { truncate } from '../../units/tolerance.ts';
import type { Arithmetic, Checked } from '../check/checked.ts';
import type { MathFunction } from '../entry.ts';

const CONSTANT = 0;
const PARAMETER = 1;
const ADD = 2;
const SUBTRACT = 3;
const MULTIPLY = 4;
const DIVIDE = 5;
const POWER = 6;
const CALL_ONE = 7;
const CALL_TWO = 8;
const ADD_CONSTANT = 9;
const MULTIPLY_BY_CONSTANT = 10;
const DIVIDE_BY_CONSTANT = 11;
const OPERATIONS = { '+': ADD, '-': SUBTRACT, '*': MULTIPLY, '/': DIVIDE, '**': POWER };
const WITH_CONSTANT: Partial<Record<Arithmetic, number>> = {
  '+': ADD_CONSTANT,
  '*': MULTIPLY_BY_CONSTANT,
  '/': DIVIDE_BY_CONSTANT,
};

/** No operation can start another evaluation, so one stack serves all. It also bounds what is translated. */
const stack = new Float64Array(256);

/**
 * An expression of numbers, parameters and mathematical functions, as a list of operations in postfix order. Closures
 * allocate each number that they return, and this allocates nothing. It gives the same digits, but words no failure.
 */
export class Postfix {
  /** Each operation is followed by its argument: the position of a constant, a parameter or a function. */
  private readonly code: number[] = [];
  private readonly constants: number[] = [];
  private readonly functions: MathFunction[] = [];

  /** Gives nothing for any other expression. */
  static of(expression: Checked): Postfix | undefined {
    const postfix = new Postfix();
    return postfix.translate(expression, 0) ? postfix : undefined;
  }

  /** The script's entity `i` is `numbers[slots[first + i]]`. Wherever the closures would fail, the result is not finite. */
  evaluate(numbers: Float64Array, slots: Int32Array, first: number): number {
    const { code, constants, functions } = this;
    let top = 0;
    let depth = 0;
    for (let at = 0; at < code.length; at += 2) {
      const argument = code[at + 1]!;
      switch (code[at]) {
        case CONSTANT:
          stack[depth++] = top;
          top = constants[argument]!;
          break;
        case PARAMETER:
          stack[depth++] = top;
          top = numbers[slots[first + argument]!]!;
          break;
        case ADD:
          top = stack[--depth]! + top;
          break;
        case SUBTRACT:
          top = stack[--depth]! - top;
          break;
        case MULTIPLY:
          top = stack[--depth]! * top;
          break;
        case ADD_CONSTANT:
          top += constants[argument]!;
          break;
        case MULTIPLY_BY_CONSTANT:
          top *= constants[argument]!;
          break;
        case DIVIDE_BY_CONSTANT:
          top /= constants[argument]!;
          break;
        case DIVIDE:
          top = stack[--depth]! / top;
          break;
        case POWER:
          top = stack[--depth]! ** top;
          break;
        case CALL_ONE:
          top = functions[argument]!(top);
          break;
        default:
          top = functions[argument]!(stack[--depth]!, top);
      }
      if (top - top !== 0) return top;
    }
    return top;
  }

  private translate(expression: Checked, depth: number): boolean {
    if (expression.type.kind !== 'number' || depth === stack.length) return false;
    const operands = (...all: readonly Checked[]) => all.every((operand, i) => this.translate(operand, depth + i));
    const emit = (operation: number, argument = 0) => this.code.push(operation, argument) > 0;
    const call = (math: MathFunction, values: readonly Checked[]) =>
      operands(...values) && emit(values.length === 1 ? CALL_ONE : CALL_TWO, this.functions.push(math) - 1);
    switch (expression.kind) {
      case 'constant':
        return typeof expression.value === 'number' && emit(CONSTANT, this.constants.push(expression.value) - 1);
      case 'parameter':
        return emit(PARAMETER, expression.index);
      case 'arithmetic': {
        const { operator, left, right } = expression;
        const shortcut = WITH_CONSTANT[operator];
        return shortcut !== undefined && right.kind === 'constant' && typeof right.value === 'number'
          ? operands(left) && emit(shortcut, this.constants.push(right.value) - 1)
          : operands(left, right) && emit(OPERATIONS[operator]);
      }
      case 'conversion':
        return expression.type === INTEGER ? call(truncate, [expression.operand]) : operands(expression.operand);
      case 'call': {
        const [{ math }, { values }] = [expression.callee.entry, expression];
        return math !== undefined && (values.length === 1 || values.length === 2) && call(math, values);
      }
      default:
        return false;
    }
  }
}
