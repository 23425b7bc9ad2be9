import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import './controls.css';
import { Tooltip } from './tooltip.tsx';

type Native = Omit<ComponentProps<'button'>, 'className'>;

interface ButtonProps extends Native {
  icon?: LucideIcon;
  primary?: boolean;
  /** A primary button that loses something. */
  destructive?: boolean;
  /** Without a border, for toolbars. */
  quiet?: boolean;
}

export function Button({ icon: Icon, primary, destructive, quiet, children, ...native }: ButtonProps) {
  return (
    <button
      type="button"
      className="button"
      data-look={primary ? 'primary' : quiet ? 'quiet' : 'plain'}
      data-destructive={destructive}
      {...native}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Native {
  icon: LucideIcon;
  label: string;
  /** Follows the label in the tooltip. */
  detail?: string;
  keys?: string;
}

export function IconButton({ icon: Icon, label, detail, keys, ...native }: IconButtonProps) {
  return (
    <Tooltip text={detail ? `${label}: ${detail}` : label} keys={keys}>
      <button type="button" className="icon-button" aria-label={label} {...native}>
        <Icon />
      </button>
    </Tooltip>
  );
}
