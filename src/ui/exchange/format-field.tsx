import { Field } from '../dialogs/form-dialog.tsx';
import { Select } from '../widgets/select.tsx';

const FORMATS = [
  { value: 'xlsx', label: 'Excel (.xlsx)' },
  { value: 'csv', label: 'Commas (.csv)' },
  { value: 'txt', label: 'Tabs (.txt)' },
  { value: 'ods', label: 'LibreOffice (.ods)' },
  { value: 'xls', label: 'Excel 97 (.xls)' },
] as const;

export type Format = (typeof FORMATS)[number]['value'];

export function FormatField({ value, onChange }: { value: Format; onChange: (format: Format) => void }) {
  return (
    <Field label="Format">
      <Select label="Format" value={value} options={FORMATS} onChange={onChange} />
    </Field>
  );
}
