import { z } from 'zod';
import type { DesignTable } from './design-table.ts';

/** Symbols by the names of columns. */
export const unitsField = z.record(z.string(), z.string()).default({});

export const summaryOf = ({ path, data }: DesignTable) => ({
  path,
  columns: data.columns.map(({ name }) => name),
  configurations: data.rows.length,
});
