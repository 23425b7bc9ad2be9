import { counted } from '../../errors/counted.ts';
import { askUser } from '../dialogs/prompts.ts';
import { showTab } from '../dock/dock-state.ts';
import { expectHome, setHome } from '../documents/disk.ts';
import type { PickedFile } from '../documents/disk.ts';
import { openDocument } from '../documents/documents.ts';
import { baseName, bytesOf, isDocument, isZip } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { stampOf } from '../exchange/pick-spreadsheet.ts';
import { announce, announceError } from '../messages/message-log.ts';
import { filesNamedIn } from '../products/named-files.ts';
import { importStep, isStep } from '../solid-files/import-step.ts';
import { isWatched, watchFile } from '../tables/watched-files.ts';

async function importZip(name: string, data: Uint8Array<ArrayBuffer>): Promise<void> {
  const { files, documents } = (await engine.run({ op: 'workspace.import', name, data })).result;
  const opened = documents.length > 0 ? ` and ${counted(documents.length, 'open document')}` : '';
  announce([{ kind: 'info', text: `${name} brought ${counted(files.length, 'file')}${opened}.` }]);
  if (documents.length === 0) showTab('files');
}

/** A table's file is expected to be replaced by a newer one, and its table can undo that. Any other asks. */
async function addPlainFile({ file, handle }: PickedFile, data: Uint8Array<ArrayBuffer>): Promise<void> {
  const { name } = file;
  const earlier = (await engine.query('files', {})).find((own) => own.name === name);
  if (earlier?.tables.length === 0 && (await engine.query('placeFor', { file: name, data })).file !== name) {
    const text = `The workspace already has a different file called ${name}.`;
    if (
      !(await askUser({ title: 'Replace the file?', text, yes: 'Replace', no: 'Keep the old one', destructive: true }))
    )
      return;
  }
  await engine.run({ op: 'file.write', name, data });
  // The file on disk that was watched before would otherwise come back over this one.
  if (isWatched(name)) watchFile({ name, bytes: data, disk: handle && { handle, stamp: stampOf(file) } });
  if (earlier) announce([{ kind: 'info', text: `${name} was replaced.` }]);
  // A document that is added as a file shows in the product that it comes for.
  else if (!isDocument(name)) announce([{ kind: 'info', text: `${name} was added to the files.` }]);
}

async function addFile({ file, handle }: PickedFile): Promise<void> {
  const data = await bytesOf(file);
  if (isZip(file.name)) return importZip(file.name, data);
  if (isStep(file.name)) return importStep(file.name, data);
  if (!isDocument(file.name)) return addPlainFile({ file, handle }, data);
  const id = await openDocument(file.name, data);
  if (handle && id !== undefined) await setHome(id, { handle, lastModified: file.lastModified });
}

/** Adds documents without opening them, for a product to link to. Gives their names. */
export async function addAsFiles(picked: readonly PickedFile[]): Promise<string[]> {
  const documents = picked.filter(({ file }) => isDocument(file.name));
  for (const one of documents) await addPlainFile(one, await bytesOf(one.file));
  for (const { file, handle } of documents)
    if (handle) expectHome(file.name, { handle, lastModified: file.lastModified });
  return documents.map(({ file }) => file.name);
}

/** Those that another of them links to. */
async function partsAmong(picked: readonly PickedFile[]): Promise<PickedFile[]> {
  const documents = picked.filter(({ file }) => isDocument(file.name));
  const texts = documents.length > 1 ? await Promise.all(documents.map(({ file }) => file.text().catch(() => ''))) : [];
  const named = texts.flatMap(filesNamedIn).map(baseName);
  const parts = documents.filter(({ file }) => named.includes(file.name));
  return parts.length < documents.length ? parts : [];
}

/** Documents open after the files that came with them, and before the solids. A bad file does not stop the others. */
export async function addFiles(picked: readonly PickedFile[]): Promise<void> {
  const turnOf = ({ file }: PickedFile) => (isStep(file.name) ? 2 : Number(isDocument(file.name)));
  const parts = await partsAmong(picked);
  for (const part of parts) await addAsFiles([part]).catch(announceError);
  for (const one of picked.filter((own) => !parts.includes(own)).toSorted((a, b) => turnOf(a) - turnOf(b)))
    await addFile(one).catch(announceError);
}
