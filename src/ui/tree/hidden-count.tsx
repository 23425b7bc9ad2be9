import { EyeOff } from 'lucide-react';
import { setPreferences, usePreferences } from '../options/preferences.ts';

/** Marks a set that has hidden items. The keyboard's way to them is the button above the tree. */
export function HiddenCount({ count }: { count: number }) {
  const label = `Holds ${count} hidden ${count === 1 ? 'item' : 'items'}`;
  return (
    <span
      className="tree-hidden-count"
      role="img"
      aria-label={label}
      title={`${label}. Click to list or leave out hidden items.`}
      onClick={() => setPreferences({ withHidden: !usePreferences.getState().withHidden })}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <EyeOff />
      {count}
    </span>
  );
}
