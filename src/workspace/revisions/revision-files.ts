import type { Files } from '../files.ts';
import { fromPortableName, toPortableName } from '../portable-name.ts';

/** A revision is an ordinary document among the workspace's files. All else about it is in the name of that file. */
export interface Revision {
  readonly file: string;
  /** The name that its document had. */
  readonly document: string;
  /** Counted from 1 for each document. */
  readonly number: number;
  readonly name: string;
  /** ISO 8601, in UTC. */
  readonly time?: string;
}

const REVISION_FILE = /^revisions\/([^/]+)\/(\d+) (?:\[(\d{4}-\d\d-\d\dT\d\d\.\d\d\.\d\dZ)\] )?([^/]+)\.knurl$/;

export function revisionOf(file: string): Revision | undefined {
  const [, document, number, time, name] = REVISION_FILE.exec(file) ?? [];
  if (document === undefined || name === undefined) return undefined;
  return {
    file,
    document: fromPortableName(document),
    number: Number(number),
    name: fromPortableName(name),
    time: time?.replaceAll('.', ':'),
  };
}

/** By document, and the newest first. */
export function revisionsIn(files: Files): Revision[] {
  return files.names
    .flatMap((name) => revisionOf(name) ?? [])
    .sort((a, b) => a.document.localeCompare(b.document, 'en') || b.number - a.number);
}

export function nextRevisionFile(files: Files, { document, name, time }: Omit<Revision, 'file' | 'number'>): string {
  const number = (revisionsIn(files).find((revision) => revision.document === document)?.number ?? 0) + 1;
  const stamp = time ? `[${new Date(time).toISOString().slice(0, 19).replaceAll(':', '.')}Z] ` : '';
  return `revisions/${toPortableName(document)}/${number} ${stamp}${toPortableName(name)}.knurl`;
}
