import { engine } from '../engine/engine.ts';

/** The body of `=Width/2`, or nothing for text that is a plain value. */
export function formulaIn(text: string): string | undefined {
  return /^\s*=(.*)$/s.exec(text)?.[1]?.trim();
}

export function entryCommand(target: string, text: string) {
  const body = formulaIn(text);
  return body === undefined
    ? ({ op: 'parameter.set', target, value: text } as const)
    : ({ op: 'formula.create', target, body } as const);
}

export const enterValue = (target: string, text: string): Promise<unknown> => engine.run(entryCommand(target, text));

/** The items of `8; 10; 12`. */
export const listIn = (text: string) => text.split(';').flatMap((item) => item.trim() || []);
