import { Search } from 'lucide-react';
import type { ComponentProps } from 'react';
import './controls.css';

interface SearchFieldProps extends Pick<ComponentProps<'input'>, 'id' | 'onKeyDown'> {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchField({ label, onChange, ...native }: SearchFieldProps) {
  return (
    <div className="search-field">
      <Search />
      <input
        className="input"
        type="search"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...native}
      />
    </div>
  );
}
