import { create } from 'zustand';
import { enlargeForCurrentTab, showTab, useDock } from '../dock/dock-state.ts';

export type InspectorMode = 'whatIf' | 'howTo' | 'why' | 'graph';

export const useInspector = create<{ mode: InspectorMode }>(() => ({ mode: 'whatIf' }));

/** The graph needs a tall dock, and the other modes leave room for the part. */
export function showInspector(mode: InspectorMode): void {
  useInspector.setState({ mode });
  showTab('inspector');
  if (mode === 'graph') enlargeForCurrentTab();
  else if (useDock.getState().tallFor) useDock.setState({ size: 'normal', tallFor: undefined });
}
