import { create } from 'zustand';

export interface Prompt {
  readonly title: string;
  readonly text: string;
  readonly yes: string;
  readonly no: string;
  /** Saying yes loses something, so no is the default. */
  readonly destructive?: boolean;
}

interface WaitingPrompt extends Prompt {
  readonly id: number;
  readonly answer: (yes: boolean) => void;
}

let lastId = 0;

export const usePrompts = create<{ queue: readonly WaitingPrompt[] }>(() => ({ queue: [] }));

/** Interrupts the user, which only a script's question and the loss of work may do. */
export function askUser(prompt: Prompt): Promise<boolean> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const answer = (yes: boolean) => {
      usePrompts.setState(({ queue }) => ({ queue: queue.filter((waiting) => waiting.id !== id) }));
      resolve(yes);
    };
    usePrompts.setState(({ queue }) => ({ queue: [...queue, { ...prompt, id, answer }] }));
  });
}
