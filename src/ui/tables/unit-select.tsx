import type { ColumnSummary } from '../../worker/tables/column-summary.ts';
import { Select } from '../widgets/select.tsx';

/** A column that measures nothing has none. */
export function UnitSelect({ column, onChange }: { column: ColumnSummary; onChange: (unit?: string) => void }) {
  const { name, unit = '', headerUnit, unitChoices } = column;
  if (unitChoices.length === 0) return null;
  const units = unitChoices.map((symbol) => ({ value: symbol, label: symbol }));
  return (
    <Select
      label={`Unit of ${name}`}
      value={unit}
      options={headerUnit ? units : [{ value: '', label: 'None (SI)' }, ...units]}
      onChange={(symbol) => onChange(symbol || undefined)}
    />
  );
}
