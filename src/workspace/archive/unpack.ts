import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { quoted } from '../../errors/suggestion.ts';
import { checkArchive } from '../../sheets/archive.ts';
import { fileName, lastPartOf } from '../files.ts';
import { FILES_FOLDER, MANIFEST, parseManifest } from './manifest.ts';
import type { Manifest } from './manifest.ts';

export interface Unpacked {
  /** By their names in the workspace. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly documents: readonly (Manifest['documents'][number] & { readonly data: Uint8Array })[];
  /** Absent from a zip that Knurl did not make. */
  readonly manifest?: Manifest;
}

/** Folders, and what file managers leave in them. */
const NO_FILE = /[\\/]$|(^|[\\/])(__MACOSX[\\/]|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/;
const LEADS_OUT = /^[\\/]|^[a-z]:|(^|[\\/])\.\.([\\/]|$)/i;

function entriesOf(zip: Uint8Array): Map<string, Uint8Array> {
  if (zip[0] !== 0x50 || zip[1] !== 0x4b) throw new KnurlError('bad-file', 'It is not a zip file.');
  const entries = new Map<string, Uint8Array>();
  for (const [written, data] of checkArchive(zip).files) {
    if (LEADS_OUT.test(written)) {
      throw new KnurlError('bad-file', `Its entry ${quoted(written)} leads out of the workspace.`);
    }
    if (NO_FILE.test(written)) continue;
    const name = fileName(written.normalize());
    enforceLimit('fileBytes', data.length, name);
    if (entries.has(name)) throw new KnurlError('bad-file', `It holds ${quoted(name)} twice.`);
    // A stored entry is a view of the whole zip, which would go wherever the file goes.
    entries.set(name, data.length === data.buffer.byteLength ? data : data.slice());
  }
  if (entries.size === 0) throw new KnurlError('bad-file', 'It holds no files.');
  return entries;
}

const withoutPrefix = (name: string, prefix: string) => (name.startsWith(prefix) ? name.slice(prefix.length) : name);

export function unpackWorkspace(zip: Uint8Array): Unpacked {
  const entries = entriesOf(zip);
  // Unzipping and zipping again puts everything in a folder.
  const [manifestName] = [...entries.keys()]
    .filter((name) => lastPartOf(name) === MANIFEST)
    .sort((a, b) => a.length - b.length);
  if (manifestName === undefined) return { files: entries, documents: [] };
  const root = manifestName.slice(0, -MANIFEST.length);
  const manifest = parseManifest(entries.get(manifestName)!);
  entries.delete(manifestName);
  const documents = manifest.documents.map((document) => {
    const name = root + document.entry.normalize();
    const data = entries.get(name);
    if (!data) throw new KnurlError('bad-file', `${MANIFEST} lists ${quoted(document.entry)}, which is missing.`);
    entries.delete(name);
    return { ...document, data };
  });
  const files = new Map<string, Uint8Array>();
  for (const [entry, data] of entries) {
    const name = withoutPrefix(withoutPrefix(entry, root), FILES_FOLDER);
    if (files.has(name)) throw new KnurlError('bad-file', `It holds ${quoted(name)} twice.`);
    files.set(name, data);
  }
  return { files, documents, manifest };
}
