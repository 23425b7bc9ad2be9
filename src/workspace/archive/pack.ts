import { strToU8, zipSync } from 'fflate';
import { saveDocument } from '../file/save.ts';
import { toPortableName } from '../portable-name.ts';
import type { Session } from '../session.ts';
import { ARCHIVE_FORMAT, FILES_FOLDER, MANIFEST } from './manifest.ts';
import type { Manifest } from './manifest.ts';
import { freeFileName } from '../files.ts';

export function packWorkspace(session: Session): Uint8Array {
  const { files, documents, options, formats } = session;
  const entries = new Map(files.names.map((name) => [FILES_FOLDER + name, files.get(name)!]));
  const manifest: Manifest = {
    format: ARCHIVE_FORMAT,
    documents: documents.all.map((document) => {
      const entry = freeFileName(`open/${toPortableName(document.name)}.knurl`, (name) => entries.has(name));
      entries.set(entry, strToU8(saveDocument(session, document)));
      return { entry, file: document.file, modified: document.modified, active: document === documents.active };
    }),
    options,
    valueFormats: [...formats],
  };
  entries.set(MANIFEST, strToU8(`${JSON.stringify(manifest, undefined, 2)}\n`));
  return zipSync(Object.fromEntries(entries));
}
