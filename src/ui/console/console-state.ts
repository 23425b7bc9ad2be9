import { create } from 'zustand';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { ConsoleVariable } from '../../knowledge/console/console.ts';
import { engine } from '../engine/engine.ts';
import { reasonOf } from '../messages/message-log.ts';
import type { Message } from '../messages/message-log.ts';

export interface ConsoleEntry {
  readonly id: number;
  readonly body: string;
  readonly messages: readonly Message[];
  readonly answer?: { readonly text: string; readonly type: string };
  readonly running?: boolean;
}

export interface ConsoleState {
  readonly entries: readonly ConsoleEntry[];
  readonly variables: readonly ConsoleVariable[];
  /** What was entered, oldest first. Clearing the console keeps it. */
  readonly history: readonly string[];
  /** What is typed and not yet entered. */
  readonly draft: string;
}

const MOST_ENTRIES = 200;
const MOST_MESSAGES = 100;
const LONGEST_ANSWER = 10_000;
const EMPTY: ConsoleState = { entries: [], variables: [], history: [], draft: '' };

/** Each document has a console of its own, which outlives the pane. */
const useConsoles = create<Readonly<Record<number, ConsoleState>>>(() => ({}));

export const consoleOf = (document: number) => useConsoles.getState()[document] ?? EMPTY;
export const useConsole = (document: number) => useConsoles((all) => all[document] ?? EMPTY);

export function updateConsole(document: number, change: Partial<ConsoleState>): void {
  useConsoles.setState({ [document]: { ...consoleOf(document), ...change } });
}

function placed(body: string, text: string, line: number | undefined): string {
  return line !== undefined && body.includes('\n') ? `Line ${line}: ${text}` : text;
}

async function outcomeOf(document: number, body: string): Promise<Pick<ConsoleEntry, 'messages' | 'answer'>> {
  try {
    const variables = [...consoleOf(document).variables];
    const { result, messages } = await engine.run({ op: 'console.run', body, variables });
    updateConsole(document, { variables: result.variables });
    const warnings = result.warnings.map(({ message, line }): Message => ({
      kind: 'warning',
      text: placed(body, message, line),
    }));
    const more: Message = { kind: 'info', text: `… and ${messages.length - MOST_MESSAGES} more` };
    const { answer } = result;
    const text =
      answer && (answer.text.length > LONGEST_ANSWER ? `${answer.text.slice(0, LONGEST_ANSWER)}…` : answer.text);
    return {
      messages: [...warnings, ...messages.slice(0, MOST_MESSAGES), ...(messages.length > MOST_MESSAGES ? [more] : [])],
      answer: answer && { type: answer.type, text: answer.type === 'String' ? `"${text}"` : text! },
    };
  } catch (error) {
    const line = error instanceof KnurlError ? error.line : undefined;
    return { messages: [{ kind: 'error', text: placed(body, reasonOf(error), line) }] };
  }
}

let lastId = 0;
let queue = Promise.resolve();

/** Entries run in turn, since each needs the variables of the one before. */
export function enter(document: number, body: string): void {
  const { entries, history } = consoleOf(document);
  const id = ++lastId;
  updateConsole(document, {
    entries: [...entries, { id, body, messages: [], running: true }].slice(-MOST_ENTRIES),
    history: [...history.filter((earlier) => earlier !== body), body].slice(-MOST_ENTRIES),
  });
  queue = queue.then(async () => {
    const done = { id, body, ...(await outcomeOf(document, body)) };
    updateConsole(document, { entries: consoleOf(document).entries.map((entry) => (entry.id === id ? done : entry)) });
  });
}
