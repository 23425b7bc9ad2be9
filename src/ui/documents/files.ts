import { enforceLimit } from '../../errors/limits.ts';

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
  enforceLimit('fileBytes', file.size, file.name);
  return new Uint8Array(await file.arrayBuffer());
}

export function download(name: string, data: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([data.slice()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the data only after the user has chosen where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
