import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Document } from '../../model/document.ts';
import { parseValueFormat } from '../../units/format/schema.ts';
import { openAsItIs, summaryOf } from '../commands/documents.ts';
import { dataField, writeFile } from '../commands/files.ts';
import { freeFileName, sameBytes } from '../files.ts';
import { sourcesFirst } from '../links/opening-together.ts';
import { DEFAULT_OPTIONS } from '../options.ts';
import type { Session } from '../session.ts';
import { readStoredOptions } from '../stored-options.ts';
import type { Manifest } from './manifest.ts';
import { packDocument, packWorkspace } from './pack.ts';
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

function importWorkspace(transaction: Transaction, session: Session, zip: Uint8Array, documentsOnly: boolean) {
  const { files, documents, manifest } = unpackWorkspace(zip);
  const names = addFiles(
    transaction,
    session,
    new Map([...files].filter(([name]) => !documentsOnly || /\.knurl$/i.test(name))),
  );
  if (manifest && !documentsOnly) addSettings(transaction, session, manifest);
  const byEntry = new Map<string, { document: Document; file?: string }>();
  const stored = documents.map((own) => ({ ...own, key: own.entry, sources: own.sources ?? [] }));
  for (const { entry, data, file, modified, background, sources } of sourcesFirst(stored)) {
    // A part keeps its product even if its file has had to take another name.
    const companions = (wanted: string) =>
      sources.map((key) => byEntry.get(key)).find((own) => own?.file === wanted)?.document;
    const opening = { label: entry, file: names.get(file?.normalize() ?? ''), modified, background, companions };
    byEntry.set(entry, { document: openAsItIs(transaction, session, data, opening), file });
  }
  const opened = documents.map(({ entry }) => byEntry.get(entry)!.document);
  session.documents.putLast(transaction, opened);
  session.links.review(transaction);
  const active = opened[documents.findIndex((document) => document.active)];
  if (active) session.documents.activate(transaction, active);
  return { files: [...names.values()], documents: opened.filter(({ inBackground }) => !inBackground).map(summaryOf) };
}

export const archiveCommands = [
  defineCommand('workspace.export', {}, (_, __, session: Session) => ({ data: packWorkspace(session) })),

  defineCommand('document.pack', {}, (_, { document }, session: Session) => ({
    data: packDocument(session, document),
  })),

  defineCommand(
    'workspace.import',
    {
      data: dataField,
      /** What a refusal calls the zip. */
      name: z.string().default('The zip'),
      /** No options or other files are taken from it. */
      documentsOnly: z.boolean().default(false),
    },
    ({ data, name, documentsOnly }, transaction, session: Session) => {
      try {
        return importWorkspace(transaction, session, data, documentsOnly);
      } catch (error) {
        if (!(error instanceof KnurlError)) throw error;
        throw error.within(`${name} cannot be imported`, error.code === 'limit' ? 'limit' : 'bad-file');
      }
    },
    { label: () => 'Synchronise design tables', quiet: true },
  ),
] as const;
