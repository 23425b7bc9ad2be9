import { Property, Section } from '../properties/property.tsx';
import { chooseTheme, useTheme } from '../theme/theme.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { Select } from '../widgets/select.tsx';
import { FORMULA_MODES, setPreferences, usePreferences } from './preferences.ts';
import { chooseOptions } from './set-options.ts';
import type { Options } from './set-options.ts';
import { UPDATE_MODES } from './update-modes.ts';

const THEMES = [
  { value: 'system', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const SETS = [
  ['parameters', 'Parameters'],
  ['relations', 'Relations'],
] as const;

export function WorkbenchPage({ options }: { options: Options }) {
  const preferences = usePreferences();
  const theme = useTheme((state) => state.choice);
  const { without } = preferences;
  const switchFor = (key: 'withValues' | 'withFormulas' | 'withHidden' | 'withDimensions', label: string) => (
    <Checkbox label={label} checked={preferences[key]} onChange={(checked) => setPreferences({ [key]: checked })} />
  );
  return (
    <>
      <Section title="The tree shows">
        <div className="options-switches">
          {SETS.map(([set, label]) => (
            <Checkbox
              key={set}
              label={label}
              checked={!without.includes(set)}
              onChange={(shown) =>
                setPreferences({ without: shown ? without.filter((other) => other !== set) : [...without, set] })
              }
            />
          ))}
          {switchFor('withValues', 'Values')}
          {switchFor('withFormulas', 'Formulas')}
          {switchFor('withHidden', 'Hidden items')}
        </div>
      </Section>
      <Section title="Relations">
        <Property label="New relations run">
          <Select
            label="New relations run"
            value={options.update}
            options={UPDATE_MODES}
            onChange={(update) => chooseOptions({ update })}
          />
        </Property>
        <Property label="Paste parameters">
          <Select
            label="Paste parameters"
            value={preferences.formulaMode}
            options={FORMULA_MODES}
            onChange={(formulaMode) => setPreferences({ formulaMode })}
          />
        </Property>
      </Section>
      <Section title="Appearance">
        <Property label="Theme">
          <Select label="Theme" value={theme} options={THEMES} onChange={chooseTheme} />
        </Property>
        {switchFor('withDimensions', 'Dimensions on the selected feature')}
      </Section>
    </>
  );
}
