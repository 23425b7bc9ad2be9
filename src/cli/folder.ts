import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { lastPartOf } from '../workspace/files.ts';

/** A document in a home folder must not start a search of the whole disk. */
const MOST_FOLDERS = 2000;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'part of its path is no folder',
  EACCES: 'permission is denied',
  EEXIST: 'a file has that name',
  EISDIR: 'it is a folder',
};

export function refusal(path: string, verb: string, error: unknown): KnurlError {
  if (error instanceof KnurlError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new KnurlError(
    code === 'ENOENT' ? 'not-found' : 'bad-file',
    `${path} cannot be ${verb}: ${CAUSES[code] ?? message}.`,
  );
}

/** A file that the user named. */
export function readInput(path: string): Uint8Array<ArrayBuffer> {
  try {
    enforceLimit('fileBytes', statSync(path).size, path);
    return readFileSync(path);
  } catch (error) {
    throw refusal(path, 'read', error);
  }
}

/** The files in one folder and below. No path and no symbolic link leads out of it. */
export class Folder {
  private readonly root: string;
  private readonly found = new Map<string, Uint8Array | undefined>();
  private listing: string[] | undefined;

  constructor(path: string) {
    this.root = realpathSync(path);
  }

  /** The real path of a file that lies within. */
  locate(name: string): string | undefined {
    try {
      const real = realpathSync(join(this.root, name));
      return this.holds(real) && statSync(real).isFile() ? real : undefined;
    } catch {
      return undefined;
    }
  }

  /** By its path from here, or else by its last part: the nearest first, and in any case if need be. */
  readonly find = (path: string): Uint8Array | undefined => {
    if (!this.found.has(path)) {
      const real = this.locate(path.replaceAll('\\', '/')) ?? this.search(lastPartOf(path));
      this.found.set(path, real === undefined ? undefined : readInput(real));
    }
    return this.found.get(path);
  };

  /** The file is whole or as it was, whenever the program is stopped. */
  write(name: string, data: Uint8Array): void {
    const path = join(this.root, name);
    try {
      let existing = dirname(path);
      while (!existsSync(existing)) existing = dirname(existing);
      if (!this.holds(realpathSync(existing))) throw new Error('a link leads out of the folder');
      mkdirSync(dirname(path), { recursive: true });
      const draft = `${path}.${process.pid}.tmp`;
      writeFileSync(draft, data, { flag: 'wx' });
      try {
        renameSync(draft, path);
      } finally {
        rmSync(draft, { force: true });
      }
    } catch (error) {
      throw refusal(name, 'written', error);
    }
  }

  private holds(real: string): boolean {
    const way = relative(this.root, real);
    return !isAbsolute(way) && way.split(sep)[0] !== '..';
  }

  private search(last: string): string | undefined {
    const names = (this.listing ??= this.list());
    const alike = names.filter((name) => lastPartOf(name).toLowerCase() === last.toLowerCase());
    const exact = alike.filter((name) => lastPartOf(name) === last);
    return [...exact, ...alike].map((name) => this.locate(name)).find((real) => real !== undefined);
  }

  private list(): string[] {
    const [folders, files]: [string[], string[]] = [[''], []];
    for (const folder of folders) {
      try {
        const entries = readdirSync(join(this.root, folder), { withFileTypes: true });
        for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
          const { name } = entry;
          if (!entry.isDirectory()) files.push(join(folder, name));
          else if (folders.length < MOST_FOLDERS && !/^(\.|node_modules$)/.test(name)) folders.push(join(folder, name));
        }
      } catch {
        // A folder that cannot be read holds nothing to find.
      }
    }
    return files;
  }
}
