import { create } from 'zustand';
import { askUser } from '../dialogs/prompts.ts';

export interface EditorTab {
  readonly key: string;
  /** The kind of node that it edits, which picks the component from `EDITORS`. */
  readonly kind: string;
  readonly title: string;
  /** The id of the document that it belongs to. */
  readonly document: number;
  /** The id of the node, once that exists. */
  readonly node?: string;
  /** The id of what a new node is for, such as a formula's parameter. */
  readonly target?: string;
  /** It holds changes that are not in the document. */
  readonly dirty?: boolean;
}

interface DockState {
  /** The key of a pane or of an editor. */
  readonly current: string;
  /** Where closing an editor returns to. */
  readonly lastPane: string;
  readonly editors: readonly EditorTab[];
  readonly size: 'collapsed' | 'normal' | 'tall';
  /** The tab that the dock grew for, unasked. Leaving it gives the room back to the part. */
  readonly tallFor?: string;
}

let lastKey = 0;

export const useDock = create<DockState>(() => ({
  current: 'parameters',
  lastPane: 'parameters',
  editors: [],
  size: 'normal',
}));

function turningTo(key: string, { size, tallFor }: DockState): Partial<DockState> {
  if (tallFor === undefined || tallFor === key) return { current: key };
  return { current: key, tallFor: undefined, size: size === 'tall' ? 'normal' : size };
}

export function showTab(key: string): void {
  useDock.setState((state) => ({
    ...turningTo(key, state),
    ...(state.size === 'collapsed' && { size: 'normal' }),
    lastPane: state.editors.some((editor) => editor.key === key) ? state.lastPane : key,
  }));
}

export function enlargeForCurrentTab(): void {
  useDock.setState(({ size, current }) => (size === 'tall' ? {} : { size: 'tall', tallFor: current }));
}

/** Shows the editor that is already open on the same thing, if there is one. */
export function openEditor(tab: Omit<EditorTab, 'key'>): void {
  const { editors } = useDock.getState();
  const subjectOf = ({ node, target }: Partial<EditorTab>) => node ?? target;
  const open = editors.find(
    (other) =>
      other.document === tab.document &&
      other.kind === tab.kind &&
      subjectOf(tab) !== undefined &&
      subjectOf(other) === subjectOf(tab),
  );
  const key = open?.key ?? `editor-${++lastKey}`;
  if (!open) useDock.setState({ editors: [...editors, { ...tab, key }] });
  showTab(key);
}

export function updateEditor(key: string, change: Partial<EditorTab>): void {
  useDock.setState(({ editors }) => ({
    editors: editors.map((tab) => (tab.key === key ? { ...tab, ...change } : tab)),
  }));
}

export function removeEditor(key: string): void {
  useDock.setState((state) => ({
    editors: state.editors.filter((tab) => tab.key !== key),
    ...(state.current === key && turningTo(state.lastPane, state)),
  }));
}

/** Asks first when a draft would be lost. */
export async function closeEditor({ key, title, dirty }: EditorTab): Promise<void> {
  const text = `${title} has changes that are not applied.`;
  const prompt = { title: 'Discard the draft?', text, yes: 'Discard', no: 'Keep editing', destructive: true };
  if (!dirty || (await askUser(prompt))) removeEditor(key);
}

export function toggleDockSize(size: 'collapsed' | 'tall'): void {
  useDock.setState((state) => ({ size: state.size === size ? 'normal' : size, tallFor: undefined }));
}
