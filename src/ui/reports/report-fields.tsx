import { useEffect } from 'react';
import type { ReportContent } from '../../analysis/report/report.ts';
import { Field } from '../dialogs/form-dialog.tsx';
import { useView } from '../engine/use-view.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { Select } from '../widgets/select.tsx';
import { useReportOptions } from './report-options.ts';

const FORMATS = [
  { value: 'html', label: 'HTML page' },
  { value: 'xml', label: 'XML' },
  { value: 'junit', label: 'JUnit XML' },
] as const;

const CHECKS = [
  { value: 'all', label: 'All checks' },
  { value: 'failed', label: 'Failed or not run' },
] as const;

const set = useReportOptions.setState;

function Configurations() {
  const { table, configuration } = useReportOptions();
  const tables = useView('tables', {})?.all;
  const isGone = table !== undefined && tables?.every(({ path }) => path !== table);
  useEffect(() => {
    if (isGone) set({ table: undefined, configuration: undefined });
  }, [isGone]);
  if (!tables?.length) return null;
  const choices = tables.map(({ path, name }) => ({ value: path, label: `Rows of ${name}` }));
  return (
    <>
      <Field label="Configurations">
        <Select
          label="Configurations"
          value={table ?? ''}
          options={[{ value: '', label: 'The design as it is' }, ...choices]}
          onChange={(path) => set({ table: path || undefined, configuration: undefined })}
        />
      </Field>
      {table && (
        <Field label="Row">
          <input
            className="input"
            type="number"
            min={1}
            placeholder="All"
            value={configuration ?? ''}
            onChange={({ target }) => set({ configuration: target.value === '' ? undefined : target.valueAsNumber })}
          />
        </Field>
      )}
    </>
  );
}

export function ReportFields() {
  const options = useReportOptions();
  const box = (key: Exclude<keyof ReportContent, 'checks'>, label: string, enabled = true) => (
    <Checkbox label={label} checked={options[key]} disabled={!enabled} onChange={(on) => set({ [key]: on })} />
  );
  return (
    <div className="report-fields">
      <Field label="Format">
        <Select label="Format" value={options.format} options={FORMATS} onChange={(format) => set({ format })} />
      </Field>
      {options.format === 'xml' && (
        <Field label="XSL style sheet">
          <input
            className="input"
            placeholder="Such as report.xsl"
            spellCheck={false}
            value={options.stylesheet}
            onChange={({ target }) => set({ stylesheet: target.value })}
          />
        </Field>
      )}
      <Configurations />
      <Field label="Content">
        <Select label="Content" value={options.checks} options={CHECKS} onChange={(checks) => set({ checks })} />
      </Field>
      <div>
        {box('plainChecks', 'Plain checks')}
        <div className="report-suboptions">{box('parameters', 'Their parameters', options.plainChecks)}</div>
        {box('forAllChecks', 'For-all checks')}
        <div className="report-suboptions">
          {box('passedObjects', 'Objects that passed', options.forAllChecks)}
          {box('objectAttributes', 'Attributes of objects', options.forAllChecks)}
        </div>
      </div>
    </div>
  );
}
