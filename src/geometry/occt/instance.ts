import { refuse } from '../inputs.ts';
import { type Oc, Scope } from './scope.ts';

/** Runs work on one OpenCascade instance, and turns what it throws into refusals. */
export class Instance {
  /** After a trap the instance's memory cannot be trusted. */
  crashed = false;

  constructor(
    readonly oc: Oc,
    private readonly afterWork: () => void,
  ) {}

  get memoryBytes(): number {
    return this.oc.wasmMemory.buffer.byteLength;
  }

  run<T>(complaint: string, work: (scope: Scope) => T): T {
    try {
      return Scope.run(this.oc, (scope) => scope.attempt(complaint, () => work(scope)));
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      this.crashed = true;
      refuse(complaint);
    } finally {
      this.afterWork();
    }
  }
}
