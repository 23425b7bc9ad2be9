import { basename, dirname } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { asComputations } from '../engine/computation.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { pathFrom, withContents } from '../model/linked-documents.ts';
import { Session } from '../workspace/session.ts';
import type { Ask } from '../workspace/waits.ts';
import { Folder, readInput } from './folder.ts';
import { printMessages } from './terminal.ts';

export interface Setting {
  readonly target: string;
  readonly value: string;
}

function addSetting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const [, target, value] = /^((?:`[^`]*`|[^=`])+)=(.*)$/s.exec(text) ?? [];
  if (target === undefined || value === undefined) throw new InvalidArgumentError('Write it as Width=20mm.');
  return [...earlier, { target, value }];
}

export const setOption = () =>
  new Option('--set <NAME=VALUE>', 'give a parameter a value first; may be repeated').argParser(addSetting);

/** Opens a document with the files beside it, and applies `--set` as one change. Nothing is written to the disk. */
export async function openDocument(path: string, settings: readonly Setting[] = [], ask?: Ask): Promise<Session> {
  const [name, data] = [basename(path), readInput(path)];
  const session = new Session({ findFile: new Folder(dirname(path)).find, ask });
  await session.run({ op: 'file.write', name, data });
  printMessages((await session.run({ op: 'document.open', file: name })).messages);
  try {
    printMessages(
      (await session.run(settings.map((setting) => ({ op: 'parameter.set' as const, ...setting })))).messages,
    );
  } catch (error) {
    throw error instanceof KnurlError ? error.within('--set') : error;
  }
  return session;
}

/** The same, and runs the relations that wait for an update, which would give the values from before `--set`. */
export async function openUpToDate(path: string, settings?: readonly Setting[]): Promise<Session> {
  const session = await openDocument(path, settings);
  const document = session.activeDocument!;
  const waiting = asComputations(withContents(document).flatMap(({ troubledNodes }) => [...troubledNodes]))
    .filter((relation) => relation.settings.update)
    .sort((a, b) => a.rank - b.rank);
  for (const relation of waiting) {
    // A loop that was updated before it may have removed it.
    if (!relation.attached) continue;
    printMessages((await session.run({ op: 'update', target: pathFrom(document, relation) })).messages);
  }
  return session;
}
