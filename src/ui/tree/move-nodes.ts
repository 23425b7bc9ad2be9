import type { Destination } from '../../worker/parameters/placement.ts';
import { engine } from '../engine/engine.ts';
import { useSelection } from '../nodes/selection.ts';
import { usePreferences } from '../options/preferences.ts';
import { setExpanded } from './tree-state.ts';

/** Moves all that is selected, in one undo step. */
export async function moveSelection(document: number, to: Destination): Promise<void> {
  const { withHidden } = usePreferences.getState();
  const moves = await engine.query('moves', { ids: useSelection.getState().all, to, withHidden });
  if (moves.length > 0) await engine.run(moves.map((move) => ({ op: 'node.move', ...move }) as const));
  if (typeof to !== 'string' && to.where === 'into') setExpanded(document, [to.id], true);
}
