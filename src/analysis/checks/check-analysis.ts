import { Shape } from '../../design/shape.ts';
import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Check, Severity } from '../../knowledge/check/check.ts';
import { positionAt } from '../../language/diagnostic.ts';
import { leastMargin, relativeMargin } from '../../language/trace/margin.ts';
import type { Status } from '../../model/dependent.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Link } from '../../model/settings.ts';
import { showDifference } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { showValue } from '../../units/value.ts';
import { commentOf } from '../comment.ts';
import { whyTroubled } from '../problems.ts';
import { inputsOf, upstreamOf } from '../reach.ts';
import { verdictsOfCheck } from './verdicts.ts';
import type { ConditionVerdict, Verdict } from './verdicts.ts';

export interface ConditionAnalysis {
  /** With the values of its operands: `Length (15mm) > 20mm`. */
  readonly text: string;
  readonly held: boolean;
  readonly line: number;
  /** What there is to spare, or if negative what is lacking: in SI, as a fraction of the limit, and for reading. */
  readonly margin?: { readonly value: number; readonly relative: number; readonly text: string };
}

export interface ItemAnalysis {
  /** What the for-all variables stood for. */
  readonly objects: readonly string[];
  readonly passed: boolean;
  readonly conditions: readonly ConditionAnalysis[];
}

export interface CheckAnalysis {
  readonly path: string;
  readonly status: Status;
  /** The objects that fail a for-all check. */
  readonly failures: readonly string[];
  readonly severity: Severity;
  readonly message: string;
  readonly body: string;
  readonly forAll: string;
  readonly comment: string;
  readonly urls: readonly Link[];
  readonly correction?: string;
  /** Why it could not run. */
  readonly reason?: string;
  /** One for each combination of objects, or just one without for-all variables. None if it did not run. */
  readonly items: readonly ItemAnalysis[];
  /** The parameters that it names. */
  readonly parameters: readonly { readonly path: string; readonly text: string; readonly drivenBy?: string }[];
  /** The geometry that a failure is about. */
  readonly features: readonly string[];
}

export function checksOf(document: Document): Check[] {
  return document.indexed('check').size === 0
    ? []
    : (document.subtree().filter(({ kind }) => kind === 'check') as Check[]);
}

/** The objects of each failure. A check without for-all variables fails with none. */
export const failuresOf = ({ status, failures }: Check) =>
  status !== 'failed' ? [] : failures.length > 0 ? failures : [[]];

function shapeOwning(node: Node | undefined): Shape | undefined {
  return !node || node instanceof Shape ? node : shapeOwning(node.parent);
}

/** The failing objects, or else the nearest geometry behind what the check reads. */
function featuresAtFault(check: Check): Shape[] {
  if (check.status !== 'failed') return [];
  const nodes =
    check.failures.length > 0
      ? check.failures.flat()
      : upstreamOf(inputsOf(check), { stopsAt: (node) => shapeOwning(node) !== undefined });
  return [...new Set(nodes.flatMap((node) => shapeOwning(node) ?? []))];
}

function analyseCondition(condition: ConditionVerdict, source: string, display: DisplayOptions): ConditionAnalysis {
  const { held, offset, margins } = condition;
  const described = { text: condition.text(), held, line: positionAt(source, offset).line };
  const least = leastMargin(margins);
  // It may fail for a reason that has no size, such as a feature that is switched off.
  if (least?.held !== held || (held && least.equality)) return described;
  const value = least.equality ? -Math.abs(least.value) : least.value;
  const text = showDifference(value, least.type, display);
  return { ...described, margin: { value, relative: relativeMargin(least), text } };
}

function verdictsOrSaved(host: Host, check: Check): Verdict[] {
  if (check.status !== 'ok' && check.status !== 'failed') return [];
  try {
    return verdictsOfCheck(host, check);
  } catch (error) {
    if (!(error instanceof KnurlError)) throw error;
    // It asks a question, or needs a kernel that cannot be had. The stored result still holds.
    if (check.forAll.trim() === '') return [{ objects: [], passed: check.status === 'ok', conditions: [] }];
    return check.failures.map((objects) => ({ objects, passed: false, conditions: [] }));
  }
}

const pathsOf = (nodes: readonly Node[]) => [...new Set(nodes)].map(({ path }) => path);

/** May throw `Pending`, if the check measures a solid. */
export function analyseCheck(host: Host, check: Check): CheckAnalysis {
  const { path, status, severity, message, forAll, script, settings, correction } = check;
  return {
    path,
    status,
    failures: status === 'failed' ? pathsOf(check.failures.flat()) : [],
    severity,
    message,
    body: script.source,
    forAll,
    comment: commentOf(check, host.options) ?? '',
    urls: structuredClone(settings.urls ?? []),
    ...(correction && { correction: correction.script.source }),
    ...(check.troubled && { reason: whyTroubled(check) }),
    items: verdictsOrSaved(host, check).map(({ objects, passed, conditions }) => ({
      objects: objects.map((object) => object.path),
      passed,
      conditions: conditions.map((condition) => analyseCondition(condition, script.source, host.options)),
    })),
    parameters: script.reads
      .filter((node) => node instanceof Parameter)
      .map((parameter) => ({
        path: parameter.path,
        text: showValue(parameter.boxedValue, host.options),
        ...(parameter.driver && { drivenBy: parameter.driver.path }),
      })),
    features: pathsOf(featuresAtFault(check)),
  };
}
