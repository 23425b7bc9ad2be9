import { Button, IconButton } from '../widgets/button.tsx';
import { Tooltip } from '../widgets/tooltip.tsx';
import { actionOf } from './all-actions.ts';
import { keysOf } from './keys.ts';
import { isEnabled, perform, useSituation } from './situation.ts';

interface ActionButtonProps {
  id: string;
  /** Without text it is an icon with a tooltip. */
  text?: string;
  quiet?: boolean;
}

export function ActionButton({ id, text, quiet, ...fromToolbar }: ActionButtonProps) {
  const action = actionOf(id);
  const enabled = useSituation((situation) => isEnabled(action, situation));
  const detail = useSituation((situation) => action.detail?.(situation));
  const shared = { ...fromToolbar, icon: action.icon, disabled: !enabled, onClick: () => void perform(action) };
  if (!text) return <IconButton {...shared} label={action.label} detail={detail} keys={keysOf(action)} />;
  return (
    <Tooltip text={action.label} keys={keysOf(action)}>
      <Button {...shared} quiet={quiet}>
        {text}
      </Button>
    </Tooltip>
  );
}
