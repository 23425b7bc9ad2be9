import { DIMENSIONLESS } from '../../units/dimension.ts';
import { inherits, NUMBER } from '../types.ts';
import type { Type } from '../types.ts';

/** In the order that settles ties. */
const KINDS = [
  'unit',
  'choice',
  'variable',
  'keyword',
  'parameter',
  'attribute',
  'node',
  'method',
  'function',
  'constant',
  'type',
] as const;

export interface Completion {
  readonly label: string;
  readonly kind: (typeof KINDS)[number];
  readonly insert: string;
  /** Goes after the caret: the bracket that closes a call. */
  readonly closing?: string;
  /** A value, a type or a signature. */
  readonly detail: string;
  readonly help?: string;
}

export interface Candidate {
  readonly kind: Completion['kind'];
  /** As a `Matcher` grades it. */
  readonly grade: number;
  readonly type?: Type;
  /** How many levels down the tree it lies. */
  readonly depth?: number;
  /** Only the best are worth describing. */
  readonly describe: () => Omit<Completion, 'kind'>;
}

export const MOST_COMPLETIONS = 100;

/** From 0 to 3. */
function misfit(type: Type | undefined, wanted: Type | undefined): number {
  if (!wanted || wanted.kind === 'any' || type === wanted) return 0;
  if (!type) return 2;
  if (type.kind === 'number' && wanted.kind === 'number') {
    if (wanted === NUMBER) return 0;
    if (type === NUMBER || type.dimension === wanted.dimension) return 0.5;
    return type.dimension === DIMENSIONLESS ? 1.5 : 2;
  }
  if (type.kind === 'object' && wanted.kind === 'object') return inherits(type, wanted) ? 0 : 2;
  // A condition often starts with a number, and a path with an object.
  if (type.kind === 'number' && wanted.kind === 'boolean') return 0.5;
  return type.kind === 'any' || type.kind === 'object' ? 2 : 3;
}

/** A name that is typed in full comes first, so that Enter never swaps it for another. */
export function bestOf(candidates: readonly Candidate[], wanted: Type | undefined): Completion[] {
  const penalty = ({ grade, type }: Candidate) => (grade < 2 ? grade - 10 : grade * 1.25 + misfit(type, wanted));
  return candidates
    .map((candidate) => ({ candidate, penalty: penalty(candidate), order: KINDS.indexOf(candidate.kind) }))
    .sort((a, b) => a.penalty - b.penalty || a.order - b.order || (a.candidate.depth ?? 0) - (b.candidate.depth ?? 0))
    .slice(0, MOST_COMPLETIONS)
    .map(({ candidate }) => ({ kind: candidate.kind, ...candidate.describe() }));
}
