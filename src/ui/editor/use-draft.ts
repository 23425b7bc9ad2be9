import { useState } from 'react';
import { useKeptEdits } from '../documents/drafts.ts';

function without<Fields extends object>(from: Partial<Fields>, same: Partial<Fields>): Partial<Fields> {
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(same[key as keyof Fields]) !== JSON.stringify(value);
  const different = Object.entries(from).filter(differs);
  return Object.fromEntries(different) as Partial<Fields>;
}

/**
 * The user's edits over what the document holds. A field that was not edited follows the document.
 * When the node goes, by undo or deletion, its last fields become the draft, so that nothing typed is lost.
 */
export function useDraft<Fields extends object>(saved: Fields, exists: boolean) {
  const [edits, setEdits] = useKeptEdits<Fields>();
  const [lastSaved, setLastSaved] = useState<Fields>();
  const [applied, setApplied] = useState<Fields>();
  if (exists && lastSaved !== saved) setLastSaved(saved);
  if (!exists && lastSaved) {
    setEdits({ ...lastSaved, ...edits });
    setLastSaved(undefined);
  }

  // A new node's fields arrive a moment after the command that made it.
  if (exists && applied) {
    setEdits(without(edits, applied));
    setApplied(undefined);
  }

  const changes = without(edits, saved);

  return {
    fields: { ...saved, ...edits },
    changes,
    dirty: Object.keys(changes).length > 0,
    edit: (change: Partial<Fields>) => setEdits((before) => without({ ...before, ...change }, saved)),
    /** Forgets the edits that were applied, and keeps any made since. */
    settle: setApplied,
    settling: applied !== undefined,
  };
}
