import { useEffect, useEffectEvent } from 'react';
import { useSelection } from '../nodes/selection.ts';

/** Gives a tool the id of each node that the user selects while it is open. */
export function useTreePicks(onPick: (id: string) => void): void {
  const pick = useEffectEvent(onPick);
  useEffect(
    () =>
      useSelection.subscribe(({ selected }, before) => {
        if (selected !== undefined && selected !== before.selected) pick(selected);
      }),
    [],
  );
}
