import { engine } from '../engine/engine.ts';

/** The body of `=Width/2`, or nothing for text that is a plain value. */
export function formulaIn(text: string): string | undefined {
  return /^\s*=(.*)$/s.exec(text)?.[1]?.trim();
}

export function enterValue(target: string, text: string): Promise<unknown> {
  const body = formulaIn(text);
  if (body === undefined) return engine.run({ op: 'parameter.set', target, value: text });
  return engine.run({ op: 'formula.create', target, body });
}

/** The items of `8; 10; 12`. */
export const listIn = (text: string) => text.split(';').flatMap((item) => item.trim() || []);
