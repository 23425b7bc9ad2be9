import { findUnit, inUnit } from '../../units/unit.ts';
import type { Column } from '../../worker/solvers/parameters.ts';

export type Cell = string | number | boolean | null;

export const headingOf = ({ path, unit }: Column) => (unit ? `${path} (${unit})` : path);

/** From SI into the column's unit, without the noise of converting. */
export function inColumn<T extends Cell>(value: T, { unit: symbol }: Column): T | number {
  const unit = typeof value === 'number' && symbol ? findUnit(symbol) : undefined;
  return unit ? Number(inUnit(value as number, unit).toPrecision(15)) : value;
}

export function cellText(cell: Cell, digits = 7): string {
  return typeof cell === 'number' && !Number.isSafeInteger(cell)
    ? String(Number(cell.toPrecision(digits)))
    : String(cell ?? '');
}

export const quantityText = (value: Cell, column: Column) => cellText(inColumn(value, column), 6) + column.unit;
