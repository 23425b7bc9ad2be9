import { KnurlError } from '../errors/knurl-error.ts';

export interface Refusal {
  readonly refusal: string;
}

/** An error that a view throws counts as a fault in Knurl, so `instead` makes an answer of a refusal. */
export function unlessRefused<T>(work: () => T): T | undefined;
export function unlessRefused<T, U>(work: () => T, instead: (refusal: KnurlError) => U): T | U;
export function unlessRefused<T, U>(work: () => T, instead?: (refusal: KnurlError) => U): T | U | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof KnurlError) return instead?.(error);
    throw error;
  }
}

export const orRefusal = <T>(answer: () => T): T | Refusal =>
  unlessRefused(answer, ({ message }) => ({ refusal: message }));
