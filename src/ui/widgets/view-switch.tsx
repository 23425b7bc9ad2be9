import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import './view-switch.css';

interface ViewSwitchProps<T extends string> {
  label: string;
  value: T;
  views: Readonly<Record<T, { readonly title: ReactNode }>>;
  onChange: (value: T) => void;
}

export function ViewSwitch<T extends string>({ label, value, views, onChange }: ViewSwitchProps<T>) {
  return (
    <ToggleGroup.Root
      className="view-switch"
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as T)}
    >
      {(Object.keys(views) as T[]).map((key) => (
        <ToggleGroup.Item key={key} value={key}>
          {views[key].title}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
