import { ChevronRight } from 'lucide-react';
import { ContextMenu } from 'radix-ui';
import type { DropdownMenu, Menubar } from 'radix-ui';
import { Fragment, useRef } from 'react';
import type { ReactElement } from 'react';
import '../widgets/overlays.css';
import { inGroups, inSubmenus, isOffered } from './action.ts';
import type { Action } from './action.ts';
import { ACTIONS } from './all-actions.ts';
import { keysOf } from './keys.ts';
import { isEnabled, perform, useSituation } from './situation.ts';

export function ActionLabel({ action }: { action: Action }) {
  const detail = useSituation((situation) => action.detail?.(situation));
  return (
    <>
      <action.icon />
      {action.label}
      {detail && (
        <span className="menu-detail clipped muted" aria-hidden>
          {detail}
        </span>
      )}
      {keysOf(action) && <kbd aria-hidden>{keysOf(action)}</kbd>}
    </>
  );
}

interface ActionMenuProps {
  parts: Pick<
    typeof Menubar | typeof ContextMenu | typeof DropdownMenu,
    'Portal' | 'Content' | 'Item' | 'Separator' | 'Sub' | 'SubTrigger' | 'SubContent'
  >;
  actions: readonly Action[];
}

export function ActionMenu({ parts, actions }: ActionMenuProps) {
  const { Portal, Content, Item, Separator, Sub, SubTrigger, SubContent } = parts;
  const situation = useSituation();
  const chosen = useRef<Action>(undefined);
  // An action may move the focus, so it runs once the menu has given that back.
  function performChosen() {
    const action = chosen.current;
    chosen.current = undefined;
    if (action) queueMicrotask(() => void perform(action));
  }
  // These menus would outgrow a small window with what only other kinds of node can do.
  const isListed = (action: Action) =>
    ['Edit', 'View'].includes(action.menu) && action.onNode && !keysOf(action)
      ? isEnabled(action, situation)
      : isOffered(action, situation.document?.kind);
  const itemOf = (action: Action) => (
    <Item
      key={action.id}
      className="menu-item"
      disabled={!isEnabled(action, situation)}
      onSelect={() => (chosen.current = action)}
    >
      <ActionLabel action={action} />
    </Item>
  );
  return (
    <Portal>
      <Content className="menu" align="start" collisionPadding={6} onCloseAutoFocus={performChosen}>
        {inGroups(actions.filter(isListed)).map((group, index) => (
          <Fragment key={index}>
            {index > 0 && <Separator className="menu-separator" />}
            {inSubmenus(group).map((entry) =>
              'id' in entry ? (
                itemOf(entry)
              ) : (
                <Sub key={entry.submenu.label}>
                  <SubTrigger className="menu-item">
                    <entry.submenu.icon />
                    {entry.submenu.label}
                    <span className="spacer" />
                    <ChevronRight />
                  </SubTrigger>
                  <Portal>
                    <SubContent className="menu" sideOffset={4} alignOffset={-4} collisionPadding={6}>
                      {entry.members.map(itemOf)}
                    </SubContent>
                  </Portal>
                </Sub>
              ),
            )}
          </Fragment>
        ))}
      </Content>
    </Portal>
  );
}

function NodeActions() {
  const situation = useSituation();
  const actions = ACTIONS.filter((action) => action.onNode && isEnabled(action, situation)).map((action) =>
    action.group === 'links' ? { ...action, submenu: undefined } : action,
  );
  return <ActionMenu parts={ContextMenu} actions={actions} />;
}

/** The context menu of the selected node. A row inside selects itself on `contextmenu`. */
export function NodeMenu({ children }: { children: ReactElement }) {
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <NodeActions />
    </ContextMenu.Root>
  );
}
