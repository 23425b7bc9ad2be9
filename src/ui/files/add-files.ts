import { askUser } from '../dialogs/prompts.ts';
import { showTab } from '../dock/dock-state.ts';
import { setHome } from '../documents/disk.ts';
import type { PickedFile } from '../documents/disk.ts';
import { openDocument } from '../documents/documents.ts';
import { bytesOf, isDocument, isZip } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { stampOf } from '../exchange/disk.ts';
import { announce, announceError } from '../messages/message-log.ts';
import { importStep, isStep } from '../solid-files/import-step.ts';
import { counted } from '../widgets/counted.ts';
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
  announce([{ kind: 'info', text: earlier ? `${name} was replaced.` : `${name} was added to the files.` }]);
}

async function addFile({ file, handle }: PickedFile): Promise<void> {
  const data = await bytesOf(file);
  if (isZip(file.name)) return importZip(file.name, data);
  if (isStep(file.name)) return importStep(file.name, data);
  if (!isDocument(file.name)) return addPlainFile({ file, handle }, data);
  const id = await openDocument(file.name, data);
  if (handle && id !== undefined) await setHome(id, { handle, lastModified: file.lastModified });
}

/** Documents open after the files that came with them, and before the solids. A bad file does not stop the others. */
export async function addFiles(picked: readonly PickedFile[]): Promise<void> {
  const turnOf = ({ file }: PickedFile) => (isStep(file.name) ? 2 : Number(isDocument(file.name)));
  for (const one of picked.toSorted((a, b) => turnOf(a) - turnOf(b))) await addFile(one).catch(announceError);
}
