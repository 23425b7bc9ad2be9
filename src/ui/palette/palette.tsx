import { Command } from 'cmdk';
import { useEffect, useRef, useState } from 'react';
import type { Action } from '../actions/action.ts';
import { ActionLabel } from '../actions/action-menu.tsx';
import { ACTIONS } from '../actions/all-actions.ts';
import { isEnabled, perform, useSituation } from '../actions/situation.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { PALETTE_ACTIONS, usePalette } from './actions.ts';
import { matching } from './matching.ts';
import './palette.css';

const close = () => usePalette.setState({ open: false });

function choose(action: Action) {
  close();
  // After the dialog has given the focus back.
  setTimeout(() => void perform(action));
}

/** More than fill the list's height. All at once would hold up the first keys. */
const ITEMS_AT_ONCE = 16;

function Commands() {
  const [{ search, shown }, setList] = useState({ search: '', shown: ITEMS_AT_ONCE });
  const situation = useSituation();
  const offered = ACTIONS.filter((action) => isEnabled(action, situation) && !PALETTE_ACTIONS.includes(action));
  const found = matching(offered, search);
  const hasMore = found.length > shown;
  useEffect(() => {
    if (!hasMore) return;
    const timer = setTimeout(() => setList((list) => ({ ...list, shown: list.shown + ITEMS_AT_ONCE })), 30);
    return () => clearTimeout(timer);
  }, [hasMore, search, shown]);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The best match is at the top, but cmdk first scrolls to the one that was chosen before.
    const frame = requestAnimationFrame(() => scroller.current?.scrollTo(0, 0));
    return () => cancelAnimationFrame(frame);
  }, [search]);
  return (
    <Command className="palette" label="Command" loop vimBindings={false} shouldFilter={false}>
      <Command.Input
        placeholder="Type a command"
        value={search}
        onValueChange={(typed) => setList({ search: typed, shown: ITEMS_AT_ONCE })}
      />
      <Command.List ref={scroller} label="Commands">
        <Command.Empty>No command matches.</Command.Empty>
        {found.slice(0, shown).map((action) => (
          <Command.Item key={action.id} className="menu-item" value={action.label} onSelect={() => choose(action)}>
            <ActionLabel action={action} />
          </Command.Item>
        ))}
      </Command.List>
    </Command>
  );
}

export function Palette() {
  if (!usePalette((state) => state.open)) return null;
  return (
    <Dialog bare title="Find a command" description="Type to narrow the list, then press Enter." onClose={close}>
      <Commands />
    </Dialog>
  );
}
