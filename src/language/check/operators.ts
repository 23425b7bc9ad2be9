import { DIMENSIONLESS } from '../../units/dimension.ts';
import { INTEGER, REAL, typeOfDimension } from '../../units/number-type.ts';
import { nearlyEqual } from '../../units/tolerance.ts';
import { BOOLEAN, STRING } from '../../units/value.ts';
import { spanning } from '../diagnostic.ts';
import type { Span } from '../diagnostic.ts';
import type { Token } from '../parse/token.ts';
import { ARITHMETIC } from '../run/arithmetic.ts';
import { ANY, inherits, lineage, LITERAL } from '../types.ts';
import type { Type } from '../types.ts';
import { constant, invalid } from './checked.ts';
import type { Arithmetic, Checked, Comparison } from './checked.ts';
import type { CheckContext } from './context.ts';
import { convert, describe } from './conversion.ts';
import { commonNumberType, expectDimension, isNumber, productType } from './dimensions.ts';
import type { CheckedNumber } from './dimensions.ts';

const isDynamic = ({ type }: Checked) => type.kind === 'any' || (type.kind === 'object' && type.name === 'Parameter');

function powerType(context: CheckContext, base: CheckedNumber, exponent: CheckedNumber) {
  expectDimension(context, exponent, REAL);
  if (base.type.dimension === DIMENSIONLESS) return { type: REAL, loose: base.loose };
  if (exponent.kind === 'constant') {
    return { type: typeOfDimension(base.type.dimension.power(Number(exponent.value))), loose: base.loose };
  }
  const message = `The unit of ${describe(base.type)} to a power that varies is not known, so it is left unchecked.`;
  context.diagnostics.warn(exponent, message);
  return { type: REAL, loose: true };
}

function numeric(context: CheckContext, operator: Arithmetic, left: CheckedNumber, right: CheckedNumber): Checked {
  const span = spanning(left, right);
  const typing =
    operator === '**'
      ? powerType(context, left, right)
      : operator === '*' || operator === '/'
        ? { type: productType(operator, left.type, right.type), loose: left.loose === true || right.loose }
        : commonNumberType(context, [left, right]);
  if (left.kind === 'constant' && right.kind === 'constant') {
    // Folded, so that the exponent 1/3 is known to be constant.
    const [a, b] = [Number(left.value), Number(right.value)];
    const value = ARITHMETIC[operator](a, b);
    // Terms that cancel are kept apart, so that a comparison with 0 can tell that only noise is left.
    const cancels =
      value !== 0 && ((operator === '-' && nearlyEqual(a, b)) || (operator === '+' && nearlyEqual(a, -b)));
    if (Number.isFinite(value) && !cancels) return { kind: 'constant', value, ...typing, ...span };
  }
  return { kind: 'arithmetic', operator, left, right, ...typing, ...span };
}

function arithmetic(context: CheckContext, operator: Arithmetic, left: Checked, right: Checked): Checked {
  if (isNumber(left) && isNumber(right)) return numeric(context, operator, left, right);
  const joins = operator === '+' && (left.type === STRING || right.type === STRING);
  const wrong = joins ? undefined : [left, right].find((operand) => !isNumber(operand) && !isDynamic(operand));
  if (wrong) {
    context.diagnostics.error('type', wrong, `${operator} needs numbers, and this is ${describe(wrong.type)}.`);
    return invalid(spanning(left, right));
  }
  const operands = { left: convert(context, left, LITERAL), right: convert(context, right, LITERAL) };
  return { kind: 'arithmetic', operator, ...operands, type: joins ? STRING : LITERAL, ...spanning(left, right) };
}

function comparable(operator: Comparison, left: Checked, right: Checked): boolean {
  const kinds = [left.type.kind, right.type.kind];
  if (kinds.includes('void')) return false;
  if (isDynamic(left) || isDynamic(right)) return true;
  if (operator !== '==' && operator !== '<>') return left.type === STRING && right.type === STRING;
  return kinds[0] === kinds[1] || kinds.includes('null');
}

function comparison(context: CheckContext, operator: Comparison, left: Checked, right: Checked): Checked {
  const span = spanning(left, right);
  if (isNumber(left) && isNumber(right)) {
    commonNumberType(context, [left, right]);
    return { kind: 'comparison', operator, left, right, type: BOOLEAN, ...span };
  }
  if (!comparable(operator, left, right)) {
    const hint = left.kind === 'comparison' ? 'Join two comparisons with and.' : undefined;
    const message = `${operator} cannot compare ${describe(left.type)} with ${describe(right.type)}.`;
    context.diagnostics.error('type', span, message, { hint });
    return invalid(span);
  }
  const operands = { left: convert(context, left, LITERAL), right: convert(context, right, LITERAL) };
  return { kind: 'comparison', operator, ...operands, type: BOOLEAN, ...span };
}

export function checkBinary(context: CheckContext, { text }: Token, left: Checked, right: Checked): Checked {
  const span = spanning(left, right);
  if (left.type.kind === 'unknown' || right.type.kind === 'unknown') return invalid(span);
  if (text === 'and' || text === 'or' || text === '=>') {
    const operands = { left: convert(context, left, BOOLEAN), right: convert(context, right, BOOLEAN) };
    return { kind: 'logic', operator: text, ...operands, type: BOOLEAN, ...span };
  }
  if (text in ARITHMETIC) return arithmetic(context, text as Arithmetic, left, right);
  return comparison(context, text === '!=' ? '<>' : (text as Comparison), left, right);
}

export function checkSign(context: CheckContext, { text }: Token, operand: Checked, span: Span): Checked {
  if (operand.type.kind === 'unknown') return invalid(span);
  if (!isNumber(operand) && !isDynamic(operand)) {
    context.diagnostics.error('type', operand, `${text} needs a number, and this is ${describe(operand.type)}.`);
    return invalid(span);
  }
  return { ...arithmetic(context, '*', constant(text === '-' ? -1 : 1, INTEGER, span), operand), ...span };
}

function commonType(a: Type, b: Type): Type | undefined {
  if (a === b) return a.kind === 'void' ? undefined : a;
  if (a.kind === 'any' || b.kind === 'any') return ANY;
  if (a.kind === 'object' && b.kind === 'object') return lineage(a).find((type) => inherits(b, type)) ?? ANY;
  if (a.kind === 'null' && b.kind === 'object') return b;
  return b.kind === 'null' && a.kind === 'object' ? a : undefined;
}

export function checkChoice(context: CheckContext, test: Checked, a: Checked, b: Checked): Checked {
  const span = spanning(test, b);
  const condition = convert(context, test, BOOLEAN);
  if (a.type.kind === 'unknown' || b.type.kind === 'unknown') return invalid(span);
  if (isNumber(a) && isNumber(b)) {
    return { kind: 'conditional', condition, whenTrue: a, whenFalse: b, ...commonNumberType(context, [a, b]), ...span };
  }
  const type = commonType(a.type, b.type);
  if (!type) {
    const message = `The two choices must be of one type, and these are ${describe(a.type)} and ${describe(b.type)}.`;
    context.diagnostics.error('type', b, message);
    return invalid(span);
  }
  const choices = { whenTrue: convert(context, a, type), whenFalse: convert(context, b, type) };
  return { kind: 'conditional', condition, ...choices, type, ...span };
}
