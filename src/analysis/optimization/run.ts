import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import type { Parameter } from '../../model/parameter.ts';
import { RUNAWAY } from '../../numeric/search/local.ts';
import { isBetter } from '../../numeric/search/problem.ts';
import type { Sample, Search } from '../../numeric/search/problem.ts';
import { ZeroTest } from '../../numeric/search/zero-test.ts';
import type { Vector } from '../../numeric/vectors.ts';
import { boxed, showValue } from '../../units/value.ts';
import { TrialBench } from '../trial-bench.ts';
import { choiceOf } from './choice.ts';
import type { Choice, Chosen } from './choice.ts';
import { Constraints } from './constraints.ts';
import type { Assessment } from './constraints.ts';
import { requireRunnable } from './optimization.ts';
import type { Optimization, Problem } from './optimization.ts';
import { searchFor, TARGET } from './strategy.ts';
import type { Miss } from './strategy.ts';

/** One line of the log. Numbers are SI. */
export interface LoggedTrial {
  readonly values: readonly Chosen[];
  /** Null if the trial failed. */
  readonly objective: number | null;
  readonly feasible: boolean;
  /** It was the best so far. */
  readonly improved: boolean;
  readonly failure?: string;
}

export interface OptimizationResult {
  /** Whether a design was found that meets all the constraints. If not, nothing was changed. */
  readonly feasible: boolean;
  readonly ending: 'converged' | 'maxUpdates' | 'maxUpdatesWithoutImprovement' | 'maxMinutes' | 'stopped';
  /** For the goal `target`. */
  readonly reached?: boolean;
  /** The position of the best trial, or if none is feasible of the least bad. */
  readonly best: number;
  /** At the best trial. Null if no trial could be computed. */
  readonly objective: number | null;
  /** The constraints that the least bad trial breaks, or why the trials failed. */
  readonly unmet: readonly string[];
  readonly parameters: readonly string[];
  readonly trials: readonly LoggedTrial[];
}

interface RunState {
  readonly search: Search<void>;
  next: Vector | undefined;
  readonly trials: LoggedTrial[];
  readonly sizes: Map<string, number>;
  readonly zeroTest: ZeroTest;
  readonly miss: Miss;
  readonly scale: number;
  best?: { readonly sample: Sample; readonly position: number; readonly x: Vector; readonly reached: boolean };
  reported: number;
  readonly deadline: number;
  ending?: OptimizationResult['ending'];
}

const targetScale = ({ value = 0 }: Problem, objective: number) => Math.abs(value) || Math.abs(objective) || 1;

class Run {
  private readonly problem: Problem;
  private readonly objective: Parameter;
  private readonly choices: readonly Choice[];
  private readonly bench: TrialBench;
  private readonly constraints: Constraints;
  private readonly state: RunState;

  constructor(
    private readonly transaction: Transaction,
    private readonly optimization: Optimization,
  ) {
    const { host } = transaction;
    const problem = (this.problem = optimization.setup);
    optimization.script.requireProgram();
    this.objective = requireRunnable(problem);
    this.choices = problem.free.map(choiceOf);
    this.bench = new TrialBench(
      transaction,
      problem.free.map(({ parameter }) => parameter),
    );
    this.state = host.longWork.state(() => {
      const variables = this.choices.map(({ start, min, max, size, leastSize, whole }) => ({
        start,
        min,
        max,
        size,
        leastSize,
        whole,
      }));
      const miss = { signed: 0, reached: false, everReached: false };
      const search = searchFor(problem, variables, miss);
      const scale = targetScale(problem, this.objective.value as number);
      return {
        search,
        next: search.next().value!,
        trials: [],
        sizes: new Map(),
        zeroTest: new ZeroTest(variables, problem.precision),
        reported: 0,
        deadline: Date.now() + 60_000 * problem.maxMinutes,
        miss,
        scale,
      };
    });
    this.constraints = new Constraints(
      host,
      optimization,
      () => (problem.checks ? this.bench.checks : []),
      problem.precision,
      this.state.sizes,
    );
  }

  toEnd(): OptimizationResult {
    const { state, transaction } = this;
    while (!(state.ending ??= this.reasonToEnd())) {
      transaction.host.longWork.breathe(() => {
        const news = state.trials.slice(state.reported);
        state.reported = state.trials.length;
        return { op: 'optimization.run', done: state.trials.length, news };
      });
      state.next = state.search.next(this.tryPoint(state.next!)).value ?? undefined;
    }
    if (state.ending === 'stopped' || state.ending === 'maxMinutes') transaction.host.longWork.cutShort();
    return this.conclude(state.ending);
  }

