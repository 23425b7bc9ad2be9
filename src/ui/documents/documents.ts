import type { DocumentSummary } from '../../worker/views/situation.ts';
import { askUser } from '../dialogs/prompts.ts';
import { useDock } from '../dock/dock-state.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { bytesOf, download } from './files.ts';

/** Asks only when something would be lost. */
async function mayDiscard({ id, name, modified }: DocumentSummary): Promise<boolean> {
  const hasDraft = useDock.getState().editors.some(({ document, dirty }) => document === id && dirty);
  if (!modified && !hasDraft) return true;
  const text = modified ? `${name} has changes that are not saved.` : `${name} has a script that is not applied.`;
  return askUser({ title: 'Discard changes?', text, yes: 'Discard', no: 'Keep them', destructive: true });
}

export async function createPart(): Promise<void> {
  const taken = new Set((await engine.query('documents', {})).map(({ name }) => name));
  let number = 1;
  while (taken.has(`Part${number}`)) number++;
  await engine.run({ op: 'document.create', kind: 'part', name: `Part${number}` });
}

/** Takes the place of the open document from the same file. One batch, so that a refusal leaves that one alone. */
export async function openDocument(file: string, data: Uint8Array<ArrayBuffer>): Promise<void> {
  const earlier = (await engine.query('documents', {})).findLast((open) => open.file === file);
  if (earlier && !(await mayDiscard(earlier))) return;
  await engine.run([
    ...(earlier ? [{ op: 'document.close', id: earlier.id, force: true } as const] : []),
    { op: 'file.write', name: file, data },
    { op: 'document.open', file },
  ]);
}

/** A bad file does not stop the others. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    await bytesOf(file)
      .then((data) => openDocument(file.name, data))
      .catch(announceError);
  }
}

/** Saves the active document as a download. */
export async function saveDocument(): Promise<void> {
  const { file } = (await engine.run({ op: 'document.save' })).result;
  download(file, (await engine.run({ op: 'file.read', name: file })).result.data);
}

export async function closeDocument(document: DocumentSummary): Promise<void> {
  if (await mayDiscard(document)) await engine.run({ op: 'document.close', id: document.id, force: true });
}
