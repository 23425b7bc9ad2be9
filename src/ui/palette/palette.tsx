import { Command } from 'cmdk';
import { MENUS } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { ActionLabel } from '../actions/action-menu.tsx';
import { ACTIONS } from '../actions/all-actions.ts';
import { isEnabled, perform, useSituation } from '../actions/situation.ts';
import { Dialog } from '../widgets/dialog.tsx';
import { PALETTE_ACTIONS, usePalette } from './actions.ts';
import './palette.css';

const close = () => usePalette.setState({ open: false });

function choose(action: Action) {
  close();
  // After the dialog has given the focus back.
  setTimeout(() => void perform(action));
}

function Commands() {
  const situation = useSituation();
  const offered = ACTIONS.filter((action) => isEnabled(action, situation) && !PALETTE_ACTIONS.includes(action));
  return (
    <Command className="palette" label="Command" loop vimBindings={false}>
      <Command.Input placeholder="Type a command" />
      <Command.List label="Commands">
        <Command.Empty>No command matches.</Command.Empty>
        {MENUS.flatMap((menu) => offered.filter((action) => action.menu === menu)).map((action) => (
          <Command.Item
            key={action.id}
            className="menu-item"
            value={action.label}
            keywords={[action.menu]}
            onSelect={() => choose(action)}
          >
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
