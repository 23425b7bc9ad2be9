import { bytesOf, pickFiles } from '../documents/files.ts';

const EXTENSIONS = ['.xlsx', '.xlsm', '.xls', '.ods', '.csv', '.tsv', '.txt'];

export interface PickedSpreadsheet {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Only where the browser lets a page read a file again. `stamp` tells which state of it `bytes` is. */
  readonly disk?: { readonly handle: FileSystemFileHandle; readonly stamp: string };
}

export const stampOf = ({ lastModified, size }: File) => `${lastModified} ${size}`;

/** Gives nothing when the user cancels. */
export async function pickSpreadsheet(): Promise<PickedSpreadsheet | undefined> {
  const types = [{ description: 'Spreadsheets', accept: { 'application/octet-stream': EXTENSIONS } }];
  let handle: FileSystemFileHandle | undefined;
  try {
    handle = (await window.showOpenFilePicker?.({ types }))?.[0];
  } catch (error) {
    // Any other failure, as in a frame, leaves the plain picker.
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
  }
  const file = handle ? await handle.getFile() : (await pickFiles(EXTENSIONS.join(',')))[0];
  return file && { name: file.name, bytes: await bytesOf(file), disk: handle && { handle, stamp: stampOf(file) } };
}
