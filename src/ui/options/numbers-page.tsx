import { LENGTH } from '../../units/number-type.ts';
import { showQuantity } from '../../units/show.ts';
import { Property, Section } from '../properties/property.tsx';
import { editedTolerance } from '../properties/tolerance-entry.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { Select } from '../widgets/select.tsx';
import { TextField } from '../widgets/text-field.tsx';
import { chooseOptions, setOptions } from './set-options.ts';
import type { Options } from './set-options.ts';

const COUNTS = [
  { key: 'decimals', label: 'Decimal places', least: 0, most: 15, prefix: '' },
  { key: 'exponentAbove', label: 'Exponent for values from', least: 1, most: 20, prefix: '1e' },
  { key: 'exponentBelow', label: 'Exponent for values below', least: 0, most: 20, prefix: '1e-' },
] as const;

const SAMPLE_LENGTHS = [0.0125, 0.1 / 3, 1234.5678, 2.5e-8];

export function NumbersPage({ options }: { options: Options }) {
  return (
    <>
      <Section title="Shown values">
        {COUNTS.map(({ key, label, least, most, prefix }) => (
          <Property key={key} label={label}>
            <Select
              label={label}
              value={String(options[key])}
              options={Array.from({ length: most - least + 1 }, (_, index) => ({
                value: String(least + index),
                label: `${prefix}${least + index}`,
              }))}
              onChange={(count) => chooseOptions({ [key]: Number(count) })}
            />
          </Property>
        ))}
        <Checkbox
          label="Trailing zeros"
          checked={options.trailingZeros}
          onChange={(trailingZeros) => chooseOptions({ trailingZeros })}
        />
        <output className="options-samples" aria-label="Examples">
          {SAMPLE_LENGTHS.map((length) => (
            <span key={length}>{showQuantity(length, LENGTH, options)}</span>
          ))}
        </output>
      </Section>
      <Section title="Tolerances of new parameters">
        {(['Length', 'Angle'] as const).map((type) => (
          <Property key={type} label={`${type}: lower, upper`}>
            <div className="options-pair">
              {(['lower', 'upper'] as const).map((side) => (
                <TextField
                  key={side}
                  label={`${type}, ${side} tolerance`}
                  placeholder="None"
                  value={options.tolerances[type][side]}
                  onCommit={(text) =>
                    setOptions({ tolerances: { [type]: editedTolerance(options.tolerances[type], side, text) } })
                  }
                />
              ))}
            </div>
          </Property>
        ))}
      </Section>
    </>
  );
}
