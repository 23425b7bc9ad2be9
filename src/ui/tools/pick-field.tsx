import { MousePointerClick, X } from 'lucide-react';
import { IconButton } from '../widgets/button.tsx';
import './tools.css';

interface PickFieldProps {
  label: string;
  help?: string;
  /** What to do while it is empty. */
  prompt: string;
  /** What is picked in the viewport or the tree goes to it. */
  armed: boolean;
  onArm: (armed: boolean) => void;
  items: readonly string[];
  /** Without it the items can only be replaced. */
  onRemove?: (index: number) => void;
  /** What can be chosen without the pointer. */
  options?: readonly { readonly label: string; readonly choose: () => void }[];
}

export function PickField({ label, help, prompt, armed, onArm, items, onRemove, options = [] }: PickFieldProps) {
  return (
    <div className="pick-field" role="group" aria-label={label} data-armed={armed}>
      <div className="pick-field-bar">
        <button
          type="button"
          aria-label={`Pick: ${label}`}
          aria-pressed={armed}
          title={help}
          onClick={() => onArm(!armed)}
        >
          <MousePointerClick />
          <span>{label}</span>
          <span className="clipped muted" title={items.length === 1 && !onRemove ? items[0] : undefined}>
            {items.length === 0 ? prompt : onRemove ? `${items.length} picked` : items[0]}
          </span>
        </button>
        {options.length > 0 && (
          <select
            aria-label={`Choose: ${label}`}
            value=""
            onChange={({ target }) => options[Number(target.value)]?.choose()}
          >
            <option value="" hidden />
            {options.map((option, index) => (
              <option key={index} value={index}>
                {option.label}
              </option>
            ))}
          </select>
        )}
      </div>
      {onRemove && items.length > 0 && (
        <ul>
          {items.map((item, index) => (
            <li key={index}>
              <span className="clipped" title={item}>
                {item}
              </span>
              <IconButton icon={X} label={`Remove ${item}`} onClick={() => onRemove(index)} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
