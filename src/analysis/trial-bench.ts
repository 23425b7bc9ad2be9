import { Body } from '../design/body/body.ts';
import type { SolidShape } from '../design/solid-shape.ts';
import { asComputations } from '../engine/computation.ts';
import type { Computation } from '../engine/computation.ts';
import type { Host } from '../engine/host.ts';
import type { Transaction } from '../engine/transaction.ts';
import { inTrial } from '../engine/trial.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { Check } from '../knowledge/check/check.ts';
import { Rule } from '../knowledge/rule/rule.ts';
import type { Document } from '../model/document.ts';
import { pathFrom } from '../model/linked-documents.ts';
import type { Node } from '../model/node.ts';
import type { Parameter } from '../model/parameter.ts';
import type { Value } from '../units/value.ts';
import { forceUpdate, Survey } from './findings.ts';
import { perStructure, reachedByMaking } from './made-nodes.ts';
import { downstreamOf } from './reach.ts';

interface Affected {
  readonly all: readonly Computation[];
  readonly checks: readonly Check[];
  readonly bodies: readonly SolidShape[];
}

const sorted = (all: readonly Computation[]): Affected => ({
  all,
  checks: all.filter((own) => own instanceof Check),
  bodies: all.filter((own) => own instanceof Body),
});

export type TrialOutcome<T> = { readonly value: T; readonly failure?: undefined } | { readonly failure: string };

/** Tries values for some free parameters, again and again, and always takes them back. */
export class TrialBench {
  /** A rule may write through objects, so that what the parameters affect shows only in a trial that has it do so. */
  readonly mayAffectMore: boolean;
  private readonly document: Document;
  private readonly affected: () => Affected;
  private readonly deferred: readonly Computation[];

  constructor(
    transaction: Transaction,
    private readonly parameters: readonly Parameter[],
    private readonly host: Host = transaction.host,
  ) {
    // Inside a reaction some of the update may still be due, and trials must start from a settled design.
    transaction.events.release();
    transaction.scheduler.settle();
    for (const parameter of parameters) transaction.requireEditable(parameter);
    const { document } = transaction;
    const reach = () => downstreamOf(parameters, (maker) => reachedByMaking(host, maker));
    const atFirst = sorted(reach());
    const now = () => sorted([...new Set([...atFirst.all, ...reach()])].filter(({ attached }) => attached));
    this.document = document;
    const known = atFirst.all.some((own) => own.generate !== undefined) ? perStructure(document, now) : () => atFirst;
    const rules = atFirst.all.filter((own) => own instanceof Rule).map((rule) => ({ rule, found: rule.found }));
    this.mayAffectMore = rules.length > 0;
    // What a rule does to a range or to a table's cells never has an edge, and shows only in the checks that it upsets.
    const passing = this.mayAffectMore ? new Survey(host, document).checks.filter(({ status }) => status === 'ok') : [];
    this.affected = () => {
      const reached = rules.every(({ rule, found }) => rule.found === found) ? known() : now();
      const upset = passing.filter(({ status, attached }) => status !== 'ok' && attached);
      return upset.length === 0 ? reached : sorted([...new Set([...reached.all, ...upset])]);
    };
    this.deferred = asComputations([...atFirst.all, ...document.troubledNodes]).filter(
      ({ settings }) => settings.update,
    );
  }

  /** The checks that the parameters affect. Inside a trial, they are those that the design has there. */
  get checks(): readonly Check[] {
    return this.affected().checks;
  }

  affects(node: Node): boolean {
    return this.parameters.includes(node as Parameter) || this.affected().all.includes(node.driver as Computation);
  }

  /** Gives the values for good, and runs the relations that would wait for an update too, as each trial does. */
  apply(transaction: Transaction, values: readonly Value[]): void {
    this.parameters.forEach((parameter, j) => transaction.assign(parameter, values[j]!));
    const forced = new Set<Computation>();
    let due = this.deferred;
    do {
      for (const relation of due) forced.add(relation);
      forceUpdate(transaction, [...forced]);
      transaction.settle();
      due = this.affected().all.filter((own) => own.settings.update && !forced.has(own));
    } while (due.length > 0);
  }

  /** The first relation or feature among those affected that fails with the present values. It builds their solids. */
  fault(): string | undefined {
    const { all, bodies } = this.affected();
    const broken = all.find((own) => own.status === 'error' && !(own instanceof Check));
    if (broken) return `${pathFrom(this.document, broken)}: ${broken.problem!.message}`;
    const conditions = bodies.map((body) => body.condition(this.host));
    return conditions.find(({ status }) => status === 'error' || status === 'stale')?.problems[0]?.message;
  }

  /** A refusal while updating or reading is a failure of that trial, and no more. */
  try<T>(values: readonly Value[], read: (trial: Transaction) => T): TrialOutcome<T> {
    try {
      return inTrial(this.host, (trial) => {
        this.apply(trial, values);
        return { value: read(trial) };
      });
    } catch (error) {
      if (error instanceof KnurlError) return { failure: error.message };
      throw error;
    }
  }

  /** The value of a result inside a trial. Throws if it, or anything else affected, could not be computed. */
  resultOf(parameter: Parameter): number {
    const isMissing = parameter.driver?.troubled || !parameter.attached;
    const fault = this.fault() ?? (isMissing ? `${parameter.path} could not be computed.` : undefined);
    if (fault !== undefined) throw new KnurlError('runtime', fault);
    return parameter.value as number;
  }
}
