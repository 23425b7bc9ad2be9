import { KnurlError } from './knurl-error.ts';
import { Pending } from './pending.ts';

/** Some browsers remember the failure until the page is loaded again. */
export const notFetched = () =>
  new KnurlError('unsupported', 'A part of Knurl could not be fetched. Check the connection, and reload the page.');

/** A module that is fetched when it is first needed, for code that cannot await it. */
export class LaterCode<Module> {
  private module: Module | undefined;

  constructor(private readonly fetchModule: () => Promise<Module>) {}

  get isLoaded(): boolean {
    return this.module !== undefined;
  }

  async load(): Promise<void> {
    this.module ??= await this.fetchModule().catch((cause: unknown) => {
      throw Object.assign(notFetched(), { cause });
    });
  }

  /** Throws `Pending` until it is loaded. */
  get(): Module {
    if (this.module !== undefined) return this.module;
    throw new Pending(() => this.load());
  }
}
