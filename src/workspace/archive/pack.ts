import { strToU8, zipSync } from 'fflate';
import { sourcesOf } from '../../knowledge/link/file-link.ts';
import type { Document } from '../../model/document.ts';
import { reachedFrom } from '../../model/linked-documents.ts';
import { bytesOf } from '../file/save.ts';
import { freeFileName } from '../files.ts';
import { toPortableName } from '../portable-name.ts';
import type { Session } from '../session.ts';
import { ARCHIVE_FORMAT, FILES_FOLDER, MANIFEST } from './manifest.ts';
import type { Manifest } from './manifest.ts';

type Standing = Pick<Manifest['documents'][number], 'modified' | 'active' | 'background'>;

function pack(
  session: Session,
  files: ReadonlyMap<string, Uint8Array>,
  documents: ReadonlyMap<Document, Standing>,
  settings: Pick<Manifest, 'options' | 'valueFormats'> = {},
): Uint8Array {
  const entries = new Map([...files].map(([name, data]) => [FILES_FOLDER + name, data]));
  const entryOf = new Map<Document, string>();
  for (const document of documents.keys()) {
    const entry = freeFileName(`open/${toPortableName(document.name)}.knurl`, (name) => entries.has(name));
    entries.set(entry, bytesOf(session, document));
    entryOf.set(document, entry);
  }
  const manifest: Manifest = {
    format: ARCHIVE_FORMAT,
    documents: [...documents].map(([document, standing]) => {
      const sources = sourcesOf(document).flatMap((source) => entryOf.get(source) ?? []);
      return {
        entry: entryOf.get(document)!,
        file: document.file,
        ...standing,
        ...(sources.length > 0 && { sources }),
      };
    }),
    ...settings,
  };
  entries.set(MANIFEST, strToU8(`${JSON.stringify(manifest, undefined, 2)}\n`));
  return zipSync(Object.fromEntries(entries));
}

export function packWorkspace(session: Session): Uint8Array {
  const { files, documents, options, formats } = session;
  const standingOf = (document: Document): Standing => ({
    modified: document.modified,
    active: document === documents.active,
    background: document.inBackground || undefined,
  });
  return pack(
    session,
    new Map(files.names.map((name) => [name, files.get(name)!])),
    new Map(documents.all.map((document) => [document, standingOf(document)])),
    { options, valueFormats: [...formats] },
  );
}

/** One document and all that it links to, with their files as if they had just been saved. */
export function packDocument(session: Session, document: Document): Uint8Array {
  const all = reachedFrom([document], sourcesOf);
  const standingOf = (own: Document): Standing => ({
    modified: own.file === undefined,
    active: own === document,
    background: own !== document || undefined,
  });
  return pack(
    session,
    new Map(all.flatMap((own) => (own.file === undefined ? [] : [[own.file, bytesOf(session, own)]]))),
    new Map(all.map((own) => [own, standingOf(own)])),
  );
}
