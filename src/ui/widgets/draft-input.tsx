import type { ComponentProps } from 'react';
import './draft-input.css';

export interface DraftInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

/** Text that is judged only when its form is sent. */
export function DraftInput({ label, onChange, className = '', ...native }: DraftInputProps) {
  return (
    <input
      className={`input ${className}`}
      aria-label={label}
      autoComplete="off"
      spellCheck={false}
      onChange={({ target }) => onChange(target.value)}
      {...native}
    />
  );
}
