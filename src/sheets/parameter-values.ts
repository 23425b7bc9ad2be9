import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { REAL, typeOfUnit } from '../units/number-type.ts';
import { exactText } from '../units/show.ts';
import { NO_UNIT } from '../units/unit.ts';
import type { Unit } from '../units/unit.ts';
import { isDesignation } from './cell-unit.ts';
import { tryCellQuantity } from './cell-value.ts';
import type { CellType, CellValue } from './cell-value.ts';
import type { Cell, DecimalMark, WrittenCell } from './table.ts';

/** One value of the second column. Double quotes make it text, whatever it looks like. */
export interface Item {
  readonly cell: Cell;
  readonly quoted: boolean;
  readonly current: boolean;
}

const ITEM = /\s*(<?)\s*(?:"((?:[^"]|"")*)"|([^;<>]*))\s*(>?)\s*(;|$)/y;
const LONGEST_LIST = 100_000;

function listItems(text: string): Item[] | undefined {
  const items: Item[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length;) {
    const [all, open = '', inQuotes, bare = '', close = ''] = ITEM.exec(text) ?? [];
    if (all === undefined || open.length !== close.length) return undefined;
    const cell = inQuotes?.replaceAll('""', '"') ?? bare.trim();
    if (cell !== '' || inQuotes !== undefined)
      items.push({ cell, quoted: inQuotes !== undefined, current: open !== '' });
  }
  return items;
}

/** `a;<b>;c` is a list. Without a marked value, a semicolon is part of the text. */
export function itemsOf(cell: Cell, type: CellType | undefined): { items: Item[]; isList: boolean } {
  const mayBeList = typeof cell === 'string' && cell.length <= LONGEST_LIST && !/\s{100}/.test(cell);
  const items = (mayBeList && listItems(cell)) || [];
  const marked = items.filter(({ current }) => current).length;
  if (marked > 1) throw new KnurlError('type', 'Only one value of a list may stand between < and >.');
  if (marked === 1) return { items, isList: true };
  if (type !== 'String' && items.length > 1 && items.every((item) => typeOfItem(item, '.').type !== 'String'))
    throw new KnurlError('type', `${quoted(cell as string)} has no current value. Put one between < and >.`);
  const single = items.length === 1 && items[0]!.quoted ? items[0]! : { cell, quoted: false };
  return { items: [{ ...single, current: true }], isList: false };
}

/** `doubt` says why text that starts like a number was not taken for one. */
export function typeOfItem(item: Item, decimalMark: DecimalMark): { type: CellType; unit?: Unit; doubt?: string } {
  const { cell } = item;
  if (item.quoted || (typeof cell === 'string' && /^0\d+$/.test(cell))) return { type: 'String' };
  if (typeof cell === 'boolean' || (typeof cell === 'string' && /^(true|false)$/i.test(cell)))
    return { type: 'Boolean' };
  try {
    const unit = tryCellQuantity(cell, NO_UNIT, decimalMark)?.unit;
    if (!unit || isDesignation(unit)) return { type: 'String' };
    return unit.symbol === '' ? { type: REAL } : { type: typeOfUnit(unit), unit };
  } catch (error) {
    if (error instanceof KnurlError && error.code === 'type') return { type: 'String', doubt: error.message };
    throw error;
  }
}

function itemText(value: CellValue, unit: Unit | undefined): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return exactText(value, unit);
  const plain = /^[\p{L}_][^;<>"]*$/u.test(value) && value === value.trim() && !/^(true|false)$/i.test(value);
  return plain ? value : `"${value.replaceAll('"', '""')}"`;
}

/** The second column's cell. */
export function valueCell(value: CellValue, values: readonly CellValue[] | undefined, unit?: Unit): WrittenCell {
  if (!values?.length) return typeof value === 'string' || unit ? itemText(value, unit) : value;
  const all = values.includes(value) ? values : [value, ...values];
  const current = all.indexOf(value);
  return all.map((item, at) => (at === current ? `<${itemText(item, unit)}>` : itemText(item, unit))).join(';');
}
