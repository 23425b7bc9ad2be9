import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { Document } from '../../model/document.ts';
import { close } from '../commands/close.ts';
import { openAsItIs, summaryOf } from '../commands/documents.ts';
import { writeFile } from '../commands/files.ts';
import { bytesOf } from '../file/save.ts';
import type { Session } from '../session.ts';
import { unopenedDocument } from '../unopened-document.ts';
import { compareDocuments } from './compare.ts';
import { nextRevisionFile, revisionOf, revisionsIn } from './revision-files.ts';

/** The caller gives the time, so that the same commands always give the same files. */
const timeField = z.iso.datetime({ offset: true, error: 'must be a time such as 2030-01-31T12:00:00Z' }).optional();

function keepRevision(transaction: Transaction, session: Session, document: Document, name: string, time?: string) {
  const file = nextRevisionFile(session.files, { document: document.name, name, time });
  writeFile(transaction, session, file, bytesOf(session, document));
  return revisionOf(file)!;
}

/** A comparison is repeated as the active document changes, and reading the other one is most of its work. */
const lastRead = new WeakMap<Session, { data: Uint8Array; document: Document }>();

function read(session: Session, file: string): Document {
  const data = session.files.require(file);
  const last = lastRead.get(session);
  if (last?.data === data) return last.document;
  const document = unopenedDocument(session, file, data);
  lastRead.set(session, { data, document });
  return document;
}

export const revisionCommands = [
  defineCommand(
    'revision.create',
    { name: z.string().trim().min(1, 'must not be empty').max(80, 'may have at most 80 characters'), time: timeField },
    ({ name, time }, transaction, session: Session) =>
      keepRevision(transaction, session, transaction.document, name, time),
  ),

  defineCommand('revision.list', {}, (_, __, { files }: Session) => revisionsIn(files)),

  defineCommand(
    'revision.restore',
    { file: z.string(), time: timeField },
    ({ file, time }, transaction, session: Session) => {
      const data = session.files.require(file);
      const revision = revisionOf(session.files.resolve(file) ?? file);
      if (!revision) throw new KnurlError('bad-command', `${quoted(file)} is not the file of a revision.`);
      const { active, all } = session.documents;
      const replaced = [...all, ...(active ? [active] : [])].findLast(({ name }) => name === revision.document);
      const kept =
        replaced && keepRevision(transaction, session, replaced, `Before restoring revision ${revision.number}`, time);
      if (replaced) close(transaction, session, replaced);
      const document = openAsItIs(transaction, session, data, { label: file, file: replaced?.file, modified: true });
      return { ...summaryOf(document), replaced: replaced?.serial, kept };
    },
    { quiet: true },
  ),

  defineCommand(
    'document.compare',
    { from: z.string(), /** The active document, if it is left out. */ to: z.string().optional() },
    ({ from, to }, transaction, session: Session) => {
      const later = to === undefined ? transaction.document : read(session, to);
      return { differences: compareDocuments(read(session, from), later, session.options) };
    },
  ),
] as const;
