import type { Recovery } from '../../../worker/storage/records.ts';
import { announce, reasonOf } from '../../messages/message-log.ts';
import { readDrafts, removeDrafts } from './stored-drafts.ts';
import { openDatabase, rangeOf, RECORD_FORMAT, STORES } from './database.ts';
import type { Database, WorkspaceRecord } from './database.ts';
import { useStorage } from './storage-state.ts';
import type { LeftWorkspace } from './storage-state.ts';
import { StoredWorkspace } from './stored-workspace.ts';
import { claim, isClaimed, rememberedWorkspace, rememberWorkspace } from './tab-claim.ts';

async function claimAndRead(database: Database, number: number, patient: boolean) {
  const release = await claim(number, { patient });
  if (!release) return void useStorage.setState({ isFurtherTab: true });
  const workspace = new StoredWorkspace(database, number);
  try {
    await workspace.read();
    return workspace;
  } catch (error) {
    release();
    // The store itself has failed, and every other workspace would fail alike.
    if (error instanceof DOMException) throw error;
    announce([
      { kind: 'error', text: `Workspace ${number} cannot be opened, and is left as it is. ${reasonOf(error)}` },
    ]);
    return undefined;
  }
}

/** A new workspace starts with the options and value formats of the first. */
async function settingsOfFirst(database: Database): Promise<Recovery | undefined> {
  const first = await database.get('workspaces', 1);
  if (first?.format !== RECORD_FORMAT || !first.outline) return undefined;
  const { options, valueFormats } = first.outline;
  const outline = { documents: [], lastDocumentId: 0, files: [], options, valueFormats };
  return { checkpoint: { outline, documents: new Map(), files: new Map() }, changes: [] };
}

/** The workspace that this tab had before a reload, or else the first that no other tab has. */
export async function openWorkspace(): Promise<{ workspace: StoredWorkspace; recovery: Recovery }> {
  const database = await openDatabase();
  const remembered = rememberedWorkspace();
  let workspace = remembered === undefined ? undefined : await claimAndRead(database, remembered, true);
  for (let number = 1; !workspace; number++) {
    if (number !== remembered) workspace = await claimAndRead(database, number, false);
  }
  rememberWorkspace(workspace.number);
  const inherited = workspace.isNew ? await settingsOfFirst(database).catch(() => undefined) : undefined;
  return { workspace, recovery: inherited ?? workspace.stored };
}

async function describe(database: Database, { number, outline }: WorkspaceRecord): Promise<LeftWorkspace> {
  const documents = outline?.documents ?? [];
  const hasChanges = (await database.count('changes', rangeOf(number))) > 0;
  const hasDraft = readDrafts(number).some(({ tab }) => tab.dirty);
  return {
    number,
    documents: documents.map(({ name }) => name),
    hasUnsavedWork: hasChanges || hasDraft || documents.some(({ modified }) => modified),
  };
}

export async function findLeftWorkspaces(): Promise<void> {
  const database = await openDatabase();
  const left = [];
  for (const record of await database.getAll('workspaces')) {
    if (record.format !== RECORD_FORMAT || record.number === useStorage.getState().workspace) continue;
    if (!(await isClaimed(record.number))) left.push(await describe(database, record));
  }
  database.close();
  useStorage.setState({ left });
}

export function switchToWorkspace(number: number): void {
  rememberWorkspace(number);
  location.reload();
}

/** Gives false if a tab has opened it meanwhile. */
export async function deleteWorkspace(number: number): Promise<boolean> {
  const release = await claim(number);
  if (!release) return false;
  try {
    const database = await openDatabase();
    const transaction = database.transaction(STORES, 'readwrite');
    const keysIn = (store: string) => (store === 'workspaces' ? IDBKeyRange.only(number) : rangeOf(number));
    await Promise.all([
      ...STORES.map((store) => transaction.objectStore(store).delete(keysIn(store))),
      transaction.done,
    ]);
    database.close();
    removeDrafts(number);
    return true;
  } finally {
    release();
  }
}
