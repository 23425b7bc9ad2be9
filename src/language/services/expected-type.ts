import { INTEGER, REAL } from '../../units/number-type.ts';
import { BOOLEAN, LIST } from '../../units/value.ts';
import type { Expression, ExpressionOf } from '../parse/syntax.ts';
import { parameterAt } from '../signature.ts';
import { NUMBER } from '../types.ts';
import type { Type } from '../types.ts';
import { likelyOverload } from './call-site.ts';
import type { Call } from './call-site.ts';
import type { Survey } from './draft.ts';
import { partsOf } from './syntax-walk.ts';
import type { Syntax } from './syntax-walk.ts';

function firstKnownType({ meanings }: Survey, expressions: readonly Syntax[]): Type | undefined {
  return expressions
    .map((expression) => meanings.get(expression as Expression)?.type)
    .find((type) => type && type.kind !== 'unknown');
}

function inChain(found: Survey, chain: ExpressionOf<'chain'>, operand: Syntax, outer: () => Type | undefined) {
  const operator = chain.links[0]!.operator.text;
  if (['and', 'or', '=>'].includes(operator)) return BOOLEAN;
  if (operator === '**') return operand === chain.first ? NUMBER : REAL;
  const other = firstKnownType(
    found,
    partsOf(chain).filter((part) => part !== operand),
  );
  if (operator === '+' || operator === '-') return other ?? outer();
  if (operator !== '*' && operator !== '/') return other;
  // Twice something has that thing's dimension.
  const whole = operator === '*' && (other === INTEGER || other === REAL) ? outer() : undefined;
  return whole?.kind === 'number' ? whole : NUMBER;
}

function inCall(found: Survey, call: Call, value: Syntax, outer: () => Type | undefined) {
  const values = call.values ?? [];
  const position = values.findIndex((own) => own === value);
  const callee = position < 0 ? undefined : likelyOverload(found, { call, position });
  const type = callee && parameterAt(callee, position)?.type;
  if (!callee || type !== NUMBER || typeof callee.entry.dimension !== 'string') return type;
  const alike = values.filter((own, i) => own !== value && parameterAt(callee, i)?.type === NUMBER);
  const shared = firstKnownType(found, alike) ?? (callee.entry.dimension === 'same' ? outer() : undefined);
  return shared?.kind === 'number' ? shared : NUMBER;
}

/** The type that would suit the first of `nest`, each of which lies in the next. `NUMBER` is any number. */
export function expectedType(found: Survey, nest: readonly Syntax[]): Type | undefined {
  const [own, holder] = nest;
  if (!own || !holder) return undefined;
  const outer = () => expectedType(found, nest.slice(1));
  const { form, dictionary } = found.context;
  switch (holder.kind) {
    case 'group':
      return outer();
    case 'sign':
      return outer() ?? NUMBER;
    case 'chain':
      return inChain(found, holder, own, outer);
    case 'conditional':
      return own === holder.condition
        ? BOOLEAN
        : (outer() ?? firstKnownType(found, [holder.whenTrue, holder.whenFalse]));
    case 'call':
    case 'member':
      return inCall(found, holder, own, outer);
    case 'index':
      return own === holder.list ? LIST : INTEGER;
    case 'let':
      return dictionary.findType(holder.declarations.find(({ value }) => value === own)?.type?.text ?? '');
    case 'assign':
      return firstKnownType(found, [own === holder.value ? holder.target : holder.value]);
    case 'if':
    case 'while':
      return BOOLEAN;
    case 'for-inside':
      return LIST;
    case 'expression':
      return form.body === 'expression' ? form.result : undefined;
    default:
      return undefined;
  }
}
