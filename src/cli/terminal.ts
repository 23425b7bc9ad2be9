import type { Message } from '../engine/transaction.ts';

export const DESIGN_FAILS = 1;
export const BAD_INPUT = 2;

/** Users' text must not steer the terminal, or pass for a line of its own in a CI log. */
export const oneLine = (text: string) => text.replace(/\s*[\r\n\t]\s*/g, ' ').replace(/\p{Cc}/gu, '�');

export const print = (line: string) => void process.stdout.write(`${oneLine(line)}\n`);
export const printJson = (data: unknown) => void process.stdout.write(`${JSON.stringify(data)}\n`);

/** For all that is not the result, so that the result can be piped. */
export const printNote = (line: string) => void process.stderr.write(`${oneLine(line)}\n`);

export function printMessages(messages: readonly Message[]): void {
  for (const { kind, text } of messages) printNote(`${kind}: ${text}`);
}
