import { KnurlError } from '../../errors/knurl-error.ts';
import type { SketchSolver, SketchSolverLoader } from './sketch.ts';

/** `wasmUrl` is where `planegcs.wasm` is served. Node finds it by itself. */
export function createSketchSolverLoader({ wasmUrl }: { readonly wasmUrl?: string } = {}): SketchSolverLoader {
  let solver: SketchSolver | undefined;
  let starting: Promise<void> | undefined;

  async function start(): Promise<void> {
    try {
      const { PlanegcsSolver } = await import('./planegcs-solver.ts');
      solver = await PlanegcsSolver.start(wasmUrl);
    } catch (error) {
      starting = undefined;
      const cause = error instanceof Error ? error.message : String(error);
      throw new KnurlError('geometry', `The sketch solver could not be loaded: ${cause}`);
    }
  }

  return { current: () => solver, load: () => (starting ??= start()) };
}
