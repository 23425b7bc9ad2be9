import { create } from 'zustand';
import { bytesOf } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { stampOf } from '../exchange/pick-spreadsheet.ts';
import type { PickedSpreadsheet } from '../exchange/pick-spreadsheet.ts';
import { announce, announceError } from '../messages/message-log.ts';

const POLL_MILLISECONDS = 500;
/** A spreadsheet saves by replacing its file, which is then missing for a moment. */
const MOST_MISSES = 20;

interface Watch {
  readonly handle: FileSystemFileHandle;
  /** The state of the file that the workspace has, and the one seen at the last look. */
  taken: string;
  seen: string;
  misses: number;
}

/** The files on disk that the workspace's files of the same names follow. */
export const useWatches = create<{ watches: ReadonlyMap<string, Watch> }>(() => ({ watches: new Map() }));

const watchOf = (name: string) => useWatches.getState().watches.get(name);

function setWatch(name: string, watch: Watch | undefined): void {
  const watches = new Map(useWatches.getState().watches);
  if (watch) watches.set(name, watch);
  else watches.delete(name);
  useWatches.setState({ watches });
}

async function take(name: string, watch: Watch, file: File): Promise<void> {
  const data = await bytesOf(file);
  watch.taken = stampOf(file);
  await engine.run({ op: 'file.write', name, data }).catch(announceError);
}

async function poll(name: string, watch: Watch): Promise<void> {
  if (watchOf(name) !== watch) return;
  try {
    const file = await watch.handle.getFile();
    const stamp = stampOf(file);
    // A file that is still changing is still being written.
    if (stamp !== watch.taken && stamp === watch.seen) await take(name, watch, file);
    Object.assign(watch, { seen: stamp, misses: 0 });
  } catch {
    if (++watch.misses === MOST_MISSES) {
      setWatch(name, undefined);
      announce([{ kind: 'warning', text: `${name} cannot be read any more. Choose the table's source again.` }]);
    }
  }
  setTimeout(() => void poll(name, watch), POLL_MILLISECONDS);
}

/** Follows a file that was just written to the workspace, if the browser allows. An earlier watch of that name ends. */
export function watchFile({ name, disk }: PickedSpreadsheet): void {
  const watch = disk && { handle: disk.handle, taken: disk.stamp, seen: disk.stamp, misses: 0 };
  setWatch(name, watch);
  if (watch) void poll(name, watch);
}

/** Brings the workspace up to date with the disk at once. */
export async function refreshFromDisk(name: string): Promise<void> {
  const watch = watchOf(name);
  const file = await watch?.handle.getFile();
  if (watch && file && stampOf(file) !== watch.taken) await take(name, watch, file);
}

/** Writes what `produce` gives over a watched file. The browser asks for leave first, while the click is fresh. */
export async function writeToDisk(name: string, produce: () => Promise<Uint8Array>): Promise<void> {
  const watch = watchOf(name)!;
  const stream = await watch.handle.createWritable();
  try {
    await refreshFromDisk(name);
    await stream.write((await produce()).slice());
  } catch (error) {
    await stream.abort();
    throw error;
  }
  await stream.close();
  watch.taken = stampOf(await watch.handle.getFile());
}

export const isWatched = (name: string) => watchOf(name) !== undefined;
