import { useEffect, useState } from 'react';
import type { Mesh } from '../../geometry/kernel.ts';
import { engine } from '../engine/engine.ts';
import { newestWins } from '../engine/newest-wins.ts';
import { announceError } from '../messages/message-log.ts';

export interface Body {
  readonly id: string;
  readonly path: string;
  readonly key: string;
  readonly mesh: Mesh;
}

/** Asks for meshes only when the last ones have arrived, and only for solids that it does not hold. */
function bodyFetcher(onBodies: (bodies: readonly Body[]) => void) {
  let held: readonly Body[] = [];
  return newestWins<void>(async () => {
    try {
      const current = await engine.query('meshes', { known: held.map(({ key }) => key) });
      held = current.flatMap(({ id, path, key, mesh, failed }) => {
        // A body that cannot be built keeps its last good solid.
        const lastGood = failed ? held.find((body) => body.id === id) : undefined;
        const shown = mesh ?? held.find((body) => body.key === key)?.mesh;
        if (lastGood) return { ...lastGood, path };
        return shown && key !== undefined ? { id, path, key, mesh: shown } : [];
      });
      onBodies(held);
    } catch (error) {
      announceError(error);
    }
  });
}

/** `sceneKey` changes whenever a solid does. */
export function useBodies(sceneKey: string | undefined): readonly Body[] {
  const [bodies, setBodies] = useState<readonly Body[]>([]);
  const [fetchBodies] = useState(() => bodyFetcher(setBodies));
  useEffect(() => {
    if (sceneKey !== undefined) fetchBodies();
  }, [fetchBodies, sceneKey]);
  return bodies;
}
