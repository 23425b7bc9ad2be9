import { create } from 'zustand';
import { showTab, useDock } from '../dock/dock-state.ts';

export type InspectorMode = 'whatIf' | 'howTo' | 'why' | 'graph';

export const useInspector = create<{ mode: InspectorMode }>(() => ({ mode: 'whatIf' }));

let enlargedForGraph = false;

/** The graph needs a tall dock, and the other modes leave room for the part. */
export function showInspector(mode: InspectorMode): void {
  useInspector.setState({ mode });
  showTab('inspector');
  const { size } = useDock.getState();
  if (mode === 'graph' && size === 'normal') {
    enlargedForGraph = true;
    useDock.setState({ size: 'tall' });
  } else if (mode !== 'graph' && enlargedForGraph) {
    enlargedForGraph = false;
    useDock.setState({ size: 'normal' });
  }
}
