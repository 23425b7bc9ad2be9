import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ParameterRow } from '../../worker/views/parameters.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { hover } from '../nodes/selection.ts';

interface ParameterListProps {
  label: string;
  rows: readonly ParameterRow[];
  /** What pressing a row does. */
  verb: string;
  icon: LucideIcon;
  onPress: (id: string) => void;
  /** A remark below the rows. */
  children?: ReactNode;
}

export function ParameterList({ label, rows, verb, icon: Icon, onPress, children }: ParameterListProps) {
  return (
    <ul className="pane-body equivalence-list" aria-label={label} onPointerLeave={() => hover(undefined)}>
      {rows.map((row) => (
        <li key={row.id}>
          <button
            type="button"
            aria-label={`${verb} ${row.path}`}
            onClick={() => onPress(row.id)}
            onPointerEnter={() => hover(row.id)}
          >
            <NodeIcon node={row} />
            <span className="clipped spacer">{row.path}</span>
            <span className="muted">{row.value.text}</span>
            <Icon />
          </button>
        </li>
      ))}
      {children && <li className="muted equivalence-remark">{children}</li>}
    </ul>
  );
}
