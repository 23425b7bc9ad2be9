import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { parseValueFormat } from '../../units/format/schema.ts';
import { fileName } from '../files.ts';
import { sourcesFirst } from '../links/opening-together.ts';
import { changedOptions, DEFAULT_OPTIONS, optionFields } from '../options.ts';
import type { Session } from '../session.ts';
import { close } from './close.ts';
import { openAsItIs } from './documents.ts';
import { dataField } from './files.ts';

const idField = z.int().min(1);

const documentSchema = z.strictObject({
  id: idField,
  file: z.string().optional(),
  modified: z.boolean().default(false),
  background: z.boolean().optional(),
  /** The ids of the documents that it links to. */
  sources: z.array(idField).default([]),
  data: dataField,
});

function openAll(transaction: Transaction, session: Session, given: readonly z.output<typeof documentSchema>[]): void {
  const { documents } = session;
  const withId = (id: number) => documents.all.find(({ serial }) => serial === id);
  for (const own of sourcesFirst(given.map((document) => ({ ...document, key: document.id })))) {
    const companions = (file: string) => own.sources.map(withId).find((source) => source?.file === file);
    documents.opened = own.id - 1;
    openAsItIs(transaction, session, own.data, { ...own, label: own.file ?? `Document ${own.id}`, companions });
  }
  documents.putLast(
    transaction,
    given.map(({ id }) => withId(id)!),
  );
}

export const startCommands = [
  // A recording begins with it. Documents keep their ids, by which later commands may know them.
  defineCommand(
    'workspace.start',
    {
      options: z.object(optionFields).default({}),
      valueFormats: z.array(z.unknown()).default([]),
      files: z.array(z.strictObject({ name: z.string(), data: dataField })).default([]),
      documents: z.array(documentSchema),
      active: idField.optional(),
      lastDocumentId: z.int().min(0).default(0),
    },
    (start, transaction, session: Session) => {
      const { files, documents, options, formats } = session;
      const ids = start.documents.map(({ id }) => id);
      if (new Set(ids).size < ids.length) throw new KnurlError('bad-command', 'Two documents have the same id.');
      transaction.onRollBack(() => Object.assign(session, { options, formats }));
      session.options = changedOptions(DEFAULT_OPTIONS, start.options);
      session.formats = start.valueFormats.map(parseValueFormat);
      for (const document of documents.all) close(transaction, session, document);

      const given = new Map(start.files.map(({ name, data }) => [fileName(name), data]));
      for (const name of new Set([...files.names, ...given.keys()])) {
        const previous = files.get(name);
        enforceLimit('fileBytes', given.get(name)?.length ?? 0, name);
        files.set(name, given.get(name));
        transaction.onRollBack(() => files.set(name, previous));
      }

      const { opened } = documents;
      transaction.onRollBack(() => (documents.opened = opened));
      openAll(transaction, session, start.documents);
      documents.opened = Math.max(start.lastDocumentId, ...ids);
      session.links.review(transaction);
      const active = documents.all.find(({ serial }) => serial === start.active);
      if (active) documents.activate(transaction, active);
    },
    { alone: true, quiet: true },
  ),
] as const;
