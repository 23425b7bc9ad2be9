const TAB_KEY = 'knurl.workspace.v1';
/** After a reload, the page before may hold its lock a moment longer. */
const RELOAD_MILLISECONDS = 2000;

const lockOf = (workspace: number) => `knurl.workspace.${workspace}`;

export function rememberedWorkspace(): number | undefined {
  try {
    const number = Number(sessionStorage.getItem(TAB_KEY));
    return Number.isInteger(number) && number > 0 ? number : undefined;
  } catch {
    return undefined;
  }
}

/** This tab comes back to it after a reload. */
export function rememberWorkspace(number: number): void {
  try {
    sessionStorage.setItem(TAB_KEY, String(number));
  } catch {
    // It then gets the first one that is free.
  }
}

/**
 * Keeps other tabs from a workspace until this one ends or calls what it is given. Gives nothing if another has it.
 * Pages served over plain http have no locks, and there the count of writes keeps tabs from overwriting each other.
 */
export function claim(workspace: number, { patient = false } = {}): Promise<(() => void) | undefined> {
  if (!('locks' in navigator)) return Promise.resolve(() => undefined);
  const options = patient ? { signal: AbortSignal.timeout(RELOAD_MILLISECONDS) } : { ifAvailable: true };
  return new Promise((resolve, reject) => {
    navigator.locks
      .request(lockOf(workspace), options, (lock) =>
        lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
      )
      .catch((error: Error) => (options.signal?.aborted ? resolve(undefined) : reject(error)));
  });
}

export async function isClaimed(workspace: number): Promise<boolean> {
  if (!('locks' in navigator)) return false;
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name === lockOf(workspace));
}
