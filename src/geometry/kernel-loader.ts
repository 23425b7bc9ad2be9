import { KnurlError } from '../errors/knurl-error.ts';
import type { KernelLoader, KernelOptions, KernelState } from './kernel.ts';
import type { OcctKernel } from './occt-kernel.ts';
import { downloadModule } from './wasm-download.ts';

const MEMORY_LIMIT = 256 * 1024 * 1024;

interface Runtime {
  module?: WebAssembly.Module;
  kernel?: OcctKernel;
  starting?: Promise<void>;
}

/** A kernel holds nothing but a cache keyed by content, so loaders with the same options can share one. */
const runtimes = new Map<string, Runtime>();

export function createKernelLoader({ wasmUrl, onState, memoryLimit = MEMORY_LIMIT }: KernelOptions = {}): KernelLoader {
  const key = `${memoryLimit} ${wasmUrl ?? ''}`;
  const runtime = runtimes.get(key) ?? {};
  runtimes.set(key, runtime);
  let state: KernelState = { phase: 'idle' };

  const report = (next: KernelState) => {
    state = next;
    onState?.(next);
  };
  const usable = () => (runtime.kernel?.wornOut ? undefined : runtime.kernel);

  async function download(): Promise<void> {
    if (wasmUrl === undefined || runtime.module) return;
    report({ phase: 'downloading', loaded: 0 });
    runtime.module = await downloadModule(wasmUrl, (loaded, total) => report({ phase: 'downloading', loaded, total }));
  }

  async function start(): Promise<void> {
    runtime.kernel = undefined;
    const downloaded = download().then(() => report({ phase: 'starting' }));
    const [code, file] = await Promise.allSettled([import('./occt-kernel.ts'), downloaded]);
    if (file.status === 'rejected') throw file.reason;
    if (code.status === 'rejected') throw code.reason;
    runtime.kernel = await code.value.OcctKernel.start(runtime.module, memoryLimit);
  }

  return {
    get state() {
      return state;
    },
    current: () => (state.phase === 'ready' ? usable() : undefined),
    async load() {
      try {
        while (!usable()) await (runtime.starting ??= start().finally(() => (runtime.starting = undefined)));
      } catch (error) {
        const message = `The geometry kernel could not be loaded: ${error instanceof Error ? error.message : String(error)}.`;
        report({ phase: 'failed', message });
        throw new KnurlError('geometry', message);
      }
      if (state.phase !== 'ready') report({ phase: 'ready' });
    },
  };
}
