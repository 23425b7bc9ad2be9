import type { TextEncoding } from '../../sheets/decode-text.ts';
import type { ReadOptions, Separator } from '../../sheets/table.ts';
import type { Preview } from '../../worker/tables/file-previews.ts';
import { Field } from '../dialogs/form-dialog.tsx';
import { Select } from '../widgets/select.tsx';

const ENCODINGS: Record<TextEncoding, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  shift_jis: 'Shift-JIS',
  gbk: 'GBK',
  big5: 'Big5',
  'euc-kr': 'EUC-KR',
};
const SEPARATORS: Record<Separator, string> = { '\t': 'Tab', ';': 'Semicolon', ',': 'Comma', '|': 'Bar' };
const MARKS = { '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' };
export const ORIENTATIONS = { vertical: 'Rows', horizontal: 'Columns' };

interface ChoiceProps<T extends string> {
  label: string;
  /** With none, it shows that nothing has been settled. */
  value: T | undefined;
  labels: Readonly<Record<T, string>>;
  onChange: (value: T | undefined) => void;
}

export function Choice<T extends string>({ label, value, labels, onChange }: ChoiceProps<T>) {
  const options = (Object.keys(labels) as T[]).map((own) => ({ value: own, label: labels[own] }));
  return (
    <Field label={label}>
      <Select<T | ''>
        label={label}
        value={value ?? ''}
        options={value === undefined ? [{ value: '', label: 'Automatic' }, ...options] : options}
        onChange={(chosen) => onChange(chosen === '' ? undefined : chosen)}
      />
    </Field>
  );
}

interface ReadingFieldsProps {
  reading: Preview<unknown>['reading'];
  options: ReadOptions;
  /** Whether the file has a header, and configurations that run one way or the other. */
  isTable?: boolean;
  onChange: (options: ReadOptions) => void;
}

/** Shows how a file was read. Only what the user corrects becomes an option; the rest is worked out each time. */
export function ReadingFields({ reading, options, isTable, onChange }: ReadingFieldsProps) {
  const change = (changes: ReadOptions) => onChange({ ...options, ...changes });
  const text = reading?.format === 'text' ? reading : undefined;
  const mark = options.decimalMark ?? reading?.decimalMark;
  const orientation = options.orientation ?? 'vertical';
  return (
    <>
      {reading && reading.format !== 'text' ? (
        <Choice
          label="Sheet"
          value={typeof options.sheet === 'string' ? options.sheet : reading.sheet}
          labels={Object.fromEntries(reading.sheetNames.map((name) => [name, name]))}
          onChange={(sheet) => change({ sheet, headerRow: undefined })}
        />
      ) : (
        <>
          <Choice
            label="Encoding"
            value={options.encoding ?? text?.encoding}
            labels={ENCODINGS}
            onChange={(encoding) => change({ encoding })}
          />
          <Choice
            label="Separator"
            value={options.separator ?? text?.separator}
            labels={SEPARATORS}
            onChange={(separator) => change({ separator })}
          />
        </>
      )}
      <Choice
        label="Decimal mark"
        value={mark === '.' || mark === ',' ? mark : undefined}
        labels={MARKS}
        onChange={(decimalMark) => change({ decimalMark })}
      />
      {isTable && (
        <>
          <Choice
            label="Configurations in"
            value={orientation}
            labels={ORIENTATIONS}
            onChange={(chosen) => change({ orientation: chosen, headerRow: undefined })}
          />
          <Field label={orientation === 'vertical' ? 'Header row' : 'Header column'}>
            <input
              className="input"
              type="number"
              min={1}
              value={options.headerRow ?? reading?.headerRow ?? ''}
              onFocus={(event) => event.target.select()}
              onChange={({ target: { valueAsNumber } }) =>
                change({ headerRow: valueAsNumber >= 1 ? Math.floor(valueAsNumber) : undefined })
              }
            />
          </Field>
        </>
      )}
    </>
  );
}
