import type * as Xlsx from 'xlsx';
import { KnurlError } from '../errors/knurl-error.ts';
import { Pending } from '../errors/pending.ts';
import type { WorkbookFormat } from './table.ts';

export type WorkbookLibrary = Pick<typeof Xlsx, 'read' | 'write' | 'utils'> & {
  readonly SSF: { is_date(format: string): boolean; format(format: string, value: number): string };
};

/** The library is large, so it is fetched only when a workbook is met. */
export function loadWorkbookLibrary(): Promise<WorkbookLibrary> {
  return import('xlsx');
}

export function isZip([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && (third === 3 || third === 5);
}

/** Whether reading or editing these bytes needs the library. The content decides, since names often lie. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || [0xd0, 0xcf, 0x11, 0xe0].every((byte, index) => bytes[index] === byte);
}

/** The workbook format that a file of this name is written in, which needs the library; nothing for text. */
export function workbookFormatOf(fileName: string): WorkbookFormat | undefined {
  return (['xlsx', 'xls', 'ods'] as const).find((format) => fileName.toLowerCase().endsWith(`.${format}`));
}

let loaded: WorkbookLibrary | undefined;

function loadedLibrary(): WorkbookLibrary {
  if (loaded) return loaded;
  throw new Pending(async () => {
    loaded = await loadWorkbookLibrary().catch(() => {
      throw new KnurlError('unsupported', 'The reader of workbooks could not be loaded. Check the connection.');
    });
  });
}

/** For commands: the library if these bytes need it. Throws `Pending` until it is loaded. */
export const libraryToRead = (bytes: Uint8Array) => (isWorkbook(bytes) ? loadedLibrary() : undefined);

/** The same for writing a file of this name. */
export const libraryToWrite = (fileName: string) => (workbookFormatOf(fileName) ? loadedLibrary() : undefined);

export function required(library: WorkbookLibrary | undefined): WorkbookLibrary {
  if (!library) throw new Error('A workbook needs the result of loadWorkbookLibrary()');
  return library;
}
