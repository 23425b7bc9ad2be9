import { Body } from '../../design/body/body.ts';
import type { Computation } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { inTrial } from '../../engine/trial.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Check } from '../../knowledge/check/check.ts';
import { DesignTable } from '../../knowledge/table/design-table.ts';
import { numberIn } from '../../language/run/values.ts';
import { leastMargin, relativeMargin } from '../../language/trace/margin.ts';
import { pathFrom } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { INTEGER } from '../../units/number-type.ts';
import { displayUnit, showDifference } from '../../units/show.ts';
import { nearlyEqual } from '../../units/tolerance.ts';
import { toDouble } from '../../units/rational.ts';
import { boxed, identical, showValue } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { verdictsOfCheck } from '../checks/verdicts.ts';
import { forceUpdate, Survey } from '../findings.ts';
import { searchesFor } from '../made-nodes.ts';
import { inputsOf, upstreamOf } from '../reach.ts';

export interface InputEffect {
  readonly path: string;
  readonly text: string;
  readonly locked: boolean;
  /** Absent if no trial of it could be made. */
  readonly trial?: {
    /** The value that was tried, and what the result then was. */
    readonly input: string;
    readonly result: string;
    /** The relative change of the result for the relative change of the input: 2 for an area against its side. */
    readonly effect: number;
    /** It was switched to another choice, which counts as a change of 100%. */
    readonly switched: boolean;
  };
}

/** Each trial is a whole update, perhaps of the solid too. */
const MOST_MEASURED = 100;
/** A small step gives the slope. The larger ones find the thresholds of rules. */
const STEPS = [0.01, -0.01, 0.1, -0.1, 0.5, -0.5, 1, 9];

interface Probe {
  readonly value: Value;
  /** Relative to the present value. Absent for a switch. */
  readonly step?: number;
}

function probesOf(host: Host, input: Parameter): Probe[] {
  const { value, valueType, settings, parent } = input;
  if (typeof value === 'boolean') return [{ value: !value }];
  if (parent instanceof DesignTable && typeof value === 'number')
    return [value + 1, value - 1].filter((row) => row > 0).map((row) => ({ value: row }));
  const others = (settings.values ?? []).filter((allowed) => allowed !== value);
  if (typeof value !== 'number' || valueType.kind !== 'number') return others.map((other) => ({ value: other }));
  // A body's density of 0 stands for that of its material, so 1kg_m3 would be no small step up.
  if (value === 0 && parent instanceof Body && input.name === 'Density') return [];
  if (value === 0) {
    // No change is small beside 0, so any counts as a switch.
    const unit = settings.step ?? toDouble(displayUnit(valueType, host.options).factor);
    return (settings.values ? others : [unit, -unit, 10 * unit]).map((tried) => ({ value: tried }));
  }
  const size = Math.abs(value);
  const moved = (step: number) =>
    value + (valueType === INTEGER ? Math.sign(step) * Math.ceil(Math.abs(step) * size) : step * size);
  const nearest = (others as number[]).toSorted((a, b) => Math.abs(a - value) - Math.abs(b - value));
  return (settings.values ? nearest : [...new Set(STEPS.map(moved))]).map((tried) => ({
    value: tried,
    step: (tried - value) / size,
  }));
}

interface Reading {
  readonly value: Value;
  readonly text: string;
}

/** A check is judged by its least margin, where it has one. */
function readingOf(host: Host, target: Parameter | Check): Reading | undefined {
  if (target instanceof Parameter) {
    return target.driver?.troubled || !target.attached
      ? undefined
      : { value: target.boxedValue, text: showValue(target.boxedValue, host.options) };
  }
  if (target.troubled || !target.attached) return undefined;
  const margin = leastMargin(
    verdictsOfCheck(host, target).flatMap(({ conditions }) => conditions.flatMap(({ margins }) => margins)),
  );
  const passed = target.status === 'ok';
  if (margin?.held !== passed) return { value: passed, text: passed ? 'passed' : 'failed' };
  return { value: relativeMargin(margin), text: `margin ${showDifference(margin.value, margin.type, host.options)}` };
}

function relativeChange(target: Node, before: Value, after: Value): number {
  const [a, b] = [numberIn(before)?.value, numberIn(after)?.value];
  if (a === undefined || b === undefined) return identical(before, after) ? 0 : 1;
  if (nearlyEqual(a, b)) return 0;
  return target instanceof Check ? b - a : (b - a) / (Math.abs(a) || Math.abs(b));
}

/** The free parameters behind a result, the most telling first. */
export function howTo(
  { host, document }: Pick<Transaction, 'host' | 'document'>,
  target: Parameter | Check,
): InputEffect[] {
  const { deferred, makers } = new Survey(host, document);
  const readWith = (input?: Parameter, value?: Value) => {
    try {
      return inTrial(host, (trial) => {
        input?.requireAllowed(value!);
        if (input) trial.overwrite(input, value!);
        forceUpdate(trial, deferred);
        trial.settle();
        return readingOf(host, target);
      });
    } catch (error) {
      if (error instanceof KnurlError) return undefined;
      throw error;
    }
  };
  const present = readWith();
  const measure = (input: Parameter): InputEffect['trial'] => {
    let first: InputEffect['trial'];
    for (const { value, step } of present ? probesOf(host, input) : []) {
      const reading = readWith(input, value);
      if (!reading) continue;
      const effect = relativeChange(target, present!.value, reading.value) / (step ?? 1) + 0;
      const trial = {
        input: showValue(boxed(value, input.valueType), host.options),
        result: reading.text,
        effect,
        switched: step === undefined,
      };
      // Solids are measured to about nine digits.
      if (Math.abs(effect) > 1e-6) return trial;
      first ??= { ...trial, effect: 0 };
    }
    return first;
  };
  const withMakers = (driver: Computation) =>
    [driver, ...makers.filter((maker) => maker === driver.maker || searchesFor(host, driver, maker))].flatMap(inputsOf);
  const start = target instanceof Check ? target.result : target;
  const behind = upstreamOf([start], { behind: withMakers }).map(({ original }) => original);
  const inputs = [...new Set(behind)].filter((node) => node instanceof Parameter && !node.driver) as Parameter[];
  const effects = inputs.map((input, i): InputEffect => {
    const { locked, constant } = input.settings;
    const trial = i < MOST_MEASURED ? measure(input) : undefined;
    return {
      path: pathFrom(document, input),
      text: showValue(input.boxedValue, host.options),
      locked: Boolean(locked ?? constant),
      ...(trial && { trial }),
    };
  });
  // Among equals, a value to adjust is better advice than a feature to switch off.
  const weight = ({ trial }: InputEffect) => (trial ? Math.abs(trial.effect) * (trial.switched ? 0.999 : 1) : 1e-9);
  return effects.sort((a, b) => weight(b) - weight(a));
}
