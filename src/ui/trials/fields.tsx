import { useId, useState } from 'react';
import type { ComponentProps } from 'react';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { ParameterRole } from '../../worker/solvers/parameters.ts';
import { useView } from '../engine/use-view.ts';
import './trials.css';

interface DraftInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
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

/** Takes a parameter's path, and offers those that suit. */
export function PathInput({ suiting, ...input }: DraftInputProps & { suiting: ParameterRole }) {
  const list = useId();
  const [focused, setFocused] = useState(false);
  const offers = useView('parameterOffers', focused ? { search: input.value, role: suiting } : undefined);
  return (
    <>
      <DraftInput
        className="path-input"
        list={list}
        title={input.value}
        placeholder="Parameter"
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        {...input}
      />
      <datalist id={list}>
        {offers?.map((path) => (
          <option key={path} value={path} />
        ))}
      </datalist>
    </>
  );
}

export function typedNumber(label: string, text: string): number {
  const number = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(number)) return number;
  throw new KnurlError('bad-command', `${label} must be a number${text.trim() && `, not "${text}"`}.`);
}

export function typedPath(what: string, text: string): string {
  if (text.trim() === '') throw new KnurlError('bad-command', `Choose ${what}.`);
  return text.trim();
}

export const unlessBlank = (text: string) => text.trim() || undefined;
