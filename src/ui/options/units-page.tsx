import { MAGNITUDES } from '../../units/magnitude.ts';
import type { MagnitudeName } from '../../units/magnitude.ts';
import { Property } from '../properties/property.tsx';
import { Button } from '../widgets/button.tsx';
import { Select } from '../widgets/select.tsx';
import { chooseOptions } from './set-options.ts';
import type { Options } from './set-options.ts';

/** A magnitude that a system does not name takes its default unit. */
const SYSTEMS: Readonly<Record<string, Partial<Record<MagnitudeName, string>>>> = {
  Defaults: {},
  'mm, N, MPa': {
    Area: 'mm2',
    Volume: 'mm3',
    Pressure: 'MPa',
    Temperature: 'Cdeg',
    Speed: 'mm_s',
    AngularSpeed: 'turn_mn',
    Stiffness: 'N_mm',
    InertiaMoment: 'kgxmm2',
    Inertia: 'mm4',
  },
  'in, lbf, psi': {
    Length: 'in',
    Mass: 'lb',
    Area: 'in2',
    Volume: 'in3',
    Density: 'lb_in3',
    Force: 'lbf',
    Moment: 'lbfxin',
    Pressure: 'psi',
    Energy: 'Btu',
    Power: 'HP',
    Temperature: 'Fdeg',
    Speed: 'in_s',
    AngularSpeed: 'turn_mn',
    Acceleration: 'in_s2',
    Stiffness: 'lbf_in',
    LinearMass: 'lb_in',
    SurfaceMass: 'lb_ft2',
    InertiaMoment: 'lbxin2',
    Inertia: 'in4',
    MassFlow: 'lb_s',
    VolumeFlow: 'gal_min',
  },
};

const inWords = (name: string) => name.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export function UnitsPage({ options }: { options: Options }) {
  return (
    <>
      <div className="options-presets">
        <span className="muted">Set all to</span>
        {Object.entries(SYSTEMS).map(([label, units]) => (
          <Button
            key={label}
            onClick={() =>
              chooseOptions({ units: Object.fromEntries(MAGNITUDES.map(({ name }) => [name, units[name] ?? null])) })
            }
          >
            {label}
          </Button>
        ))}
      </div>
      <div className="options-units">
        {MAGNITUDES.map(({ name, units, defaultUnit }) => {
          const chosen = options.units[name] ?? defaultUnit.symbol;
          const symbols = [...new Set([...units.map(({ symbol }) => symbol), chosen])];
          return (
            <Property key={name} label={inWords(name)}>
              <Select
                label={inWords(name)}
                value={chosen}
                options={symbols.map((value) => ({ value, label: value }))}
                onChange={(symbol) => chooseOptions({ units: { [name]: symbol } })}
              />
            </Property>
          );
        })}
      </div>
    </>
  );
}
