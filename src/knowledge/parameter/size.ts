import type { Parameter } from '../../model/parameter.ts';
import { toDouble } from '../../units/rational.ts';

/** A change that is neither tiny nor huge for a number: its own size, or at about 0 one of its unit. */
export function usualSize({ value, valueType, unit }: Pick<Parameter, 'value' | 'valueType' | 'unit'>): number {
  const own = unit ?? (valueType.kind === 'number' ? valueType.magnitude?.defaultUnit : undefined);
  const one = own ? toDouble(own.factor) : 1;
  // A solver leaves noise where it means 0. Small quantities, such as 1mm4, are real though.
  const noise = valueType.kind === 'number' && valueType.magnitude ? 1e-15 : 1e-12;
  return Math.abs(value as number) > noise * one ? Math.abs(value as number) : one;
}
