import { createInterface } from 'node:readline/promises';
import type { Answer, Prompt } from '../engine/prompt.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import type { Ask } from '../workspace/waits.ts';
import { oneLine, printNote } from './terminal.ts';

async function typedAfter(line: string): Promise<string | undefined> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return await terminal.question(`${oneLine(line)} `);
  } catch {
    // The user ended the input.
    return undefined;
  } finally {
    terminal.close();
  }
}

/** Answers from `--answer` first, and then from the terminal if there is one. */
export function answeringWith(given: readonly string[]): Ask {
  const left = [...given];
  return async (question, prompt?: Prompt): Promise<Answer> => {
    const { input, buttons = ['Yes', 'No'] } = prompt ?? {};
    const line = `${question} [${input ?? buttons.join('/')}]`;
    if (left.length > 0) printNote(`${line} ${left[0]}`);
    const typed = left.shift() ?? (process.stdin.isTTY ? await typedAfter(line) : undefined);
    if (typed === undefined) throw new KnurlError('runtime', `The question ${quoted(question)} needs an --answer.`);
    if (input !== undefined) return typed || input;
    const button = typed.trim() && buttons.find((label) => label.toLowerCase().startsWith(typed.trim().toLowerCase()));
    if (!button) throw new KnurlError('bad-command', `${quoted(typed)} is not one of ${buttons.join(', ')}.`);
    return prompt ? button : button === buttons[0];
  };
}
