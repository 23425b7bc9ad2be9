import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import { followSources } from '../../knowledge/table/synchronise.ts';
import type { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import { requireValidName } from '../../model/names.ts';
import { createDocument } from '../file/load.ts';
import { bytesOf, usersOfVolatile } from '../file/save.ts';
import { fileName, sameBytes } from '../files.ts';
import type { Companions } from '../links/document-links.ts';
import type { Session } from '../session.ts';
import { close, closeWithParts, isUntouched } from './close.ts';
import { dataField, writeFile } from './files.ts';

/** Two open documents may share a name, which then means the one opened last. `id` tells them apart. */
const whichFields = { name: z.string().optional(), id: z.int().optional() };

function documentNamed(transaction: Transaction, { documents }: Session, which: { name?: string; id?: number }) {
  const { name, id } = which;
  if (name === undefined && id === undefined) return transaction.document;
  const found = documents.all.findLast((open) => (id === undefined ? open.name === name : open.serial === id));
  if (found) return found;
  const hint = didYouMean(
    closest(
      name ?? '',
      documents.all.map((open) => open.name),
    ),
  );
  throw new KnurlError('unknown-name', `No open document is called ${quoted(name ?? String(id))}.${hint}`);
}

export const summaryOf = ({ name, serial }: Document) => ({ path: name, name, id: serial });

interface Opening {
  readonly label: string;
  readonly file?: string;
  readonly modified: boolean;
  readonly background?: boolean;
  readonly companions?: Companions;
}

/** Opens a document exactly as its bytes have it: no table follows its file, and no file changes. */
export function openAsItIs(transaction: Transaction, session: Session, data: Uint8Array, opening: Opening): Document {
  const { label, modified, background, companions } = opening;
  const file = opening.file === undefined ? undefined : fileName(opening.file);
  const document = session.files.guard(() => session.links.load(transaction, label, data, { file, companions }));
  if (modified) document.version++;
  if (background) session.documents.addToBackground(transaction, document);
  else session.documents.add(transaction, document);
  if (!companions) session.links.review(transaction);
  return document;
}

function open(transaction: Transaction, session: Session, file: string): Document {
  const { documents, files, links } = session;
  const [name, data] = [files.resolve(file) ?? file, files.require(file)];
  const same = documents.all.filter((own) => own.file === name);
  const live = same.findLast(
    (own) => own.inBackground || (own.dependants.size > 0 && (own.modified || sameBytes(bytesOf(session, own), data))),
  );
  if (live) {
    documents.setBackground(transaction, live, false);
    documents.activate(transaction, live);
    return live;
  }
  // A document with unsaved changes stays open beside it.
  const earlier = same.find((own) => isUntouched(transaction, own));
  if (earlier) close(transaction, session, earlier);
  const document = links.load(transaction, name, data, { file: name });
  documents.add(transaction, document);
  followSources(transaction, document);
  return document;
}

function save(transaction: Transaction, session: Session, document: Document, file?: string): string {
  const { journal } = transaction;
  const [previous, name] = [document.file, fileName(file ?? document.file ?? `${document.name}.knurl`)];
  if (withContents(document).some((inner) => inner !== document && inner.file === name))
    throw new KnurlError('cycle', `${name} is a component of ${document.name}, which cannot contain itself.`);
  writeFile(transaction, session, name, bytesOf(session, document));
  document.file = name;
  transaction.onRollBack(() => (document.file = previous));
  for (const { path } of usersOfVolatile(document)) {
    transaction.say(
      'warning',
      `${path} uses a volatile parameter, which is not saved. It will be in error when the file is opened.`,
    );
  }
  const changesSaved = journal.size;
  transaction.onCommit(() => {
    if (journal.size === changesSaved) document.savedVersion = document.version;
    // Their links go with it to the new file.
    if (name !== previous) for (const dependant of document.dependants) dependant.version++;
  });
  return name;
}

export const documentCommands = [
  defineCommand(
    'document.create',
    { kind: z.enum(['part', 'product']), name: z.string() },
    ({ kind, name }, transaction, session: Session) => {
      requireValidName(name);
      if (session.documents.all.some((own) => own.name === name && !own.inBackground)) {
        throw new KnurlError('duplicate-name', `A document called ${name} is already open.`);
      }
      const document = createDocument(session, kind, name);
      session.documents.add(transaction, document);
      return summaryOf(document);
    },
  ),

  defineCommand(
    'document.open',
    { file: z.string() },
    ({ file }, transaction, session: Session) => summaryOf(open(transaction, session, file)),
    { label: () => 'Synchronise design tables', quiet: true },
  ),

  defineCommand(
    'document.load',
    {
      data: dataField,
      file: z.string().optional(),
      modified: z.boolean().default(true),
      background: z.boolean().optional(),
      /** The ids of the open documents that its links may use. No file is opened for them then. */
      sources: z.array(z.int()).optional(),
    },
    ({ data, sources, ...how }, transaction, session: Session) => {
      const companions =
        sources &&
        ((name: string) => session.documents.all.find((own) => sources.includes(own.serial) && own.file === name));
      return summaryOf(openAsItIs(transaction, session, data, { ...how, label: how.file ?? 'The design', companions }));
    },
    { quiet: true },
  ),

  defineCommand(
    'document.save',
    { file: z.string().optional(), id: z.int().optional() },
    ({ file, id }, transaction, session: Session): { file: string; parts?: string[] } => {
      const document = documentNamed(transaction, session, { id });
      const changed = withContents(document).filter((own) => own !== document && !isUntouched(transaction, own));
      const parts = changed.map((part) => save(transaction, session, part));
      return { file: save(transaction, session, document, file), ...(parts.length > 0 && { parts }) };
    },
  ),

  defineCommand('document.activate', whichFields, (which, transaction, session: Session) =>
    session.documents.activate(transaction, documentNamed(transaction, session, which)),
  ),

  defineCommand(
    'document.close',
    { ...whichFields, force: z.boolean().default(false) },
    ({ force, ...which }, transaction, session: Session) =>
      closeWithParts(transaction, session, documentNamed(transaction, session, which), force),
  ),

  defineCommand('document.list', {}, (_, __, { documents }: Session) =>
    documents.all.map((document) => ({
      ...summaryOf(document),
      file: document.file,
      active: document === documents.active,
      modified: document.modified,
      ...(document.inBackground && { background: true }),
    })),
  ),
] as const;
