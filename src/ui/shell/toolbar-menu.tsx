import { ChevronDown } from 'lucide-react';
import { DropdownMenu, Toolbar } from 'radix-ui';
import type { Action, Submenu } from '../actions/action.ts';
import { ActionMenu } from '../actions/action-menu.tsx';
import { isEnabled, useSituation } from '../actions/situation.ts';
import { Tooltip } from '../widgets/tooltip.tsx';

/** The actions of a submenu behind one button. */
export function ToolbarMenu({ submenu, actions }: { submenu: Submenu; actions: readonly Action[] }) {
  const enabled = useSituation((situation) => actions.some((action) => isEnabled(action, situation)));
  return (
    <DropdownMenu.Root modal={false}>
      <Tooltip text={submenu.label}>
        <Toolbar.Button asChild disabled={!enabled}>
          <DropdownMenu.Trigger className="icon-button toolbar-menu" aria-label={submenu.label}>
            <submenu.icon />
            <ChevronDown />
          </DropdownMenu.Trigger>
        </Toolbar.Button>
      </Tooltip>
      <ActionMenu parts={DropdownMenu} actions={actions.map((action) => ({ ...action, submenu: undefined }))} />
    </DropdownMenu.Root>
  );
}
