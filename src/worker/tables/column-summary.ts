import { lacksUnit } from '../../knowledge/table/column-warnings.ts';
import type { Association } from '../../knowledge/table/design-table.ts';
import { unitOf } from '../../knowledge/table/table-data.ts';
import type { TableData } from '../../knowledge/table/table-data.ts';
import { cellText } from '../../sheets/cell-value.ts';
import { isNumberCell } from '../../sheets/number-text.ts';
import { magnitudeOfUnit } from '../../units/magnitude.ts';
import { displayUnit } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';

export interface ColumnSummary {
  readonly name: string;
  /** The one in force. */
  readonly unit?: string;
  readonly headerUnit?: string;
  /** The units that it could have, if its parameter or its header tells what it measures. */
  readonly unitChoices: readonly string[];
  /** Its numbers are read in SI for want of a unit, and this one is likely meant. */
  readonly suggestedUnit?: string;
  readonly parameter?: NodeReference;
  readonly numeric: boolean;
  /** The length of its longest sampled cell. */
  readonly characters: number;
}

const SAMPLE_ROWS = 50;

export function summariseColumns(
  data: TableData,
  associations: readonly Association[],
  display: DisplayOptions,
): ColumnSummary[] {
  const parameters = new Map(associations.map(({ column, parameter }) => [column, parameter]));
  const sample = [...data.rows.slice(0, SAMPLE_ROWS), ...data.rows.slice(-1)];
  return data.columns.map((column, index) => {
    const parameter = parameters.get(column.name);
    const type = parameter?.valueType.kind === 'number' ? parameter.valueType : undefined;
    const unit = unitOf(column);
    const symbols = (type?.magnitude ?? (unit && magnitudeOfUnit(unit)))?.units.map(({ symbol }) => symbol) ?? [];
    const cells = sample.map((row) => row[index]!).filter((cell) => cell !== null);
    return {
      name: column.name,
      unit: unit?.symbol,
      headerUnit: column.unit,
      unitChoices: [...new Set([...symbols, ...(unit ? [unit.symbol] : [])])],
      suggestedUnit: type && lacksUnit(data, index, type) ? displayUnit(type, display).symbol : undefined,
      parameter: parameter && referenceTo(parameter),
      numeric: parameter ? type !== undefined : cells.length > 0 && cells.every(isNumberCell),
      characters: Math.max(0, ...cells.map((cell) => cellText(cell).length)),
    };
  });
}
