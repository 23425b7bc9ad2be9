import { toDouble } from '../rational.ts';
import { nearlyEqual } from '../tolerance.ts';
import type { Unit } from '../unit.ts';
import { typeOfFormat, unitOfFormat } from './value-format.ts';
import type { ValueFormat } from './value-format.ts';

/**
 * The unit in which a label of this format is edited, and which a bare number typed into it has: cm for a format
 * that shows tenths of its millimetres. A format of several terms, or of a scale that is no unit, goes by `NDUnit`.
 */
export function editingUnit(format: ValueFormat): Unit {
  const base = unitOfFormat(format);
  if (format.NDFact > 1) return base;
  const shown = (toDouble(base.factor) * format.NDFact_1) / format.NDGlobFact;
  return typeOfFormat(format).magnitude?.units.find((unit) => nearlyEqual(toDouble(unit.factor), shown)) ?? base;
}
