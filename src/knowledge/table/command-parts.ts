import { z } from 'zod';
import { lastName } from '../../engine/command.ts';
import type { DesignTable } from './design-table.ts';

/** Symbols by the names of columns. */
export const unitsField = z.record(z.string(), z.string()).default({});

export const labelled = (verb: string) => ({
  label: ({ target }: { target: string }) => `${verb} ${lastName(target)}`,
});

export const summaryOf = ({ path, data }: DesignTable) => ({
  path,
  columns: data.columns.map(({ name }) => name),
  configurations: data.rows.length,
});
