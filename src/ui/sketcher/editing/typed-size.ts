import { KnurlError } from '../../../errors/knurl-error.ts';
import { LENGTH } from '../../../units/number-type.ts';
import { tryReadQuantity } from '../../../units/read.ts';

/** The parameter would take it, and only then would the sketch fail. An angle has a sign, and a distance may be 0. */
export function refuseImpossibleSize(kind: string | undefined, text: string): void {
  const typed = tryReadQuantity(text, LENGTH.magnitude!.defaultUnit);
  if (kind === undefined || kind === 'angle' || !typed) return;
  if (kind === 'distance' ? typed.value >= 0 : typed.value > 0) return;
  throw new KnurlError(
    'out-of-range',
    kind === 'distance' ? 'A distance cannot be negative.' : `A ${kind} must be more than 0.`,
  );
}
