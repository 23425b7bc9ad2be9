import { KnurlError } from '../../errors/knurl-error.ts';

export interface Refusal {
  readonly refusal: string;
}

/** An error that a view throws counts as a fault in Knurl, so a refusal is given as an answer. */
export function orRefusal<T>(answer: () => T): T | Refusal {
  try {
    return answer();
  } catch (error) {
    if (error instanceof KnurlError) return { refusal: error.message };
    throw error;
  }
}
