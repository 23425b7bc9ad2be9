import { Transaction } from '../engine/transaction.ts';
import type { Document } from '../model/document.ts';
import { loadDocument } from './file/load.ts';
import type { Session } from './session.ts';

/** A document that is only to be looked at. It gets no tab, changes no file, and what opening it says is dropped. */
export function unopenedDocument(session: Session, file: string, data: Uint8Array): Document {
  return session.files.guard(() => loadDocument(new Transaction(session), session, file, data));
}
