import { create } from 'zustand';

export interface Message {
  readonly kind: 'info' | 'warning' | 'error' | 'trace';
  readonly text: string;
}

export interface LoggedMessage extends Message {
  readonly id: number;
  readonly time: Date;
  readonly gesture?: string;
}

const MOST_LOGGED = 1000;
const MOST_TRACED = 100_000;
const MOST_TOASTS = 3;
let lastId = 0;

/** The trace reaches further back than the log, for downloading. */
export const useMessages = create<Record<'log' | 'toasts' | 'trace', readonly LoggedMessage[]>>(() => ({
  log: [],
  toasts: [],
  trace: [],
}));

/** The messages of one gesture replace each other, so a drag leaves only what its last value said. */
export function announce(messages: readonly Message[], gesture?: string): void {
  if (messages.length === 0 && gesture === undefined) return;
  const added = messages.map((message) => ({ ...message, id: ++lastId, time: new Date(), gesture }));
  const kept = (message: LoggedMessage) => gesture === undefined || message.gesture !== gesture;
  const repeated = (toast: LoggedMessage) => added.some(({ text }) => text === toast.text);
  useMessages.setState(({ log, toasts, trace }) => ({
    trace: [...trace.filter(kept), ...added.filter(({ kind }) => kind === 'trace')].slice(-MOST_TRACED),
    log: [...log.filter(kept), ...added].slice(-MOST_LOGGED),
    toasts: [
      ...toasts.filter((toast) => kept(toast) && !repeated(toast)),
      ...added.filter(({ kind }) => kind !== 'trace'),
    ].slice(-MOST_TOASTS),
  }));
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For refusals that have no field to stand beside. */
export function announceError(error: unknown): void {
  announce([{ kind: 'error', text: reasonOf(error) }]);
}

export function dismissToast(id: number): void {
  useMessages.setState(({ toasts }) => ({ toasts: toasts.filter((toast) => toast.id !== id) }));
}

export function clearMessages(): void {
  useMessages.setState({ log: [], toasts: [], trace: [] });
}
