import { stepOf, useWhatIf } from './what-if-state.ts';

/** A ghost stays in the viewport while other panes show, so the tab says where it comes from. */
export function WhatIfBadge() {
  const count = useWhatIf((state) => Object.keys(stepOf(state)).length);
  return (
    count > 0 && (
      <span className="badge">
        {count}
        <span className="visually-hidden"> not applied</span>
      </span>
    )
  );
}