  private reasonToEnd(): OptimizationResult['ending'] | undefined {
    const { next, trials, best, deadline } = this.state;
    const { maxUpdates, maxUpdatesWithoutImprovement: patience } = this.problem;
    if (!next) return 'converged';
    if (trials.length === 0) return undefined;
    if (this.transaction.host.longWork.stopped) return 'stopped';
    if (trials.length >= maxUpdates) return 'maxUpdates';
    if (patience > 0 && trials.length - 1 - (best?.position ?? 0) >= patience) return 'maxUpdatesWithoutImprovement';
    return Date.now() > deadline ? 'maxMinutes' : undefined;
  }

  private valuesAt(x: Vector): Chosen[] {
    return this.choices.map((choice, j) => choice.valueAt(x[j]!));
  }

  private evaluate(x: Vector) {
    const { bench } = this;
    return bench.try(this.valuesAt(x), () => {
      const result = bench.resultOf(this.objective);
      return { result, miss: (result - (this.problem.value ?? 0)) / this.state.scale, ...this.constraints.assess() };
    });
  }

  private isZero(key: string, value: number, x: Vector): boolean {
    return this.state.zeroTest.passes(key, value, x, (near) => {
      const outcome = this.evaluate(near);
      if (outcome.failure !== undefined) return undefined;
      const { constraints, miss } = outcome.value;
      return new Map([...constraints].map(([own, constraint]) => [own, constraint.value])).set(TARGET, miss);
    });
  }

  private brokenIn({ constraints, unmet }: Assessment, x: Vector): Assessment['unmet'] {
    return unmet.filter(
      ({ equalities }) => !equalities?.every((key) => this.isZero(key, constraints.get(key)!.value, x)),
    );
  }

  private tryPoint(x: Vector): Sample | undefined {
    const { state, problem } = this;
    const [values, outcome] = [this.valuesAt(x), this.evaluate(x)];
    if (outcome.failure !== undefined) {
      state.trials.push({ values, objective: null, feasible: false, improved: false, failure: outcome.failure });
      return undefined;
    }
    const { result, constraints, miss } = outcome.value;
    const feasible = this.brokenIn(outcome.value, x).length === 0;
    const reached =
      problem.goal === 'target' &&
      (problem.value === 0 ? this.isZero(TARGET, miss, x) : Math.abs(miss) <= problem.precision);
    Object.assign(state.miss, { signed: miss, reached, everReached: state.miss.everReached || (feasible && reached) });
    const objective = { minimize: result, maximize: -result, target: miss ** 2 }[problem.goal];
    const sample = { objective, constraints, feasible };
    const improved = isBetter(sample, state.best?.sample);
    if (improved) state.best = { sample, position: state.trials.length, x, reached };
    state.trials.push({ values, objective: result, feasible: sample.feasible, improved });
    return sample;
  }

  private conclude(ending: OptimizationResult['ending']): OptimizationResult {
    const { transaction, bench, problem, objective, optimization } = this;
    const { trials, best } = this.state;
    const chosen = trials[best?.position ?? 0]!;
    const summary = {
      ending,
      best: best?.position ?? 0,
      objective: chosen.objective,
      parameters: problem.free.map(({ parameter }) => parameter.path),
      trials,
    };
    const warn = (text: string) => transaction.say('warning', `${optimization.name} ${text}`);
    if (!chosen.feasible) {
      const outcome = best && this.evaluate(best.x);
      const unmet =
        best && outcome && outcome.failure === undefined
          ? this.brokenIn(outcome.value, best.x).map((condition) => condition.text())
          : [chosen.failure ?? ''];
      const cause = best ? `The nearest breaks ${listed(unmet, 4)}.` : `No trial could be computed. ${unmet[0]!}`;
      warn(`found no design that meets its constraints, and changed nothing. ${cause}`);
      return { feasible: false, ...summary, unmet };
    }
    const runaway = this.choices.find(({ start, size }, j) => Math.abs(best!.x[j]! - start) > RUNAWAY * size);
    if (runaway && !best!.reached)
      throw new KnurlError(
        'runtime',
        `${objective.path} has no optimum: it improves without end as ${runaway.parameter.path} runs away. Give that bounds.`,
      );
    bench.apply(transaction, chosen.values);
    if (!bench.affects(objective)) warn(`has no free parameter that affects ${objective.path}.`);
    if (ending !== 'converged') warn(`ended before it had converged, with the best of ${trials.length} trials.`);
    if (problem.goal !== 'target') return { feasible: true, ...summary, unmet: [] };
    const { reached } = best!;
    const show = (value: number) => showValue(boxed(value, objective.valueType), transaction.host.options);
    if (!reached) warn(`did not reach ${show(problem.value!)}: the nearest is ${show(chosen.objective!)}.`);
    return { feasible: true, reached, ...summary, unmet: [] };
  }
}

/** Searches, and gives the free parameters the best feasible values. It may pause, by throwing `Pending`. */
export function runOptimization(transaction: Transaction, optimization: Optimization): OptimizationResult {
  return new Run(transaction, optimization).toEnd();
}
