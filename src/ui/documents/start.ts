import { create } from 'zustand';
import { useSituation } from '../actions/situation.ts';
import { useDock } from '../dock/dock-state.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { openLinkedDesign } from '../share/open-link.ts';
import { isDesignFragment } from '../share/link.ts';
import { offerTour } from '../tour/tour-state.ts';
import { firstTree } from '../tree/tree-state.ts';
import { keepDrafts } from './drafts.ts';
import { FIRST_SAMPLE, openSample, SAMPLE_UNITS } from './samples.ts';
import { autosave } from './store/autosave.ts';
import { useStorage } from './store/storage-state.ts';
import { findLeftWorkspaces } from './store/workspaces.ts';

/** True until the stored work is back and what the address names is open, or has been refused. */
export const useStarting = create(() => true);

let isFirstVisit = false;

/** The address is tidied, or every reload would open the same thing again. */
async function openAddress(): Promise<void> {
  const address = new URL(location.href);
  const sample = address.searchParams.get('sample');
  const fragment = isDesignFragment(address.hash) ? address.hash : undefined;
  const wanted = sample ?? (isFirstVisit && !fragment ? FIRST_SAMPLE : undefined);
  if (isFirstVisit && wanted !== undefined) await engine.run({ op: 'options.set', units: SAMPLE_UNITS });
  // Whoever follows a link has come for what it names.
  const wantsTour = isFirstVisit && sample === null && !fragment;
  isFirstVisit = false;
  if (wanted !== undefined) await openSample(wanted).catch(announceError);
  if (fragment) await openLinkedDesign(fragment).catch(announceError);
  if (wantsTour) offerTour();
  address.searchParams.delete('sample');
  if (fragment) address.hash = '';
  history.replaceState(history.state, '', address);
}

/** Whether leaving the page now would lose a change or a draft. */
export function wouldLoseWork(): boolean {
  const { problem, draftProblem, workspace } = useStorage.getState();
  const hasDraft = useDock.getState().editors.some(({ dirty }) => dirty);
  const losesDraft = hasDraft && (workspace === undefined || (problem ?? draftProblem) !== undefined);
  return losesDraft || autosave.isBehind;
}

/** Not before the tree is on screen, so that nothing competes with it for the connection. */
async function fetchTheRest(): Promise<void> {
  if (useSituation.getState().document) await firstTree;
  await engine.loadTheRest().catch(announceError);
}

async function finishStarting(): Promise<void> {
  const { workspace } = autosave;
  if (workspace) {
    const documents = (await engine.query('documents', {})).map(({ id }) => id);
    keepDrafts(workspace.number, workspace.isNew ? [] : documents);
    // Neither is worth a message: the first write tells whether the store works.
    void Promise.allSettled([workspace.dropHandlesExcept(documents), findLeftWorkspaces()]);
  }
  await openAddress();
  window.addEventListener('hashchange', () => void openAddress());
  useStarting.setState(false, true);
  void fetchTheRest();
}

export async function start(): Promise<void> {
  const { recovery, isNew } = await autosave.open();
  isFirstVisit = isNew;
  engine.committed.onChange = (latest) => autosave.keep(latest);
  window.addEventListener('beforeunload', (event) => wouldLoseWork() && event.preventDefault());
  try {
    await engine.start(recovery);
    await finishStarting();
  } catch (error) {
    if (!engine.useActivity.getState().failure) announceError(error);
  }
}

/** After the engine has failed. */
export async function retryStart(): Promise<void> {
  await engine.restart();
  if (useStarting.getState()) await finishStarting();
}
