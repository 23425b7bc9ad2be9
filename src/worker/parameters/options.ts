import { ANGLE, LENGTH } from '../../units/number-type.ts';
import type { NumberType } from '../../units/number-type.ts';
import type { Session } from '../../workspace/session.ts';
import { differenceText } from './node-settings.ts';

/** With the default tolerances as text for editing. */
export function options({ options: all }: Session) {
  const textsOf = (tolerance: { lower: number; upper: number } | undefined, type: NumberType) => ({
    lower: differenceText(tolerance?.lower, type, all),
    upper: differenceText(tolerance?.upper, type, all),
  });
  const { Length, Angle } = all.tolerances;
  return { ...all, tolerances: { Length: textsOf(Length, LENGTH), Angle: textsOf(Angle, ANGLE) } };
}
