import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';

export const isDocument = (name: string) => /\.knurl$/i.test(name);
export const isZip = (name: string) => /\.zip$/i.test(name);
export const baseName = (name: string) => name.slice(name.lastIndexOf('/') + 1);

/** Gives nothing when the user cancels. */
export function pickFiles(accept: string): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple: true });
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  enforceLimit(isZip(file.name) ? 'unpackedBytes' : 'fileBytes', file.size, file.name);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new KnurlError('bad-file', `${file.name} cannot be read. It may be a folder, or have been moved or changed.`);
  }
}

export function download(name: string, data: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([data.slice()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: baseName(name) }).click();
  // Some browsers read the data only after the user has chosen where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
