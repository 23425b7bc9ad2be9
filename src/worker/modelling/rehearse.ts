import type { KnurlError } from '../../errors/knurl-error.ts';
import type { Commands, Outcome } from '../../workspace/all-commands.ts';
import type { Session } from '../../workspace/session.ts';
import { unlessRefused } from '../refusal.ts';

/** A trial whose refusal is an answer. May throw `Pending`. */
export function rehearse<const C extends Commands, T>(
  session: Session,
  commands: C,
  read: (outcome: Outcome<C>) => T,
): { answer: T; refusal?: undefined } | { answer?: undefined; refusal: KnurlError } {
  return unlessRefused(
    () => ({ answer: session.trialNow(commands, read) }),
    (error) => ({ refusal: error }),
  );
}
