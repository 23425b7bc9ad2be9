import { Link } from 'lucide-react';
import type { ViewAnswer } from '../../worker/views/registry.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { enterValue } from '../nodes/enter-value.ts';
import { select } from '../nodes/selection.ts';
import { Figure } from '../properties/figure.tsx';
import { Property } from '../properties/property.tsx';
import { IconButton } from '../widgets/button.tsx';
import { Select } from '../widgets/select.tsx';
import { TextField } from '../widgets/text-field.tsx';
import './materials.css';

type Material = NonNullable<ViewAnswer<'material'>>;

function optionsOf({ value: { exact }, inherited, library, restricted }: Material) {
  const none =
    inherited === undefined ? { value: 'None', label: 'None' } : { value: '', label: `As the part (${inherited})` };
  const options = [...(restricted ? [] : [none]), ...library.map((name) => ({ value: name, label: name }))];
  return options.some(({ value }) => value === exact) ? options : [...options, { value: exact, label: exact }];
}

export function MaterialFields({ material }: { material: Material }) {
  const { parameter: target, value, colour, density, ownDensity } = material;
  const { driver } = value;
  const isOverridden = ownDensity !== undefined && ownDensity.number?.amount !== 0;
  return (
    <>
      <div className="material-choice">
        <span className="material-swatch" style={{ background: colour }} />
        <Select
          label="Library material"
          value={value.exact}
          options={optionsOf(material)}
          disabled={driver !== undefined || value.locked}
          onChange={(name) => void engine.run({ op: 'parameter.set', target, value: name }).catch(announceError)}
        />
        {driver && <IconButton icon={Link} label={`Material from ${driver.name}`} onClick={() => select(driver.id)} />}
      </div>
      {ownDensity ? (
        <Property label="Density">
          <TextField
            label="Density"
            placeholder={density}
            value={isOverridden ? ownDensity.exact : ''}
            readOnly={ownDensity.driver !== undefined}
            onCommit={(text) => enterValue(ownDensity.path, text.trim() || '0')}
          />
        </Property>
      ) : (
        density && <Figure label="Density" text={density} />
      )}
    </>
  );
}
