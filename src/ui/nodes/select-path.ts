import { engine } from '../engine/engine.ts';
import { select } from './selection.ts';

/** Selects what a command has just created, and gives its id. */
export async function selectPath(path: string): Promise<string | undefined> {
  const id = await engine.query('idOfPath', { path });
  select(id);
  return id;
}
