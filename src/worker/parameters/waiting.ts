import type { Session } from '../../workspace/session.ts';

/** The relations that are out of date by their own update mode. Manual ones are named, since Update passes them by. */
export function waitingRelations({ activeDocument: document }: Session): { global: number; manual: string[] } {
  const stale = [...(document?.troubledNodes ?? [])].filter(({ status }) => status === 'stale');
  return {
    global: stale.filter(({ settings }) => settings.update === 'global').length,
    manual: stale.filter(({ settings }) => settings.update === 'manual').map(({ path }) => path),
  };
}
