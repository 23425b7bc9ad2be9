/** From the ids that the page knows to nodes and documents. */
import type { Node } from '../model/node.ts';
import type { Session } from '../workspace/session.ts';

/** The node of the active document that has this id. */
export function nodeOf({ activeDocument }: Session, id: string | undefined): Node | undefined {
  return id === undefined ? undefined : activeDocument?.byId(id);
}

export const nodesOf = (session: Session, ids: readonly string[]) => ids.flatMap((id) => nodeOf(session, id) ?? []);

/** The active document, unless the id of another is given. */
export const documentOf = ({ documents }: Session, id: number | undefined) =>
  id === undefined ? documents.active : documents.all.find(({ serial }) => serial === id);
