import { useState } from 'react';
import { editingUnit } from '../../units/format/editing.ts';
import { typeOfFormat } from '../../units/format/value-format.ts';
import type { ValueFormat } from '../../units/format/value-format.ts';
import { readQuantity } from '../../units/read.ts';
import { reasonOf } from '../messages/message-log.ts';
import { FormattedValue } from './formatted-value.tsx';

const SAMPLES = {
  1: { typed: '1630.3625mm', others: ['12.7mm', '0.9mm'], lower: '-0.4mm', upper: '0.8mm' },
  2: { typed: '30.5125deg', others: ['90deg', '0.25deg'], lower: '-0.25deg', upper: '0.5deg' },
} as const;

/** It is dimmed while the fields make no format, and it shows the saved one. */
export function FormatPreview({ format, dimmed }: { format: ValueFormat; dimmed: boolean }) {
  const [typedByType, setTyped] = useState<Partial<Record<1 | 2, string>>>({});
  const samples = SAMPLES[format.NDType];
  const typed = typedByType[format.NDType] ?? samples.typed;
  const read = (text: string) => readQuantity(text, typeOfFormat(format), editingUnit(format)).value;
  let value: number | string;
  try {
    value = read(typed);
  } catch (error) {
    value = reasonOf(error);
  }
  return (
    <div className="format-preview" role="group" aria-label="Preview" data-dimmed={dimmed}>
      <label className="muted">
        Try a value
        <input
          className="input"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped({ ...typedByType, [format.NDType]: target.value })}
        />
      </label>
      <output>
        {typeof value === 'string' ? <small>{value}</small> : <FormattedValue value={value} format={format} />}
      </output>
      <FormattedValue
        value={read(samples.others[0])}
        format={format}
        tolerance={{ lower: read(samples.lower), upper: read(samples.upper) }}
      />
      <FormattedValue value={read(samples.others[1])} format={format} />
    </div>
  );
}
