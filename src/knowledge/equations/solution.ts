import { counted } from '../../errors/counted.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { solveSystem } from '../../numeric/equations/solve.ts';
import { imbalanceOf } from '../../numeric/equations/structure.ts';
import type { Vector } from '../../numeric/vectors.ts';
import type { Equation, EquationSystem } from './equation-system.ts';

export interface SolverOptions {
  /** How small each residual must be beside its terms. */
  readonly precision: number;
  /** In seconds. */
  readonly maxSeconds: number;
}

function failure(reason: string, equations: readonly Equation[], sentence: (names: string) => string): KnurlError {
  const names = listed(
    equations.map(({ text }) => `"${text.length > 90 ? `${text.slice(0, 87)}…` : text}"`),
    4,
  );
  return new KnurlError('runtime', sentence(names), { reason, line: equations[0]?.line, column: equations[0]?.column });
}

function requireBalance({ equalities, unknowns }: EquationSystem): void {
  const { surplus, undetermined } = imbalanceOf(
    equalities.map(({ residual }) => residual.unknowns),
    unknowns.length,
  );
  const named = (positions: readonly number[]) => listed(positions.map((j) => unknowns[j]!.path));
  const totals = `${counted(equalities.length, 'equation')} for ${counted(unknowns.length, 'unknown')}`;
  const lacking = undetermined.length > 0 ? ` Too few equations settle ${named(undetermined)}.` : '';
  if (surplus) {
    const unknown = surplus.unknowns.length === 0 ? 'no unknown' : `only ${named(surplus.unknowns)}`;
    const atFault = surplus.equations.map((i) => equalities[i]!);
    throw failure(
      'too-many-equations',
      atFault,
      (names) => `Too many equations (${totals}): there is ${unknown} to solve for in ${names}.${lacking}`,
    );
  }
  if (undetermined.length === 0) return;
  const involved = equalities.filter(({ residual }) => residual.unknowns.some((j) => undetermined.includes(j)));
  const within = (names: string) => (names === '' ? 'no equation settles' : `${names} cannot settle all of`);
  throw failure(
    'too-few-equations',
    involved,
    (names) =>
      `Too few equations (${totals}): ${within(names)} ${named(undetermined)}. Add one, or make an unknown constant.`,
  );
}

/** The values of the unknowns. Throws, naming the equations at fault, when there is no single solution. */
export function solutionOf(system: EquationSystem, { precision, maxSeconds }: SolverOptions): Vector {
  requireBalance(system);
  if (system.unknowns.length === 0) throw new KnurlError('runtime', 'There is no equation to solve.');
  const deadline = Date.now() + 1000 * maxSeconds;
  let solution;
  try {
    const { start, sizes, equations, inequalities } = system;
    solution = solveSystem(
      { start, sizes, equations, inequalities, outOfTime: () => Date.now() > deadline },
      precision,
    );
  } finally {
    system.restore();
  }
  if (solution.outcome === 'solved') return solution.x;
  const inTime = Date.now() > deadline ? ` in ${maxSeconds} s` : '';
  const sentences = {
    redundant: (names: string) =>
      `The system is singular, with endlessly many solutions: ${names} ${solution.atFault.length > 1 ? 'say the same thing' : 'settles nothing'}.`,
    contradictory: (names: string) => `The system is singular and has no solution: ${names} contradict each other.`,
    excluded: (names: string) => `No solution was found${inTime} that meets ${names}.`,
    undefined: (names: string) =>
      `No solution was found${inTime}: there is no value for ${names} at any point that was tried.`,
    asymptotic: (names: string) =>
      `No solution was found${inTime}: ${names} can be met only by letting an unknown grow without end.`,
    unsolved: (names: string) => `No solution was found${inTime}. The nearest miss does not meet ${names}.`,
  };
  const pool = solution.outcome === 'excluded' ? system.bounds : system.equalities;
  throw failure(
    solution.outcome,
    solution.atFault.map((i) => pool[i]!),
    sentences[solution.outcome],
  );
}
