import type { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf, nodesOf } from '../lookup.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { summariseSelected } from '../summaries/selected-node.ts';
import type { SelectedNode } from '../summaries/selected-node.ts';

export interface DocumentSummary {
  readonly id: number;
  readonly kind: string;
  readonly name: string;
  readonly file?: string;
  readonly modified: boolean;
  readonly active: boolean;
  /** It has no tab. */
  readonly background: boolean;
  /** The ids of the parts and sub-products of a product. */
  readonly parts: readonly number[];
  /** The names of the parts of a product that have unsaved changes. */
  readonly modifiedParts: readonly string[];
}

export interface Situation {
  readonly document?: DocumentSummary;
  /** The selected node. `ancestors` holds ids, from the root down. */
  readonly node?: NodeSummary & { readonly ancestors: readonly string[] };
  /** All that is selected, `node` among it. */
  readonly selection?: readonly SelectedNode[];
  /** What undo and redo would do, such as "Set Width". */
  readonly nextUndo?: string;
  readonly nextRedo?: string;
}

function summariseDocument(session: Session, document: Document): DocumentSummary {
  const { serial, kind, name, file, modified } = document;
  const contents = withContents(document).slice(1);
  const [parts, modifiedParts] = [
    contents.map((part) => part.serial),
    contents.flatMap((part) => (part.modified ? part.name : [])),
  ];
  const [active, background] = [document === session.activeDocument, document.inBackground];
  return { id: serial, kind, name, file, modified, active, background, parts, modifiedParts };
}

const ancestorsOf = ({ parent }: Node): string[] => (parent ? [...ancestorsOf(parent), parent.id] : []);

export function documents(session: Session): DocumentSummary[] {
  return session.documents.all.map((document) => summariseDocument(session, document));
}

export function situation(
  session: Session,
  { selected, all }: { selected?: string; all?: readonly string[] },
): Situation {
  const { activeDocument, history } = session;
  const node = nodeOf(session, selected);
  return {
    document: activeDocument && summariseDocument(session, activeDocument),
    node: node && {
      ...summarise(session, node),
      ancestors: ancestorsOf(node),
    },
    selection: (all ? nodesOf(session, all) : node ? [node] : []).map(summariseSelected),
    nextUndo: history.nextUndo?.label,
    nextRedo: history.nextRedo?.label,
  };
}

export function idOfPath({ activeDocument }: Session, { path }: { path: string }): string | undefined {
  return activeDocument?.find(path)?.id;
}
