import { useId, useState } from 'react';
import type { ParameterRole } from '../../worker/solvers/parameters.ts';
import { useView } from '../engine/use-view.ts';
import { DraftInput } from '../widgets/draft-input.tsx';
import type { DraftInputProps } from '../widgets/draft-input.tsx';
import './trials.css';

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
