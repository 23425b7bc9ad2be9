import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { usualSize } from '../../knowledge/parameter/size.ts';
import type { Parameter } from '../../model/parameter.ts';
import { findRoot } from '../../numeric/search/root.ts';
import type { Probe } from '../../numeric/search/root.ts';
import { ZeroTest } from '../../numeric/search/zero-test.ts';
import { boxed, showValue } from '../../units/value.ts';
import { TrialBench } from '../trial-bench.ts';
import { choiceOf } from './choice.ts';
import type { Chosen, FreeParameter } from './choice.ts';

/** Solids are measured to about nine digits. */
const TOLERANCE = 1e-8;

/** The value of `vary`, nearest to its present one, at which `target` is `goal`. Nothing is changed. */
export function goalSeek(
  transaction: Transaction,
  target: Parameter,
  goal: number,
  vary: FreeParameter,
): { value: Chosen; text: string } {
  const choice = choiceOf(vary);
  const { parameter, options } = choice;
  const bench = new TrialBench(transaction, [parameter]);
  const unrelated = () => new KnurlError('runtime', `${target.path} does not depend on ${parameter.path}.`);
  let isAffected = bench.affects(target);
  if (!isAffected && !bench.mayAffectMore) throw unrelated();
  let failure = '';
  const miss = (x: number) => {
    const outcome = bench.try([choice.valueAt(x)], () => {
      isAffected ||= bench.affects(target);
      return bench.resultOf(target) - goal;
    });
    if (outcome.failure === undefined) return outcome.value;
    failure ||= outcome.failure;
    return undefined;
  };
  const [tolerance, scale] = [TOLERANCE * Math.abs(goal), usualSize(target)];
  const zeroTest = new ZeroTest([choice], TOLERANCE);
  const measure = ([x]: readonly number[]) => {
    const own = miss(x!);
    return own === undefined ? undefined : new Map([['miss', own / scale]]);
  };
  const isRoot = (probe: Probe) =>
    goal === 0 ? zeroTest.passes('miss', probe.miss / scale, [probe.x], measure) : Math.abs(probe.miss) <= tolerance;
  const everyOption = options?.flatMap((_, x) => [miss(x) ?? []].flat().map((own) => ({ x, miss: own })));
  const best = everyOption
    ? everyOption.sort((a, b) => Math.abs(a.miss) - Math.abs(b.miss))[0]
    : findRoot(miss, choice, tolerance, isRoot);
  if (!isAffected) throw unrelated();
  const show = (value: Chosen, { valueType }: Parameter) =>
    showValue(boxed(value, valueType), transaction.host.options);
  if (!best)
    throw new KnurlError(
      'runtime',
      `${target.path} could not be computed for any value of ${parameter.path}. ${failure}`,
    );
  const value = choice.valueAt(best.x);
  if (isRoot(best)) return { value, text: show(value, parameter) };
  const nearest = `The nearest is ${show(goal + best.miss, target)}, at ${show(value, parameter)}.`;
  throw new KnurlError(
    'runtime',
    `No value of ${parameter.path} was found that makes ${target.path} ${show(goal, target)}. ${nearest}`,
    { reason: 'unreachable' },
  );
}
