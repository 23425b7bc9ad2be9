import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { WrittenCell } from '../../sheets/table.ts';
import { libraryToWrite } from '../../sheets/workbook-library.ts';
import { writeCells } from '../../sheets/write-table.ts';
import { findNumberType } from '../../units/number-type.ts';
import { displayUnit } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { inUnit } from '../../units/unit.ts';
import { BILL_LAYOUTS, billOf } from './bill.ts';
import type { Bill } from './bill.ts';

const billFields = { layout: z.enum(BILL_LAYOUTS).default('nested'), mass: z.boolean().default(true) };

const HEADINGS = {
  item: 'Item',
  partNumber: 'Part Number',
  quantity: 'Quantity',
  type: 'Type',
  revision: 'Revision',
  nomenclature: 'Nomenclature',
  definition: 'Definition',
  source: 'Source',
  description: 'Description',
  material: 'Material',
  file: 'File',
} as const;

function cellsOfBill({ rows }: Bill, display: DisplayOptions, withMass: boolean): WrittenCell[][] {
  const unit = displayUnit(findNumberType('Mass')!, display);
  // The digits past the ninth are the kernel's noise.
  const weight = (mass: number | null) => mass && Number(inUnit(mass, unit).toPrecision(9));
  const fields = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];
  return [
    [...Object.values(HEADINGS), ...(withMass ? [`Unit Mass (${unit.symbol})`, `Total Mass (${unit.symbol})`] : [])],
    ...rows.map((row) => [
      ...fields.map((field) => row[field] || null),
      ...(withMass ? [weight(row.unitMass), weight(row.totalMass)] : []),
    ]),
  ];
}

export const billCommands = [
  defineCommand('bom.list', billFields, ({ layout, mass }, { document, host }) =>
    billOf(document, layout, mass ? host : undefined),
  ),

  defineCommand('bom.export', { file: z.string(), ...billFields }, ({ file, layout, mass }, transaction) => {
    const { document, host } = transaction;
    const bill = billOf(document, layout, mass ? host : undefined);
    const bytes = writeCells(file, cellsOfBill(bill, host.options, mass), libraryToWrite(file));
    if (bill.whyNoMass) transaction.say('warning', `Some masses are left empty. ${bill.whyNoMass}`);
    return { file: host.writeFile(transaction, file, bytes), rows: bill.rows.length };
  }),
] as const;
