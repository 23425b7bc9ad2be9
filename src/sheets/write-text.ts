import { decodeText, markedEncoding } from './decode-text.ts';
import type { TextEncoding } from './decode-text.ts';
import { delimitedRows, textField } from './delimited.ts';
import { encodeText } from './encode-text.ts';
import { hasTwoReadings } from './number-text.ts';
import type { Edit, Separator, WrittenCell } from './table.ts';
import { cellsStart } from './text-grid.ts';

/** Where the decimal mark could be doubted, a fourth decimal keeps 1.234 from reading as thousands. */
function fieldOf(cell: WrittenCell, mark: '.' | ',', markInDoubt: boolean): string {
  if (typeof cell === 'string') return textField(cell);
  if (typeof cell !== 'number') return String(cell ?? '');
  return (String(cell) + (markInDoubt && hasTwoReadings(String(cell)) ? '0' : '')).replace('.', mark);
}

export function writeText(cells: readonly (readonly WrittenCell[])[], separator: Separator): Uint8Array {
  const markInDoubt = cells.some((row) =>
    row.some((cell) => typeof cell === 'string' && /\d[.,]\d*[.,]|,\d/.test(cell)),
  );
  const lines = cells.map((row) => `${row.map((cell) => fieldOf(cell, '.', markInDoubt)).join(separator)}\r\n`);
  return encodeText(lines.join(''), 'utf-8', false);
}

/** Changes some fields and leaves every other character as it is. */
export function editText(
  bytes: Uint8Array,
  { encoding, separator, decimalComma }: { encoding: TextEncoding; separator: Separator; decimalComma: boolean },
  edits: readonly Edit[],
): Uint8Array {
  const { text } = decodeText(bytes, encoding);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\r\n';
  const byRow = new Map<number, Edit[]>();
  for (const edit of edits) byRow.set(edit.row, [...(byRow.get(edit.row) ?? []), edit]);
  const edited = (fields: string[], row: number) => {
    for (const { column, value } of byRow.get(row) ?? []) {
      const field = fieldOf(value, decimalComma ? ',' : '.', true);
      fields[column] = typeof value === 'number' && field.includes(separator) ? `"${field}"` : field;
    }
    byRow.delete(row);
    return fields.join(separator);
  };

  let result = '';
  let copied = 0;
  let row = 0;
  for (const { offsets } of delimitedRows(text, separator, cellsStart(text))) {
    if (byRow.has(row)) {
      const end = offsets.pop()!;
      const fields = offsets.map((start, field) => text.slice(start, (offsets[field + 1] ?? end + 1) - 1));
      result += text.slice(copied, offsets[0]) + edited(fields, row);
      copied = end;
    }
    row++;
  }
  result += text.slice(copied);
  if (byRow.size > 0 && !/[\r\n]/.test(result.slice(-1))) result += lineEnd;
  for (; byRow.size > 0; row++) result += edited([], row) + lineEnd;
  return encodeText(result, encoding, markedEncoding(bytes) !== undefined);
}
