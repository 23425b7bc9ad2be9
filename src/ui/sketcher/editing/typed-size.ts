import { KnurlError } from '../../../errors/knurl-error.ts';
import { LENGTH } from '../../../units/number-type.ts';
import { readQuantity } from '../../../units/read.ts';
import { formulaIn } from '../../nodes/enter-value.ts';

/** The parameter would take it, and only then would the sketch fail. An angle has a sign, and a distance may be 0. */
export function refuseImpossibleSize(kind: string | undefined, text: string): void {
  if (kind === undefined || kind === 'angle' || formulaIn(text) !== undefined) return;
  const { value } = readQuantity(text, LENGTH, LENGTH.magnitude!.defaultUnit);
  if (kind === 'distance' ? value >= 0 : value > 0) return;
  throw new KnurlError(
    'out-of-range',
    kind === 'distance' ? 'A distance cannot be negative.' : `A ${kind} must be more than 0.`,
  );
}
