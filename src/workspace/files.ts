import { KnurlError } from '../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../errors/suggestion.ts';

export const lastPartOf = (path: string) => path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** A name among the workspace's files: relative, with forward slashes, and never leading out of the workspace. */
export function fileName(written: string): string {
  const parts = written.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (parts.length === 0 || parts.includes('..') || written.length > 1024 || /\p{Cc}/u.test(written)) {
    throw new KnurlError('bad-command', `${quoted(written)} cannot be the name of a file in the workspace.`);
  }
  return parts.join('/');
}

export const sameBytes = (a: Uint8Array, b: Uint8Array) => a.length === b.length && a.every((byte, i) => byte === b[i]);

/** `name`, or else `name (2)` and so on, with the number before the ending. */
export function freeFileName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = name.replace(/(\.[^./]*)?$/, ` (${number})$&`);
  return free;
}

/** The files that commands and scripts see. They live in memory: nothing here reaches a disk. */
export class Files {
  /** Grows with every change. */
  version = 0;
  private readonly contents = new Map<string, Uint8Array>();
  private guarded = false;

  /** `fallback` is asked for a file that is not here. */
  constructor(private readonly fallback?: (name: string) => Uint8Array | undefined) {}

  get names(): string[] {
    return [...this.contents.keys()].sort();
  }

  /** By its exact name. The bytes must not be changed. */
  get(name: string): Uint8Array | undefined {
    return this.contents.get(name);
  }

  /** With no data, removes the file. */
  set(name: string, data: Uint8Array | undefined): void {
    if (this.guarded) throw new KnurlError('runtime', `${name} cannot be written while a document is being read.`);
    if (data) this.contents.set(name, data);
    else this.contents.delete(name);
    this.version++;
  }

  /** No script that runs during `work` can change a file. */
  guard<T>(work: () => T): T {
    this.guarded = true;
    try {
      return work();
    } finally {
      this.guarded = false;
    }
  }

  /** The name of the file that a path means: the same, or else one with the same last part, in any case. */
  resolve(path: string): string | undefined {
    const name = path.replaceAll('\\', '/').replace(/^\.?\//, '');
    if (this.contents.has(name)) return name;
    const last = lastPartOf(name);
    const { names } = this;
    return (
      names.find((own) => lastPartOf(own) === last) ??
      names.find((own) => lastPartOf(own).toLowerCase() === last.toLowerCase())
    );
  }

  find(path: string): Uint8Array | undefined {
    return this.contents.get(this.resolve(path) ?? '') ?? this.fallback?.(path);
  }

  require(path: string): Uint8Array {
    const data = this.find(path);
    if (data) return data;
    const hint = didYouMean(closest(path, this.names));
    throw new KnurlError('not-found', `There is no file called ${quoted(path)} in the workspace.${hint}`);
  }
}
