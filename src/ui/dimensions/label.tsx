import { Link, Lock } from 'lucide-react';
import { memo, useRef, useState } from 'react';
import { editingUnit } from '../../units/format/editing.ts';
import { typeOfFormat } from '../../units/format/value-format.ts';
import { readQuantity } from '../../units/read.ts';
import { exactText } from '../../units/show.ts';
import type { DimensionLabel } from '../../worker/dimensions/dimensions.ts';
import { FormattedValue } from '../formats/formatted-value.tsx';
import { enterValue, formulaIn } from '../nodes/enter-value.ts';
import { select, useSelection } from '../nodes/selection.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { TextField } from '../widgets/text-field.tsx';

function prefixOf({ anchor }: DimensionLabel): string {
  if (anchor?.kind === 'faces') return anchor.prefix ?? '';
  return anchor?.kind === 'radius' ? 'R' : anchor?.kind === 'diameter' ? 'Ø' : '';
}

/** A bare number is in the unit that the label is written in, which need not be that of the options. */
async function enter({ path, format: choice }: DimensionLabel, text: string) {
  if (!choice || formulaIn(text) !== undefined) return enterValue(path, text);
  const { value, unit } = readQuantity(text, typeOfFormat(choice.format), editingUnit(choice.format));
  return enterValue(path, exactText(value, unit));
}

/** Pressing it edits the value. One that cannot be typed over leads to its driver, or to its properties. */
export const Label = memo(function Label({ label }: { label: DimensionLabel }) {
  const [editing, setEditing] = useState(false);
  const refocus = useRef(false);
  const selected = useSelection((state) => state.selected === label.id);
  const { id, path, value, amount, tolerance, format: choice, hint } = label;
  const { driver, locked, choices } = value;

  function stopEditing() {
    refocus.current = document.activeElement?.getAttribute('aria-label') === `Dimension ${path}`;
    setEditing(false);
  }

  if (editing) {
    return (
      // Enter hands the focus back to the label, and must not go on to press it.
      <span onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}>
        <TextField
          label={`Dimension ${path}`}
          value={choice ? exactText(amount, editingUnit(choice.format)) : value.exact}
          autoFocus
          onCommit={(text) => enter(label, text)}
          onDone={stopEditing}
        />
      </span>
    );
  }
  return (
    <button
      ref={(button) => {
        if (!button || !refocus.current) return;
        refocus.current = false;
        button.focus();
      }}
      type="button"
      className="dimension-label"
      data-path={path}
      data-driven={driver !== undefined}
      aria-current={selected}
      title={[hint ?? path, driver && `Driven by ${driver.name} ${label.definition ?? ''}`].filter(Boolean).join('\n')}
      onClick={() => (driver ? select(driver.id) : locked || choices ? select(id) : setEditing(true))}
    >
      <span className="visually-hidden">{label.caption} </span>
      {choice ? (
        <FormattedValue value={amount} tolerance={tolerance} prefix={prefixOf(label)} {...choice} />
      ) : (
        <span>
          {prefixOf(label)}
          {value.text}
          {value.tolerance && <small> {value.tolerance}</small>}
        </span>
      )}
      {driver ? (
        <Link role="img" aria-label={`Driven by ${driver.name}`} />
      ) : (
        locked && <Lock role="img" aria-label="Locked" />
      )}
      <StatusMark mark={markOf(label)} />
    </button>
  );
});
