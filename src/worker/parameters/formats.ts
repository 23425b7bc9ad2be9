import { availableFormats } from '../../workspace/commands/formats.ts';
import type { Session } from '../../workspace/session.ts';
import { StructureCache } from '../structure-cache.ts';

export type AvailableFormat = ReturnType<typeof availableFormats>[number];

const formatLists = new StructureCache<AvailableFormat[]>();

export function formats(session: Session): AvailableFormat[] {
  const { activeDocument: document } = session;
  const list = () => availableFormats(session);
  return document ? formatLists.get(document, JSON.stringify(session.formats), list) : list();
}
