import { z } from 'zod';
import type { Options } from '../engine/host.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { updateModeField } from '../knowledge/node/edit.ts';
import { boundsFields, readTolerance, valueTypeNamed } from '../knowledge/parameter/values.ts';
import { ANGLE, LENGTH } from '../units/number-type.ts';
import { findTypedUnit } from '../units/read.ts';
import { DEFAULT_DISPLAY } from '../units/show.ts';

export const DEFAULT_OPTIONS: Options = { ...DEFAULT_DISPLAY, update: 'auto', tolerances: {} };

/** What is left out stays as it is. `null` brings back the default unit, or removes a tolerance. */
export const optionFields = {
  units: z.record(z.string(), z.string().nullable()).optional(),
  decimals: z.int().min(0).max(15).optional(),
  trailingZeros: z.boolean().optional(),
  exponentAbove: z.int().min(1).max(20).optional(),
  exponentBelow: z.int().min(0).max(20).optional(),
  update: updateModeField.optional(),
  tolerances: z.strictObject({ Length: boundsFields.tolerance, Angle: boundsFields.tolerance }).optional(),
};

function withUnits(units: Options['units'], changes: Record<string, string | null>): Options['units'] {
  const result = { ...units };
  for (const [name, symbol] of Object.entries(changes)) {
    const type = valueTypeNamed(name);
    if (type.kind !== 'number' || !type.magnitude) throw new KnurlError('type', `${type.name} has no unit.`);
    const unit = symbol === null ? undefined : findTypedUnit(symbol);
    if (symbol !== null && unit?.dimension !== type.dimension) {
      throw new KnurlError('type', `${quoted(symbol)} is not a unit of ${type.name}.`);
    }
    if (unit) result[type.magnitude.name] = unit.symbol;
    else delete result[type.magnitude.name];
  }
  return result;
}

export function changedOptions(options: Options, changes: z.infer<z.ZodObject<typeof optionFields>>): Options {
  const { units = {}, tolerances: given = {}, ...plain } = changes;
  const defined = Object.fromEntries(Object.entries(plain).filter(([, value]) => value !== undefined));
  const next = { ...options, ...defined, units: withUnits(options.units, units) };
  const tolerances = { ...options.tolerances };
  for (const [name, type] of [
    ['Length', LENGTH],
    ['Angle', ANGLE],
  ] as const) {
    const tolerance = given[name];
    if (tolerance) tolerances[name] = readTolerance(tolerance, type, next);
    else if (tolerance === null) delete tolerances[name];
  }
  return { ...next, tolerances };
}
