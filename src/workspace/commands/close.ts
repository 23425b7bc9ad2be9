import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import type { Document } from '../../model/document.ts';
import { reachedFrom } from '../../model/linked-documents.ts';
import { unplug } from '../links/unplug.ts';
import type { OpenDocuments } from '../open-documents.ts';
import type { Session } from '../session.ts';

export function close(transaction: Transaction, session: Session, document: Document): void {
  session.documents.remove(transaction, document);
  unplug(transaction, document);
  if (document.dependants.size > 0) session.links.review(transaction);
  transaction.onCommit(() => {
    // It would keep the document in memory.
    session.store.derived = undefined;
    for (const concerned of [document, ...document.dependants]) session.history.forget(concerned);
    for (const source of document.sources) source.dependants.delete(document);
    for (const dependant of document.dependants) dependant.sources.delete(document);
  });
}

export const isUntouched = (transaction: Transaction, document: Document) =>
  !document.modified && !transaction.journal.documents.has(document);

/** The documents that have a tab, but for one, and all that those link to or could link to again by undo. */
function keptOpen({ all }: OpenDocuments, without?: Document): Document[] {
  const shown = all.filter((document) => !document.inBackground && document !== without);
  return reachedFrom(shown, ({ sources }) => sources);
}

/** A document that others link to only loses its tab. The parts that nothing else needs close with their product. */
export function closeWithParts(transaction: Transaction, session: Session, document: Document, force: boolean): void {
  const { documents } = session;
  const [before, after] = [keptOpen(documents), keptOpen(documents, document)];
  const leaving = documents.all.filter((own) => own !== document && !after.includes(own));
  const unsaved = [document, ...leaving.filter((own) => before.includes(own))].filter(
    (own) => !isUntouched(transaction, own),
  );
  if (!force && unsaved.length > 0) {
    const [names, verb] = [listed(unsaved.map(({ name }) => name)), unsaved.length > 1 ? 'have' : 'has'];
    throw new KnurlError('in-use', `${names} ${verb} unsaved changes. Save first, or close with force.`);
  }
  if (after.includes(document) && !unsaved.includes(document)) documents.setBackground(transaction, document, true);
  else close(transaction, session, document);
  for (const own of leaving) {
    if (before.includes(own) || isUntouched(transaction, own)) close(transaction, session, own);
    else documents.setBackground(transaction, own, false);
  }
}
