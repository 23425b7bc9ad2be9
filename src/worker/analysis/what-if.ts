import { whatIf as tryChanges, withChanges } from '../../analysis/inspector/what-if.ts';
import type {
  Changes,
  FailureChange,
  ParameterChange,
  StatusChange,
  WhatIf,
} from '../../analysis/inspector/what-if.ts';
import { bodiesOf } from '../../design/body/body.ts';
import type { Mesh } from '../../geometry/kernel.ts';
import type { Document } from '../../model/document.ts';
import { findFrom } from '../../model/linked-documents.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf, nodesOf } from '../lookup.ts';
import { orRefusal } from '../refusal.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { parameterRow, parameters } from '../views/parameters.ts';
import type { ParameterRow } from '../views/parameters.ts';
import { withAnswers } from './supposed-answers.ts';
import type { SupposedAnswers, SupposedQuestion } from './supposed-answers.ts';

/** Values as typed, by the id of their parameter, which outlasts a rename. */
export type Suppositions = Readonly<Record<string, string>>;

interface Case {
  readonly step: Suppositions;
  readonly answers?: SupposedAnswers;
}

export interface ValueRow {
  readonly node: NodeReference;
  readonly driver?: NodeReference;
  /** In the document, at the step before, and at this step. */
  readonly initial: string;
  readonly old: string;
  readonly new: string;
  /** From the initial value to the new one, as a fraction of the first. */
  readonly change?: number;
}

export interface FlipRow extends StatusChange {
  readonly node: NodeReference;
}

export interface FailureRow extends FailureChange {
  readonly node: NodeReference;
}

export interface Preview {
  /** What Apply would set, by path. */
  readonly changes: Readonly<Record<string, string>>;
  readonly values: readonly ValueRow[];
  readonly valueCount: number;
  /** The checks first. */
  readonly flips: readonly FlipRow[];
  readonly flipCount: number;
  readonly failures: readonly FailureRow[];
  readonly messages: WhatIf['messages'];
  readonly questions: readonly SupposedQuestion[];
}

const MOST_ROWS = 300;
const MOST_OFFERED = 40;

/** A parameter that has been deleted since drops out. */
function byPath(session: Session, suppositions: Suppositions) {
  const entries = Object.entries(suppositions).flatMap(([id, value]) => {
    const node = nodeOf(session, id);
    return node ? [[node.path, value] as const] : [];
  });
  return Object.fromEntries(entries) satisfies Changes;
}

/** The chosen parameters, then other free ones that match the search. */
export function whatIfInputs(session: Session, { ids, search }: { ids: readonly string[]; search: string }) {
  const chosen = nodesOf(session, ids).filter((node) => node instanceof Parameter);
  const { rows, total } = parameters(session, { search, only: 'free', start: 0, count: MOST_OFFERED });
  const inputs: ParameterRow[] = [
    ...chosen.map((parameter) => parameterRow(session, parameter)),
    ...rows.filter(({ id }) => !ids.includes(id)),
  ];
  return { inputs, more: total - rows.length };
}

const reading = <T>(session: Session, { step, answers = {} }: Case, read: () => T) =>
  orRefusal(() => withAnswers(session, answers, () => withChanges(session, byPath(session, step), read))[0]);

export function whatIfRefusal(session: Session, supposed: Case): string | undefined {
  return reading(session, supposed, () => undefined)?.refusal;
}

function relativeChange({ before, after }: ParameterChange): number | undefined {
  // Beside a value that is ten thousand times larger, the first is as good as 0, and a percentage says nothing.
  const isMeasurable =
    typeof before === 'number' && typeof after === 'number' && Math.abs(after) < 1e4 * Math.abs(before);
  return isMeasurable ? (after - before) / Math.abs(before) : undefined;
}

/** A node that only the trial has keeps its own name and path, and leads to the nearest node above it that exists. */
function referenceAt(document: Document, path: string): NodeReference {
  const node = findFrom(document, path);
  if (node) return referenceTo(node);
  const cut = path.lastIndexOf('\\');
  const above = cut < 0 ? referenceTo(document) : referenceAt(document, path.slice(0, cut));
  return { ...above, name: path.slice(cut + 1), path };
}

export function whatIf(session: Session, { step, previous, answers = {} }: Case & { previous: Suppositions }) {
  const { activeDocument: document } = session;
  if (!document || Object.keys({ ...step, ...previous }).length === 0) return undefined;
  const attempt = (suppositions: Suppositions) =>
    withAnswers(session, answers, () => tryChanges({ host: session, document }, byPath(session, suppositions)));
  const at = (path: string) => referenceAt(document, path);
  const keyed = (changes: readonly ParameterChange[]) => new Map(changes.map((change) => [change.path, change]));
  return orRefusal((): Preview => {
    const earlier = Object.keys(previous).length > 0 ? orRefusal(() => attempt(previous)[0].parameters) : [];
    const [{ parameters: changed, checks, failures, others, messages }, questions] = attempt(step);
    const [olds, news] = [keyed('refusal' in earlier ? [] : earlier), keyed(changed)];
    // A rule may make a parameter that the document does not have.
    const all = [...new Map([...news, ...olds]).values()].filter(({ path }) => findFrom(document, path));
    const values = all.slice(0, MOST_ROWS).map(({ path, beforeText: initial, drivenBy }): ValueRow => {
      const now = news.get(path);
      return {
        node: at(path),
        driver: drivenBy === undefined ? undefined : at(drivenBy),
        initial,
        old: olds.get(path)?.afterText ?? initial,
        new: now?.afterText ?? initial,
        change: now && relativeChange(now),
      };
    });
    const flips = [...checks, ...others];
    return {
      changes: byPath(session, step),
      values,
      valueCount: all.length,
      flips: flips.slice(0, MOST_ROWS).map((flip) => ({ ...flip, node: at(flip.path) })),
      flipCount: flips.length,
      failures: failures.slice(0, MOST_ROWS).map((change) => ({ ...change, node: at(change.path) })),
      messages: messages.slice(0, MOST_ROWS),
      questions: questions.slice(0, MOST_ROWS),
    };
  });
}

/** The bodies that would be different. One that could not be built has none. */
export function ghosts(session: Session, supposed: Case): { id: string; path: string; key: string; mesh: Mesh }[] {
  const { activeDocument: document } = session;
  if (!document || Object.keys(supposed.step).length === 0) return [];
  const present = new Set(bodiesOf(document).map((body) => body.build(session).solid?.key));
  const answer = reading(session, supposed, () =>
    bodiesOf(document).flatMap((body) => {
      const { solid, failure } = body.build(session);
      return body.shown && solid && !failure && !present.has(solid.key)
        ? { id: body.id, path: body.path, key: solid.key, mesh: solid.mesh() }
        : [];
    }),
  );
  return 'refusal' in answer ? [] : answer;
}
