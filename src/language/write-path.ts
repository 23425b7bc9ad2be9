import { KEYWORDS } from './parse/token.ts';

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*(?:\.\d+)*$/u;

/** A path as a script spells it, in backquotes unless it is plain enough to need none. */
export function writePath(path: string): string {
  const plain = path.split('\\').every((name) => PLAIN_NAME.test(name)) && !KEYWORDS.has(path.toLowerCase());
  return plain && path.toLowerCase() !== 'not' ? path : `\`${path}\``;
}
