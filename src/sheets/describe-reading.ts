import { quoted } from '../errors/suggestion.ts';
import type { Reading } from './table.ts';

const SEPARATOR_NAMES = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars' } as const;

/** Such as `utf-8 text with semicolons and decimal commas, header in row 3`. */
export function describeReading(reading: Reading): string {
  const commas = reading.decimalMark === ',' ? ' and decimal commas' : '';
  const source =
    reading.format === 'text'
      ? `${reading.encoding} text with ${SEPARATOR_NAMES[reading.separator]}${commas}`
      : `sheet ${quoted(reading.sheet)} of an .${reading.format} workbook`;
  return `${source}, header in ${reading.orientation === 'vertical' ? 'row' : 'column'} ${reading.headerRow}`;
}
