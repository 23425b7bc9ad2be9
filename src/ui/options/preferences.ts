import { create } from 'zustand';
import { preferenceStorage } from '../theme/preference-storage.ts';

export const FORMULA_MODES = [
  { value: 'none', label: 'Without their formulas' },
  { value: 'internal', label: 'With formulas whose inputs were copied too' },
  { value: 'all', label: 'With all their formulas' },
] as const;

export type FormulaMode = (typeof FORMULA_MODES)[number]['value'];

const SETS = ['parameters', 'relations'] as const;

/** The options that only the page needs. The others belong to the engine. */
export interface Preferences {
  readonly withValues: boolean;
  readonly withFormulas: boolean;
  readonly withHidden: boolean;
  /** The sets that the tree leaves out. */
  readonly without: readonly (typeof SETS)[number][];
  readonly withDimensions: boolean;
  readonly formulaMode: FormulaMode;
}

function storedFields(): Partial<Record<keyof Preferences, unknown>> {
  try {
    return Object(JSON.parse(preferenceStorage.getItem('preferences') ?? '{}')) as object;
  } catch {
    return {};
  }
}

/** What is missing or damaged takes its default. */
export const usePreferences = create<Preferences>(() => {
  const { withValues, withFormulas, withHidden, without, withDimensions, formulaMode } = storedFields();
  return {
    withValues: withValues !== false,
    withFormulas: withFormulas !== false,
    withHidden: withHidden === true,
    without: SETS.filter((set) => Array.isArray(without) && without.includes(set)),
    withDimensions: withDimensions !== false,
    formulaMode: FORMULA_MODES.find(({ value }) => value === formulaMode)?.value ?? 'internal',
  };
});

export function setPreferences(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  preferenceStorage.setItem('preferences', JSON.stringify(usePreferences.getState()));
}
