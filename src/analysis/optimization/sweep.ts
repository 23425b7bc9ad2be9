import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { pathFrom } from '../../model/linked-documents.ts';
import type { Parameter } from '../../model/parameter.ts';
import { TrialBench } from '../trial-bench.ts';
import { choiceOf } from './choice.ts';
import type { Chosen, FreeParameter } from './choice.ts';

/** Numbers are SI. */
export interface SweepPoint {
  readonly values: readonly Chosen[];
  /** Null where one could not be computed. */
  readonly outputs: readonly (number | null)[];
  /** The checks that fail there, and those that could not run. Only checks that the sweep affects count. */
  readonly failed: readonly string[];
  readonly unchecked: readonly string[];
  /** What could not be computed or built. */
  readonly failure?: string;
}

export interface Sweep {
  readonly axes: readonly { readonly path: string; readonly type: string; readonly values: readonly Chosen[] }[];
  readonly outputs: readonly { readonly path: string; readonly type: string }[];
  /** The first axis changes fastest. A sweep that was stopped has fewer than its axes promise. */
  readonly points: readonly SweepPoint[];
}

function stationsOf(axis: FreeParameter & { count: number }): readonly Chosen[] {
  const { options, min, max, whole, parameter } = choiceOf(axis);
  if (options) return options;
  if (!Number.isFinite(max - min))
    throw new KnurlError('bad-command', `A sweep of ${parameter.path} needs a "min" and a "max".`);
  const evenly = Array.from({ length: axis.count }, (_, i) =>
    i === axis.count - 1 ? max : min + ((max - min) * i) / (axis.count - 1),
  );
  return [...new Set(whole ? evenly.map(Math.round) : evenly)];
}

/** Nothing is changed. It may pause, by throwing `Pending`. */
export function sweep(
  transaction: Transaction,
  swept: readonly (FreeParameter & { count: number })[],
  outputs: readonly Parameter[],
): Sweep {
  const { longWork } = transaction.host;
  const parameters = swept.map(({ parameter }) => parameter);
  if (new Set(parameters).size < parameters.length)
    throw new KnurlError('duplicate-name', 'The two axes of a sweep must differ.');
  const bench = new TrialBench(transaction, parameters);
  const stations = swept.map(stationsOf);
  const total = stations.reduce((count, { length }) => count * length, 1);
  enforceLimit('sweepPoints', total);
  const checksThat = (test: (status: string) => boolean) =>
    bench.checks.filter(({ status }) => test(status)).map((check) => pathFrom(transaction.document, check));
  const read = () => ({
    outputs: outputs.map(({ driver, value, attached }) => (driver?.troubled || !attached ? null : (value as number))),
    failed: checksThat((status) => status === 'failed'),
    unchecked: checksThat((status) => status === 'error' || status === 'stale'),
    failure: bench.fault(),
  });
  const nothing = () => ({ outputs: outputs.map(() => null), failed: [], unchecked: checksThat(() => true) });
  const state = longWork.state(() => ({ points: [] as SweepPoint[], reported: 0, stopped: false }));
  const { points } = state;
  while (points.length < total && !(state.stopped ||= longWork.stopped)) {
    longWork.breathe(() => {
      const news = points.slice(state.reported);
      state.reported = points.length;
      return { op: 'inspect.sweep', done: points.length, total, news };
    });
    const values = stations.map(
      (own, axis) => own[Math.floor(points.length / (axis === 0 ? 1 : stations[0]!.length)) % own.length]!,
    );
    const outcome = bench.try(values, read);
    points.push({
      values,
      ...(outcome.failure === undefined ? outcome.value : { ...nothing(), failure: outcome.failure }),
    });
  }
  const describe = ({ path, valueType }: Parameter) => ({ path, type: valueType.name });
  return {
    axes: parameters.map((parameter, axis) => ({ ...describe(parameter), values: stations[axis]! })),
    outputs: outputs.map(describe),
    points,
  };
}
