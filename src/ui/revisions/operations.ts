import type { Revision } from '../../workspace/revisions/revision-files.ts';
import { askUser } from '../dialogs/prompts.ts';
import { homeOf, setHome } from '../documents/disk.ts';
import { editorsOf, reopenEditors } from '../documents/drafts.ts';
import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';

const now = () => new Date().toISOString();

export async function keepRevision(name: string): Promise<Revision> {
  // Asks the browser not to clear the site's data when the disk fills. Some ask the user, so it waits for this moment.
  if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
  return (await engine.run({ op: 'revision.create', name, time: now() })).result;
}

/** The restored document takes over the drafts and the file on disk of the one that it replaces. */
export async function restoreRevision({ file, name }: Revision): Promise<void> {
  const editors = editorsOf().filter(({ tab }) => tab.dirty);
  const { id, replaced, kept } = (await engine.run({ op: 'revision.restore', file, time: now() })).result;
  reopenEditors(
    editors
      .filter(({ tab }) => tab.document === replaced)
      .map((editor) => ({ ...editor, tab: { ...editor.tab, document: id } })),
  );
  const home = replaced === undefined ? undefined : await homeOf(replaced);
  if (home) await setHome(id, home);
  announce([
    { kind: 'info', text: `“${name}” is restored.${kept ? ` What you had is kept as revision ${kept.number}.` : ''}` },
  ]);
}

export async function deleteRevision({ file, name }: Revision): Promise<void> {
  const text = `“${name}” will be gone for good.`;
  if (await askUser({ title: 'Delete the revision?', text, yes: 'Delete', no: 'Keep it', destructive: true })) {
    await engine.run({ op: 'file.delete', name: file });
  }
}
