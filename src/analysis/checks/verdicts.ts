import type { Host } from '../../engine/host.ts';
import type { Check } from '../../knowledge/check/check.ts';
import { forEachCombination } from '../../knowledge/script/for-all.ts';
import { analyse } from '../../language/analyse.ts';
import type { Analysis } from '../../language/analyse.ts';
import { annotate, forEachStatement } from '../../language/trace/annotate.ts';
import { marginsOf } from '../../language/trace/margin.ts';
import type { Margin } from '../../language/trace/margin.ts';
import type { Observation } from '../../language/trace/tracer.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { watchScript } from '../watch-script.ts';

export interface ConditionVerdict {
  readonly held: boolean;
  /** Where it starts in the script. */
  readonly offset: number;
  readonly margins: readonly Margin[];
  /** With the values of its operands. */
  text(): string;
}

/** How one combination of objects fared. A check without for-all variables has one, of no objects. */
export interface Verdict {
  readonly objects: readonly Node[];
  readonly passed: boolean;
  readonly conditions: readonly ConditionVerdict[];
}

/** A condition in a loop may be met very often. */
const MOST_CONDITIONS = 200;

/** Runs conditions on the document as it is, and notes the values. Throws if they cannot run. */
export function verdictsOf(host: Host, document: Document, analysis: Analysis, forAll = ''): Verdict[] {
  const ends = new Map<number, number>();
  forEachStatement(analysis.syntax, ({ kind, start, end }) => void (kind === 'expression' && ends.set(start, end)));
  let conditions: ConditionVerdict[] = [];
  const observed = (observation: Observation) => {
    const { expression, value } = observation;
    if (ends.get(expression.start) !== expression.end || typeof value !== 'boolean') return;
    if (conditions.length >= MOST_CONDITIONS && (value || conditions.length >= 2 * MOST_CONDITIONS)) return;
    const text = () => annotate(analysis, expression, [observation], host.options);
    conditions.push({ held: value, offset: expression.start, margins: marginsOf(observation), text });
  };
  return watchScript(host, document, analysis, { observed }, (run, perform) => {
    const verdicts: Verdict[] = [];
    forEachCombination(run, forAll, (inputs, objects) => {
      conditions = [];
      verdicts.push({ objects, passed: perform(inputs) === true, conditions });
    });
    return verdicts;
  });
}

export function verdictsOfCheck(host: Host, check: Check): Verdict[] {
  check.script.requireProgram();
  const analysis = analyse(check.script.source, check.form(host.dictionary), host.scope(check.document));
  return verdictsOf(host, check.document, analysis, check.forAll);
}
