import { KnurlError } from '../../errors/knurl-error.ts';

export function typedNumber(label: string, text: string): number {
  const number = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(number)) return number;
  throw new KnurlError('bad-command', `${label} must be a number${text.trim() && `, not "${text}"`}.`);
}

export function typedPath(what: string, text: string): string {
  if (text.trim() === '') throw new KnurlError('bad-command', `Choose ${what}.`);
  return text.trim();
}

export const unlessBlank = (text: string) => text.trim() || undefined;
