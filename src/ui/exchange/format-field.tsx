import { Select } from '../widgets/select.tsx';
import { Field } from './file-dialog.tsx';

const FORMATS = [
  { value: 'xlsx', label: 'Excel workbook (.xlsx)' },
  { value: 'csv', label: 'Comma-separated text (.csv)' },
  { value: 'txt', label: 'Tab-separated text (.txt)' },
  { value: 'ods', label: 'OpenDocument spreadsheet (.ods)' },
  { value: 'xls', label: 'Excel 97–2003 workbook (.xls)' },
] as const;

export type Format = (typeof FORMATS)[number]['value'];

export function FormatField({ value, onChange }: { value: Format; onChange: (format: Format) => void }) {
  return (
    <Field label="Format">
      <Select label="Format" value={value} options={FORMATS} onChange={onChange} />
    </Field>
  );
}
