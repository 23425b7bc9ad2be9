import { KnurlError } from '../../errors/knurl-error.ts';
import type { SketchSolver, SketchSolverLoader, SketchSolverOptions } from './sketch.ts';

/** A solver keeps nothing from one sketch to the next, so loaders share it. */
const solvers = new Map<string | undefined, SketchSolver>();

export function createSketchSolverLoader({ wasmUrl, onLoaded }: SketchSolverOptions = {}): SketchSolverLoader {
  let solver: SketchSolver | undefined;
  let starting: Promise<void> | undefined;
  let failure: KnurlError | undefined;

  async function start(): Promise<void> {
    failure = undefined;
    try {
      const { PlanegcsSolver } = await import('./planegcs-solver.ts');
      solver = solvers.get(wasmUrl) ?? (await PlanegcsSolver.start(wasmUrl));
      solvers.set(wasmUrl, solver);
    } catch (error) {
      starting = undefined;
      const cause = error instanceof Error ? error.message : String(error);
      throw (failure = new KnurlError('geometry', `The sketch solver could not be loaded: ${cause}`));
    } finally {
      onLoaded?.();
    }
  }

  return {
    get failure() {
      return failure;
    },
    current: () => solver,
    load: () => (starting ??= start()),
  };
}
