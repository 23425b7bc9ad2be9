import { useEffect, useEffectEvent } from 'react';
import type { NodeReference } from '../../worker/summaries/node-reference.ts';
import { engine } from '../engine/engine.ts';
import { useSelection } from '../nodes/selection.ts';

const followPicks = (onPick: (id: string) => void) =>
  useSelection.subscribe(({ selected }, before) => {
    if (selected !== undefined && selected !== before.selected) onPick(selected);
  });

/** Gives a tool the id of each node that the user selects while it is open. */
export function useTreePicks(onPick: (id: string) => void): void {
  const pick = useEffectEvent(onPick);
  useEffect(() => followPicks((id) => pick(id)), []);
}

/** The same with the node's path and kind. The worker may be slow to tell those, so it calls the latest `onPick`. */
export function useNodePicks(onPick: (node: NodeReference) => void): void {
  const pick = useEffectEvent(onPick);
  useEffect(
    () => followPicks((id) => void engine.query('nodeReference', { id }).then((node) => node && pick(node))),
    [],
  );
}
