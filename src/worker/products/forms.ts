/** What the sections and dialogs of products show. */
import { Component } from '../../design/product/component.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { linkOf } from '../../knowledge/link/external-link.ts';
import { fileOf, linksOf } from '../../knowledge/link/file-link.ts';
import { isPublishable, publicationsOf } from '../../knowledge/link/publication.ts';
import { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import type { Parameter } from '../../model/parameter.ts';
import { PROPERTIES, PROPERTY_NAMES } from '../../model/properties.ts';
import { linksIn, summariseLink } from '../../workspace/links/commands.ts';
import { revisionOf } from '../../workspace/revisions/revision-files.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import { summarise } from '../summaries/node-summary.ts';
import { parameterRow } from '../views/parameters.ts';

export function component(session: Session, { id }: { id?: string }) {
  const node = nodeOf(session, id);
  const own = node?.original;
  if (!node || !(own instanceof Component)) return undefined;
  const file = fileOf(own);
  return {
    id: node.id,
    path: node.path,
    ownPath: own.path,
    file,
    missing: !own.linked,
    /** It lies directly in the active product. */
    own: own === node,
    activation: parameterRow(session, node.child(own.activation.name) as Parameter),
    coordinates: own.coordinates,
    free: own.position.map(({ driver, settings }) => !driver?.holdsOutputs && !settings.locked && !settings.constant),
    instances: linksOf(own.document).filter((link) => link instanceof Component && fileOf(link) === file).length,
  };
}

/** Of a document, or of the part that a component stands for. */
export function productProperties(session: Session, { id }: { id: string }) {
  const node = nodeOf(session, id);
  const document = node instanceof Document ? node : node?.original instanceof Component && node.original.linked;
  const group = document ? node?.child(PROPERTIES) : undefined;
  if (!document || !group) return undefined;
  return {
    name: document.name,
    rows: PROPERTY_NAMES.map((name) => parameterRow(session, group.child(name) as Parameter)),
  };
}

export interface Candidate {
  readonly name: string;
  /** Absent for an open document that has never been saved. */
  readonly file?: string;
  /** The id of its open document. */
  readonly document?: number;
  /** It holds the active document, and so cannot be put into that. */
  readonly contains: boolean;
}

/** The documents that the active one could link to: those that are open, and then the other files. */
export function candidates({ documents, files }: Session): Candidate[] {
  const { active, all } = documents;
  const open = all
    .filter(
      (own) => own !== active && (own.file === undefined || own === all.findLast(({ file }) => file === own.file)),
    )
    .map((own) => ({
      name: own.name,
      file: own.file,
      document: own.serial,
      contains: withContents(own).includes(active!),
    }));
  const closed = files.names
    .filter((file) => /\.knurl$/i.test(file) && !revisionOf(file) && !all.some((own) => own.file === file))
    .map((file) => ({ name: file.replace(/^.*\/|\.knurl$/gi, ''), file, contains: false }));
  return [...open, ...closed];
}

/** Of another document. A file that is not open is read, and let go again. */
export function publicationsIn(session: Session, { file, document }: Pick<Candidate, 'file' | 'document'>) {
  const open = session.documents.all.find(({ serial }) => serial === document);
  try {
    const all = open
      ? publicationsOf(open).map(({ name, referent }) => ({ name, type: referent?.valueType?.name }))
      : session.trialNow({ op: 'publication.list', file }, ({ result }) => result);
    return { publications: all.map(({ name, type }) => ({ name, type: type ?? '' })) };
  } catch (error) {
    if (error instanceof KnurlError) return { publications: [], refusal: error.message };
    throw error;
  }
}

export function publications(session: Session, { selected }: { selected?: string }) {
  const { activeDocument: document } = session;
  const node = nodeOf(session, selected);
  return {
    rows: (document ? publicationsOf(document) : []).map((publication) => ({
      node: summarise(session, publication),
      target: publication.referent && summarise(session, publication.referent),
    })),
    /** The selected node, if it can be published. */
    offered: node && isPublishable(node) ? referenceTo(node) : undefined,
  };
}

/** The components of one file in one product share a row. */
export function links(session: Session) {
  const { activeDocument: document } = session;
  const rows = new Map<string, ReturnType<typeof rowOf>>();
  const rowOf = (link: ReturnType<typeof linksIn>[number]) => ({
    ...summariseLink(session, document!, link),
    node: summarise(session, link instanceof Component ? link : link.parent!),
    /** The id of the document that holds it. */
    holder: link.document.serial,
    ownPath: (link instanceof Component ? link : link.parent!).path,
    count: 1,
  });
  for (const link of document ? linksIn(document) : []) {
    const status = link.condition(session).status;
    const key = `${link.document.serial} ${link instanceof Component ? `${status === 'error'} ${fileOf(link)}` : link.id}`;
    const known = rows.get(key);
    if (known) known.count++;
    else rows.set(key, rowOf(link));
  }
  return [...rows.values()].map((row) =>
    row.kind === 'component' && row.status === 'inactive' ? { ...row, status: 'ok' as const } : row,
  );
}

export function externalLink(session: Session, { id }: { id: string }) {
  const node = nodeOf(session, id);
  const link = node && linkOf(node);
  return link && { ...summariseLink(session, link.document, link), type: link.target.valueType.name };
}
