import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { INTEGER, REAL, typeOfDimension } from '../../units/number-type.ts';
import { boxed } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import type { CheckedOf } from '../check/checked.ts';
import type { MathFunction } from '../entry.ts';
import { parameterAt } from '../signature.ts';
import { NUMBER } from '../types.ts';
import { requireNumber, sharedType } from './dynamic.ts';
import { failAt, located } from './runtime.ts';
import type { Code, Frame } from './runtime.ts';
import { plainText } from './values.ts';

type Call = CheckedOf<'call'>;

function checkedResult(call: Call, result: number, numbers: readonly number[]): number {
  if (Number.isFinite(result)) return result;
  return failAt(call, `${call.callee.name}(${numbers.map(plainText).join(', ')}) has no value.`);
}

function mathCall(call: Call, math: MathFunction, values: readonly Code<number>[]): Code<number> {
  const [first] = values;
  if (first && values.length === 1) {
    return (frame) => {
      const x = first(frame);
      const result = math(x);
      return Number.isFinite(result) ? result : checkedResult(call, result, [x]);
    };
  }
  return (frame) => {
    const numbers = values.map((value) => value(frame));
    return checkedResult(call, math(...numbers), numbers);
  };
}

/** Applies the dimension rule when the script runs, because an argument's type is not known before. */
function boxedMathCall(call: Call, math: MathFunction, values: readonly Code[]): Code {
  const { callee } = call;
  const { dimension } = callee.entry;
  return located(call, (frame) => {
    const given = values.map((value) => requireNumber(frame.runtime, value(frame), callee.name));
    const numbers = given.map(({ value }) => value);
    const types = given.filter((_, i) => parameterAt(callee, i)?.type === NUMBER).map(({ type }) => type);
    const shared = sharedType(types);
    const whole = shared === INTEGER && types.length < given.length ? REAL : shared;
    const type = typeof dimension === 'number' ? typeOfDimension(shared.dimension.power(dimension)) : whole;
    return boxed(checkedResult(call, math(...numbers), numbers), type);
  });
}

/** Reading the document seals the lists that are being changed, so a list is opened after the other arguments. */
function listLast([list, ...others]: readonly Code[], frame: Frame): Value[] {
  const given = others.map((value) => value(frame));
  return [list!(frame), ...given];
}

export function compileCall(call: Call, values: readonly Code[]): Code {
  const { entry, name, receiver } = call.callee;
  const { math } = entry;
  if (math)
    return call.type.kind === 'any'
      ? boxedMathCall(call, math, values)
      : mathCall(call, math, values as Code<number>[]);
  return located(call, (frame) => {
    const { runtime } = frame;
    const given = entry.changes === 'list' ? listLast(values, frame) : values.map((value) => value(frame));
    if (receiver && given[0] === null) throw new KnurlError('runtime', `${name} was called on NULL.`);
    if (entry.changes === 'document') runtime.requireWriting();
    runtime.tick();
    const result: Value = entry.run!(runtime, ...(given as never[])) ?? null;
    if (entry.changes) runtime.changed();
    if (typeof result === 'string') enforceLimit('stringLength', result.length);
    if (typeof result === 'number' && !Number.isFinite(result))
      throw new KnurlError('runtime', `${name} has no value here.`);
    return result;
  });
}
