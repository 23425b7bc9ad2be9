import { z } from 'zod';
import type { Host } from '../../engine/host.ts';
import { TEXT_ENCODINGS } from '../../sheets/decode-text.ts';
import type { SheetFile } from '../../sheets/read-grid.ts';
import { readTable } from '../../sheets/read-table.ts';
import { SEPARATORS } from '../../sheets/table.ts';
import type { ReadOptions, Table } from '../../sheets/table.ts';
import { libraryToRead } from '../../sheets/workbook-library.ts';
import { remembered } from './table-data.ts';

export const orientationField = z.enum(['vertical', 'horizontal']);
export const synchronisationField = z.enum(['automatic', 'interactive', 'manual']);
export type Synchronisation = z.infer<typeof synchronisationField>;

/** How to read any file of cells. What is left out is worked out from the file. */
export const gridFields = {
  sheet: z.union([z.string(), z.int().min(1)], 'must be a name, or a number from 1').optional(),
  encoding: z.enum(TEXT_ENCODINGS).optional(),
  separator: z.enum(SEPARATORS).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
};

export const readFields = {
  ...gridFields,
  orientation: orientationField.optional(),
  headerRow: z.int().min(1).optional(),
};

/** The file that a table was read from. */
export interface TableSource {
  readonly file: string;
  readonly options: ReadOptions;
  /** Of the bytes that were read, to tell when the file has changed. */
  readonly digest?: string;
  /** The document's copy has edits that the file lacks. */
  readonly edited?: boolean;
  /** Why the file as it now stands was not taken. */
  readonly fault?: string;
}

export const digestOfBytes = remembered((bytes: Uint8Array) => {
  let [low, high] = [0x811c9dc5, bytes.length];
  for (let i = 0; i < bytes.length; i++) {
    low = Math.imul(low ^ bytes[i]!, 0x01000193);
    high = Math.imul(high ^ (low >>> 15), 0x85ebca6b);
  }
  return [high, low].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
});

export function requireFile({ files }: Host, path: string): SheetFile {
  return { bytes: files.require(path), name: files.resolve(path) ?? path };
}

/** A file that was just previewed, or read by a command that then had to wait, is not parsed again. */
const lastRead = new WeakMap<Host, { key: string; data: Table }>();

/** May throw `Pending`. */
export function readSource(host: Host, file: SheetFile, options: ReadOptions): { data: Table; source: TableSource } {
  const digest = digestOfBytes(file.bytes);
  const given = Object.entries(options).filter(([, option]) => option !== undefined);
  const key = JSON.stringify([file.name, digest, given.sort()]);
  const last = lastRead.get(host);
  const data = last?.key === key ? last.data : readTable(file, options, libraryToRead(file.bytes));
  lastRead.set(host, { key, data });
  return { data, source: { file: file.name, options, digest } };
}

/** How the workspace's file compares with what the table last read. */
export function sourceState(host: Host, { file, digest }: TableSource): 'absent' | 'same' | 'changed' {
  const bytes = host.findFile(file);
  return !bytes ? 'absent' : digestOfBytes(bytes) === digest ? 'same' : 'changed';
}
