import { Shape } from '../../design/shape.ts';
import { Computation } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import type { Message, Transaction } from '../../engine/transaction.ts';
import { inTrial } from '../../engine/trial.ts';
import { Check } from '../../knowledge/check/check.ts';
import { enterValue } from '../../knowledge/parameter/values.ts';
import { plainValue } from '../../knowledge/script/evaluation.ts';
import type { PlainValue } from '../../knowledge/script/evaluation.ts';
import type { Status } from '../../model/dependent.ts';
import { pathFrom, withContents } from '../../model/linked-documents.ts';
import type { Parameter } from '../../model/parameter.ts';
import type { ValueInput } from '../../model/typed-value.ts';
import { identical, showValue } from '../../units/value.ts';
import { perStructure } from '../made-nodes.ts';
import { whyTroubled } from '../problems.ts';

export type Changes = Readonly<Record<string, ValueInput>>;

export interface ParameterChange {
  readonly path: string;
  /** A number is SI. Null for a parameter that the change would make. */
  readonly before: PlainValue;
  readonly after: PlainValue;
  readonly beforeText: string;
  readonly afterText: string;
  /** The relation that would change it. There is none for a change that was asked for. */
  readonly drivenBy?: string;
}

/** A node that does not exist counts as inactive. One that would be made is listed only if it would not be sound. */
export interface StatusChange {
  readonly path: string;
  readonly before: Status;
  readonly after: Status;
  /** Why it would be in error or stale. */
  readonly reason?: string;
}

/** Each failure is the paths of one combination of objects. */
export interface FailureChange {
  readonly path: string;
  readonly added: readonly (readonly string[])[];
  readonly removed: readonly (readonly string[])[];
}

export interface WhatIf {
  /** Those that were asked for come first, then the rest in the order that they would change. */
  readonly parameters: readonly ParameterChange[];
  readonly checks: readonly StatusChange[];
  /** The for-all checks that would fail for other objects, whether or not their status changes. */
  readonly failures: readonly FailureChange[];
  /** The other relations and features whose status would change. */
  readonly others: readonly StatusChange[];
  /** What rules and checks would say. */
  readonly messages: readonly Message[];
}

/** Makes the changes as one batch of `parameter.set` would, lets `read` look at the document, and takes them back. */
export function withChanges<T>(host: Host, changes: Changes, read: (trial: Transaction, messages: Message[]) => T): T {
  return inTrial(
    host,
    (trial) => {
      for (const [path, value] of Object.entries(changes)) {
        const parameter = trial.parameter(path);
        if (parameter.driver) trial.settle();
        enterValue(trial, parameter, value);
      }
      return read(trial, trial.finish());
    },
    { reactions: true },
  );
}

interface State {
  readonly status: Status;
  readonly reason?: string;
}

function stateOf(host: Host, node: Computation): State {
  if (!(node instanceof Shape))
    return {
      status: node.status,
      reason: node instanceof Check && node.troubled ? whyTroubled(node) : node.problem?.message,
    };
  const { status, problems } = node.condition(host);
  return { status, reason: problems[0]?.message };
}

/** A check that could not run has no verdict on any object. */
function failuresOf(check: Check): string[][] | undefined {
  const ran = check.status === 'ok' || check.status === 'failed';
  return ran ? check.failures.map((nodes) => nodes.map(({ path }) => path)) : undefined;
}

function lacking(from: readonly string[][], failures: readonly string[][]): string[][] {
  const known = new Set(from.map((paths) => JSON.stringify(paths)));
  return failures.filter((paths) => !known.has(JSON.stringify(paths)));
}

function failureChange(check: Check, after: string[][] | undefined): FailureChange[] {
  if (!after) return [];
  const before = failuresOf(check) ?? [];
  const [added, removed] = [lacking(before, after), lacking(after, before)];
  return added.length + removed.length > 0 ? [{ path: check.path, added, removed }] : [];
}

/** Of a node that a change would make or remove, where it does not exist. */
const ABSENT = { status: 'inactive' } as const;

const valueNow = (parameter: Parameter) => (parameter.attached ? parameter.boxedValue : null);

export function whatIf({ host, document }: Pick<Transaction, 'host' | 'document'>, changes: Changes): WhatIf {
  const currentComputations = perStructure(document, () =>
    withContents(document)
      .flatMap((own) => own.subtree())
      .filter((node) => node instanceof Computation),
  );
  const computations = currentComputations();
  const checks = computations.filter((node) => node instanceof Check);
  const trial = withChanges(host, changes, ({ journal }, messages) => {
    const changed = new Set<Parameter>();
    journal.forEachChangedSince({ swaps: 0, values: 0 }, (parameter) => changed.add(parameter));
    const values = [...changed]
      .filter(({ attached }) => attached)
      .map((parameter) => ({
        parameter,
        path: pathFrom(document, parameter),
        value: parameter.boxedValue,
        drivenBy: parameter.driver && pathFrom(document, parameter.driver),
      }));
    const present = currentComputations();
    const known = present === computations ? undefined : new Set(computations);
    const made = known ? present.filter((node) => !known.has(node)) : [];
    return {
      values,
      messages,
      states: computations.map((node) => (node.attached ? stateOf(host, node) : ABSENT)),
      made: made.map((node) => ({ node, path: pathFrom(document, node), state: stateOf(host, node) })),
      failures: checks.map(failuresOf),
    };
  });
  const flipOf = (node: Computation, path: string, before: Status, { status: after, reason }: State) => ({
    node,
    flip: { path, before, after, ...(reason && { reason }) },
  });
  const flips = [
    ...computations.flatMap((node, i) => {
      const [before, state] = [stateOf(host, node).status, trial.states[i]!];
      return before === state.status ? [] : flipOf(node, pathFrom(document, node), before, state);
    }),
    ...trial.made
      .filter(({ state }) => state.status !== 'ok' && state.status !== ABSENT.status)
      .map(({ node, path, state }) => flipOf(node, path, ABSENT.status, state)),
  ];
  return {
    parameters: trial.values
      .filter(({ parameter, value }) => !identical(valueNow(parameter), value) && !(parameter.driver instanceof Check))
      .map(({ parameter, path, value, drivenBy }) => ({
        path,
        before: plainValue(valueNow(parameter)),
        after: plainValue(value),
        beforeText: showValue(valueNow(parameter), host.options),
        afterText: showValue(value, host.options),
        ...(drivenBy && { drivenBy }),
      })),
    checks: flips.filter(({ node }) => node instanceof Check).map(({ flip }) => flip),
    failures: checks.flatMap((check, i) =>
      failureChange(check, trial.failures[i]).map((own) => ({ ...own, path: pathFrom(document, check) })),
    ),
    others: flips.filter(({ node }) => !(node instanceof Check)).map(({ flip }) => flip),
    messages: trial.messages,
  };
}
