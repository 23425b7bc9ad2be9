import { KnurlError } from '../errors/knurl-error.ts';

export interface Refusal {
  readonly refusal: string;
}

/** An error that a view throws counts as a fault in Knurl, so a refusal is turned into an answer. */
export function unlessRefused<T, Instead>(answer: () => T, instead: (refusal: KnurlError) => Instead): T | Instead {
  try {
    return answer();
  } catch (error) {
    if (error instanceof KnurlError) return instead(error);
    throw error;
  }
}

export const orRefusal = <T>(answer: () => T): T | Refusal =>
  unlessRefused(answer, ({ message }) => ({ refusal: message }));
