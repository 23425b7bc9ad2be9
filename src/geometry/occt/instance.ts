import { KnurlError } from '../../errors/knurl-error.ts';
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
      return Scope.run(this.oc, work);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) this.crashed = true;
      else if (error instanceof Error) throw error;
      else this.oc.decrementExceptionRefcount(error as Parameters<Oc['decrementExceptionRefcount']>[0]);
      throw new KnurlError('geometry', complaint);
    } finally {
      this.afterWork();
    }
  }
}
