import { Computation, driverOf } from '../engine/computation.ts';
import type { Condition, Problem } from '../engine/computation.ts';
import type { Status } from '../model/dependent.ts';
import type { Document } from '../model/document.ts';
import { pathFrom, withContents } from '../model/linked-documents.ts';
import { inputsOf } from './reach.ts';

export interface ListedProblem extends Problem {
  readonly path: string;
  readonly status: Status;
}

/** The computation at the root of another's trouble. `known` keeps a long stale chain from being walked again and again. */
function causeOf(start: Computation, known: Map<Computation, Computation>): Computation {
  const chain = [start];
  let cause = start;
  for (;;) {
    const inputs = cause.problem || known.has(cause) ? [] : inputsOf(cause);
    const next = inputs.map(driverOf).find((driver) => driver?.troubled && driver !== cause);
    if (!next) break;
    chain.push((cause = next));
  }
  cause = known.get(cause) ?? cause;
  for (const link of chain) known.set(link, cause);
  return cause;
}

/** Why a computation is in error or stale, in a sentence. */
export function whyTroubled(computation: Computation, known = new Map<Computation, Computation>()): string {
  const cause = causeOf(computation, known);
  if (cause === computation) return cause.problem?.message ?? 'It waits for an update.';
  if (cause.status === 'error') return `It depends on ${cause.path}, which is in error.`;
  return cause.problem?.message ?? `It depends on ${cause.path}, which waits for an update.`;
}

const RANKS: Readonly<Partial<Record<Status, number>>> = { error: 0, stale: 1 };

/** Every error, stale relation and warning, the gravest first. */
export function problemsOf(document: Document, conditionOf: (node: Computation) => Condition): ListedProblem[] {
  const known = new Map<Computation, Computation>();
  const problems = withContents(document)
    .flatMap((own) => own.subtree())
    .flatMap((node): ListedProblem[] => {
      if (!(node instanceof Computation)) return [];
      const { status, problems: own } = conditionOf(node);
      const unexplained = node.status === 'stale' && !node.problem;
      const waiting: Problem[] = unexplained ? [{ severity: 'warning', message: whyTroubled(node, known) }] : [];
      return [...waiting, ...own].map((problem) => ({ path: pathFrom(document, node), status, ...problem }));
    });
  const rank = ({ status, severity }: ListedProblem) => (severity === 'error' ? -1 : (RANKS[status] ?? 2));
  return problems.sort((a, b) => rank(a) - rank(b));
}
