import init from 'replicad-opencascadejs';
import { BuiltSolid } from './built-solid.ts';
import type { Build, Kernel } from './kernel.ts';
import { Instance } from './occt/instance.ts';
import type { Oc } from './occt/scope.ts';
import type { Step } from './recipe.ts';
import { StepCache } from './step-cache.ts';

function instantiate(module: WebAssembly.Module | undefined): Promise<Oc> {
  const quiet = { print: () => undefined, printErr: () => undefined };
  if (!module) return init(quiet);
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => {
      WebAssembly.instantiate(module, imports).then(receive).catch(reject);
    };
    init({ ...quiet, instantiateWasm }).then(resolve, reject);
  });
}

export class OcctKernel implements Kernel {
  /** Set once the instance should be replaced, and never in the middle of a synchronous run. */
  wornOut = false;
  private readonly instance: Instance;
  private readonly cache: StepCache;
  private ceiling?: number;
  private reviewing = false;

  static async start(module: WebAssembly.Module | undefined, memoryLimit: number): Promise<OcctKernel> {
    return new OcctKernel(await instantiate(module), memoryLimit);
  }

  private constructor(
    oc: Oc,
    private readonly memoryLimit: number,
  ) {
    this.instance = new Instance(oc, () => this.reviewLater());
    this.cache = new StepCache(this.instance);
  }

  get memoryBytes(): number {
    return this.instance.memoryBytes;
  }

  build(steps: readonly Step[]): Build {
    const { last, failure } = this.cache.build(steps);
    return {
      ...(last && { solid: new BuiltSolid(last.key, steps.slice(0, last.count), this.cache, this.instance) }),
      ...(failure && { failure }),
    };
  }

  private reviewLater(): void {
    if (this.reviewing) return;
    this.reviewing = true;
    queueMicrotask(() => {
      this.reviewing = false;
      // A design that needs most of the limit by itself would otherwise get a new instance for every command.
      this.ceiling ??= Math.max(this.memoryLimit, Math.min(1.25 * this.memoryBytes, 3 * this.memoryLimit));
      this.wornOut = this.instance.crashed || this.memoryBytes > this.ceiling;
    });
  }
}
