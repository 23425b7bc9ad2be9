import { Toolbar as Radix } from 'radix-ui';
import { Fragment } from 'react';
import { inGroups } from '../actions/action.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { ACTIONS } from '../actions/all-actions.ts';

export function Toolbar() {
  return (
    <Radix.Root className="toolbar" aria-label="Tools">
      {inGroups(ACTIONS.filter(({ toolbar }) => toolbar !== undefined)).map((group, index) => (
        <Fragment key={index}>
          {index > 0 && <Radix.Separator className="toolbar-separator" />}
          {group.map(({ id, toolbar }) => (
            <Radix.Button key={id} asChild>
              <ActionButton id={id} text={toolbar} quiet />
            </Radix.Button>
          ))}
        </Fragment>
      ))}
    </Radix.Root>
  );
}
