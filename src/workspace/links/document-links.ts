import { requireNotWithin } from '../../design/product/commands.ts';
import { Component } from '../../design/product/component.ts';
import type { Linker, NewDocument } from '../../engine/linker.ts';
import { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { absenceOf, fileOf, linksOf, redirect } from '../../knowledge/link/file-link.ts';
import type { Destination, FileLink } from '../../knowledge/link/file-link.ts';
import { followSources } from '../../knowledge/table/synchronise.ts';
import type { Document } from '../../model/document.ts';
import { createDocument, loadDocument } from '../file/load.ts';
import type { StoringHost } from '../file/load.ts';
import { bytesOf } from '../file/save.ts';
import { lastPartOf } from '../files.ts';
import type { OpenDocuments } from '../open-documents.ts';
import { toPortableName } from '../portable-name.ts';
import type { History } from '../../model/history.ts';
import { UnfoundedChecks } from './unfounded-checks.ts';

interface LinkingHost extends StoringHost {
  readonly documents: OpenDocuments;
  readonly history: History;
}

/** For a document that comes with its parts, as from a zip: the only document that a link to a file may use. */
export type Companions = (file: string) => Document | undefined;

/** Finds the documents that links lead to, and keeps the links with them. */
export class DocumentLinks implements Linker {
  private readonly unfounded = new UnfoundedChecks();
  /** The files that are being read, the outermost first, and whether each is a component of the one before. */
  private readonly reading: { file: string | undefined; contained: boolean }[] = [];

  constructor(private readonly host: LinkingHost) {}

  open(transaction: Transaction, from: Document, file: string): Document {
    return this.note(transaction, from, this.find(transaction, file, false));
  }

  read(file: string): Document {
    const { host } = this;
    const name = host.files.resolve(file) ?? file;
    const open = host.documents.all.findLast((own) => own.file === name);
    return open ?? loadDocument(new Transaction(host), host, name, host.files.require(file));
  }

  create(transaction: Transaction, { kind, name: wanted, copyOf, asComponent }: NewDocument): Document {
    const { host } = this;
    const { documents, files } = host;
    const fileOfName = (own: string) => `${toPortableName(own)}.knurl`;
    const isTaken = (own: string) =>
      asComponent ? files.resolve(fileOfName(own)) !== undefined : documents.all.some((open) => open.name === own);
    let name = wanted;
    for (let number = 2; isTaken(name); number++) name = `${wanted}.${number}`;
    const document =
      copyOf === undefined
        ? createDocument(host, kind, name)
        : this.load(transaction, copyOf, files.require(copyOf), { file: undefined });
    if (document.documentKind !== kind) throw new KnurlError('type', `${copyOf!} is not a ${kind}.`);
    if (asComponent) {
      const data = bytesOf(host, document);
      document.file = host.writeFile(transaction, fileOfName(name), data);
      documents.addToBackground(transaction, document);
    } else {
      documents.add(transaction, document);
      transaction.tree.rename(document, name);
    }
    return document;
  }

  /** Reads a document and the files that it links to. It is the caller's to add to the open documents. */
  load(transaction: Transaction, label: string, data: Uint8Array, how: LoadOptions): Document {
    const { file, contained = false, companions } = how;
    enforceLimit('nesting', this.reading.length * 4);
    this.reading.push({ file, contained });
    try {
      const document = loadDocument(transaction, this.host, label, data, (loaded) => {
        const failed = new Map<string, Destination>();
        for (const link of linksOf(loaded)) {
          link.destination = failed.get(link.destination.file) ?? this.seek(transaction, link, companions);
          if (!link.destination.linked) failed.set(link.destination.file, link.destination);
          if (link.destination.absence?.code === 'cycle')
            throw new KnurlError('cycle', link.destination.absence.message);
        }
      });
      document.file = file;
      const { history } = this.host;
      const changesOthers = transaction.journal.documents.has(document);
      if (document.sources.size > 0)
        transaction.onCommit(() => (changesOthers ? history.forget(document) : history.noteLinks()));
      return document;
    } finally {
      this.reading.pop();
    }
  }

  follow(transaction: Transaction, changed: Document): void {
    const pending = new Set([changed]);
    for (const document of pending) {
      pending.delete(document);
      for (const dependant of document.dependants) {
        const links = linksOf(dependant).filter(({ destination }) => destination.linked === document);
        for (const link of links) link.follow(transaction);
        if (!links.some((link) => link instanceof Component)) continue;
        transaction.tree.recover(dependant);
        pending.add(dependant);
      }
    }
  }

  reviewChecks(transaction: Transaction, opening?: Document): void {
    this.unfounded.review(transaction, opening ? [opening] : this.host.documents.all);
  }

  /** Once the command's update is over, links whose file was missing or whose document was closed look again. */
  review(transaction: Transaction): void {
    transaction.afterUpdate(this, () => {
      const { documents, history } = this.host;
      for (let i = 0; i < documents.all.length; i++) {
        const document = documents.all[i]!;
        for (const link of linksOf(document)) {
          const { linked } = link.destination;
          if (linked && documents.all.includes(linked)) continue;
          const destination = this.seek(transaction, link);
          if (!linked && !destination.linked && absenceOf({ destination }) === absenceOf(link)) continue;
          redirect(transaction, link, destination);
          transaction.scheduler.wakeReaders(link);
          transaction.tree.recover(document);
          // Files are no part of the history, so no step may bring back a link to what has gone.
          transaction.onCommit(() => history.forget(document));
        }
      }
    });
  }

  private seek(transaction: Transaction, link: FileLink, companions?: Companions): Destination {
    const file = fileOf(link);
    try {
      const found = companions ? companions(file) : this.find(transaction, file, link instanceof Component);
      if (!found || (found === link.document && !(link instanceof Component))) return { file };
      if (link instanceof Component) requireNotWithin(link.document, found);
      return { file: found.file ?? file, linked: this.note(transaction, link.document, found) };
    } catch (error) {
      if (!(error instanceof KnurlError) || error.code === 'limit') throw error;
      return { file, absence: error.toJSON() };
    }
  }

  private find(transaction: Transaction, file: string, contained: boolean): Document {
    const { files, documents } = this.host;
    const name = files.resolve(file) ?? file;
    const start = this.reading.findIndex((own) => own.file === name);
    if (start >= 0) {
      if (contained && this.reading.slice(start + 1).every((own) => own.contained))
        throw new KnurlError('cycle', `${lastPartOf(name)} cannot contain itself.`);
      // Two parts may follow each other's parameters. The link is made once both are open.
      this.review(transaction);
      throw new KnurlError('not-found', `${name} is still being read.`);
    }
    const open = documents.all.findLast((own) => own.file === name);
    if (open) return open;
    const document = this.load(transaction, name, files.require(file), { file: name, contained });
    documents.addToBackground(transaction, document);
    followSources(transaction, document);
    return document;
  }

  private note(transaction: Transaction, from: Document, source: Document): Document {
    if (from === source || source.dependants.has(from)) return source;
    source.dependants.add(from);
    from.sources.add(source);
    transaction.events.forgetAudience();
    transaction.onRollBack(() => {
      source.dependants.delete(from);
      from.sources.delete(source);
    });
    return source;
  }
}

interface LoadOptions {
  readonly file: string | undefined;
  readonly contained?: boolean;
  readonly companions?: Companions;
}
