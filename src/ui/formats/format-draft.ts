import { KnurlError } from '../../errors/knurl-error.ts';
import { parseValueFormat } from '../../units/format/schema.ts';
import { FORMAT_DEFAULTS } from '../../units/format/value-format.ts';
import type { ValueFormat } from '../../units/format/value-format.ts';
import type { FieldName } from './format-fields.ts';

/** A format as the text of its fields. */
export type FormatDraft = Readonly<Record<FieldName, string>>;

export const draftOf = (format: ValueFormat) =>
  Object.fromEntries(Object.entries(format).map(([name, value]) => [name, String(value)])) as FormatDraft;

/** The unit follows the magnitude. */
export function withField(draft: FormatDraft, name: FieldName, text: string): FormatDraft {
  return { ...draft, [name]: text, ...(name === 'NDType' && { NDUnit: text === '1' ? '1' : '4' }) };
}

function valueOf(name: FieldName, text: string): string | number {
  if (name === 'NDName' || typeof FORMAT_DEFAULTS[name] === 'string' || text.trim() === '') return text;
  if (name === 'precision' && text.includes('/')) return text.trim();
  // Factors such as 1/60 have no exact decimal.
  const [top, bottom = '1', ...more] = text.split('/');
  return more.length > 0 ? NaN : Number(top) / Number(bottom);
}

export function readDraft(draft: FormatDraft): { format?: ValueFormat; fault?: string } {
  const fields = Object.entries(draft).map(([name, text]) => [name, valueOf(name as FieldName, text)]);
  try {
    return { format: parseValueFormat(Object.fromEntries(fields)) };
  } catch (error) {
    if (error instanceof KnurlError) return { fault: error.message };
    throw error;
  }
}

/** A name of at most 8 characters that is not taken. */
export function freeFormatName(stem: string, taken: readonly string[]): string {
  for (let number = 2; ; number++) {
    const name = stem.replace(/\d+$/, '').slice(0, 8 - String(number).length) + number;
    if (!taken.includes(name)) return name;
  }
}
