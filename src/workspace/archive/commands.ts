import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { parseValueFormat } from '../../units/format/schema.ts';
import { openAsItIs, summaryOf } from '../commands/documents.ts';
import { dataField, writeFile } from '../commands/files.ts';
import { freeFileName, sameBytes } from '../files.ts';
import { DEFAULT_OPTIONS } from '../options.ts';
import type { Session } from '../session.ts';
import { readStoredOptions } from '../stored-options.ts';
import type { Manifest } from './manifest.ts';
import { packWorkspace } from './pack.ts';
import { unpackWorkspace } from './unpack.ts';
import type { Unpacked } from './unpack.ts';

const sameData = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Gives the name that each file got. */
function addFiles(transaction: Transaction, session: Session, files: Unpacked['files']): Map<string, string> {
  const names = new Map<string, string>();
  for (const [wanted, data] of files) {
    const name = freeFileName(wanted, (candidate) => {
      const own = session.files.get(candidate);
      return own ? !sameBytes(own, data) : candidate !== wanted && files.has(candidate);
    });
    if (name !== wanted) {
      transaction.say('warning', `The workspace has another ${wanted}, so the one from the zip is called ${name}.`);
    }
    if (!session.files.get(name)) writeFile(transaction, session, name, data);
    names.set(wanted, name);
  }
  return names;
}

/** Options that the user has chosen here stay, and so do formats of the same name. */
function addSettings(transaction: Transaction, session: Session, { options = {}, valueFormats = [] }: Manifest): void {
  const before = { options: session.options, formats: session.formats };
  transaction.onRollBack(() => Object.assign(session, before));
  const read = readStoredOptions(options);
  if (sameData(before.options, DEFAULT_OPTIONS)) session.options = read;
  for (const format of valueFormats.map(parseValueFormat)) {
    const own = session.formats.find(({ NDName }) => NDName === format.NDName);
    if (!own) session.formats = [...session.formats, format];
    else if (!sameData(own, format)) {
      transaction.say('warning', `${format.NDName} was not imported: there is already a format of that name.`);
    }
  }
}

function importWorkspace(transaction: Transaction, session: Session, zip: Uint8Array) {
  const { files, documents, manifest } = unpackWorkspace(zip);
  const names = addFiles(transaction, session, files);
  if (manifest) addSettings(transaction, session, manifest);
  const opened = documents.map(({ entry, data, file, modified }) =>
    openAsItIs(transaction, session, data, { label: entry, file: names.get(file?.normalize() ?? ''), modified }),
  );
  const active = opened[documents.findIndex((document) => document.active)];
  if (active) session.documents.activate(transaction, active);
  return { files: [...names.values()], documents: opened.map(summaryOf) };
}

export const archiveCommands = [
  defineCommand('workspace.export', {}, (_, __, session: Session) => ({ data: packWorkspace(session) })),

  defineCommand(
    'workspace.import',
    { data: dataField, /** What a refusal calls the zip. */ name: z.string().default('The zip') },
    ({ data, name }, transaction, session: Session) => {
      try {
        return importWorkspace(transaction, session, data);
      } catch (error) {
        if (!(error instanceof KnurlError)) throw error;
        throw error.within(`${name} cannot be imported`, error.code === 'limit' ? 'limit' : 'bad-file');
      }
    },
    { label: () => 'Synchronise design tables' },
  ),
] as const;
