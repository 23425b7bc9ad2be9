import { INTEGER, REAL, typeOfUnit } from '../../units/number-type.ts';
import { fromDecimal } from '../../units/rational.ts';
import { toSI } from '../../units/unit.ts';
import { BOOLEAN, LIST, STRING } from '../../units/value.ts';
import type { Expression, ExpressionOf } from '../parse/syntax.ts';
import { ANY, NULL } from '../types.ts';
import { checkFunctionCall } from './calls.ts';
import { constant, invalid } from './checked.ts';
import type { Checked } from './checked.ts';
import type { CheckContext } from './context.ts';
import { convert } from './conversion.ts';
import { checkMember } from './members.ts';
import { asMembers, checkName } from './names.ts';
import { checkBinary, checkChoice, checkSign } from './operators.ts';

const LONGEST_NUMBER = 400;
/** How many operators of a chain nest before their result goes into a variable. */
const CHAIN_DEPTH = 32;

function checkNumber(context: CheckContext, number: ExpressionOf<'number'>): Checked {
  const { text, unit } = number.token;
  const digits = number.negative ? `-${text}` : text;
  const value = unit && text.length <= LONGEST_NUMBER ? toSI(fromDecimal(digits), unit) : Number(digits);
  if (!Number.isFinite(value) || text.length > LONGEST_NUMBER) {
    context.diagnostics.error('out-of-range', number, 'This number is too large, or has too many digits.');
    return invalid(number);
  }
  const type = unit ? typeOfUnit(unit) : /^\d+$/.test(text) && Number.isSafeInteger(value) ? INTEGER : REAL;
  return { ...constant(value + 0, type, number), literal: true };
}

function checkChain(context: CheckContext, { first, links, start, end }: ExpressionOf<'chain'>): Checked {
  const steps: Checked[] = [];
  const index = links.length > CHAIN_DEPTH ? context.declare({ name: '', type: ANY }).index : -1;
  let left = checkExpression(context, first);
  links.forEach(({ operator, operand }, position) => {
    if (position > 0 && position % CHAIN_DEPTH === 0) {
      steps.push(left);
      left = { kind: 'variable', index, type: left.type, loose: left.loose, start, end: left.end };
    }
    left = checkBinary(context, operator, left, checkExpression(context, operand));
  });
  if (steps.length === 0) return left;
  return { kind: 'steps', index, steps: [...steps, left], type: left.type, loose: left.loose, start, end };
}

export function checkExpression(context: CheckContext, expression: Expression): Checked {
  const checked = meaningOf(context, expression);
  context.observe?.(expression, checked, context);
  return checked;
}

function meaningOf(context: CheckContext, expression: Expression): Checked {
  const check = (inner: Expression) => checkExpression(context, inner);
  const span = { start: expression.start, end: expression.end };
  switch (expression.kind) {
    case 'missing':
      return invalid(span);
    case 'number':
      return checkNumber(context, expression);
    case 'string':
      return { ...constant(expression.token.text, STRING, span), literal: true };
    case 'keyword': {
      const { text } = expression.token;
      return text === 'null' ? constant(null, NULL, span) : constant(text === 'true', BOOLEAN, span);
    }
    case 'name': {
      const members = asMembers(context, expression.token);
      return members ? check(members) : checkName(context, expression.token);
    }
    case 'group': {
      const inner = check(expression.inner);
      // In brackets it is no longer a literal that a unit could be appended to.
      return inner.kind === 'constant' ? { ...inner, ...span, literal: false } : { ...inner, ...span };
    }
    case 'sign':
      return checkSign(context, expression.operator, check(expression.operand), span);
    case 'chain':
      return checkChain(context, expression);
    case 'conditional':
      return checkChoice(context, check(expression.condition), check(expression.whenTrue), check(expression.whenFalse));
    case 'call':
      return checkFunctionCall(context, { name: expression.name, values: expression.values.map(check), ...span });
    case 'member': {
      const { name } = expression;
      const [object, values] = [check(expression.object), expression.values?.map(check)];
      return name ? checkMember(context, { object, name, values, ...span }) : invalid(span);
    }
    case 'index': {
      const list = convert(context, check(expression.list), LIST);
      return { kind: 'item', list, position: convert(context, check(expression.index), INTEGER), type: ANY, ...span };
    }
    case 'cast': {
      const [operand, type] = [check(expression.operand), context.typeNamed(expression.type)];
      const converted = convert(context, operand, type, true);
      if (converted.type === type || converted.type.kind === 'unknown') return { ...converted, ...span };
      return { kind: 'conversion', operand: converted, type, lenient: true, ...span };
    }
  }
}
