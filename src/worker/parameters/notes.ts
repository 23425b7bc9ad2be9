import type { Node } from '../../model/node.ts';
import type { Link } from '../../model/settings.ts';
import type { Session } from '../../workspace/session.ts';
import { StructureCache } from '../structure-cache.ts';
import { shownComment } from '../summaries/comment.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import type { Some } from '../views/details.ts';

export interface Note {
  readonly node: NodeReference;
  readonly comment?: string;
  readonly urls: readonly Link[];
}

const MOST_NOTES = 100;

const annotated = new StructureCache<Node[]>();

/** The nodes with a comment or a URL, where every word of the search is in one of those or in the path. */
export function notes({ activeDocument: document, options }: Session, { search }: { search: string }): Some<Note> {
  if (!document) return { first: [], total: 0 };
  const words = search.toLowerCase().match(/\S+/g) ?? [];
  const found = annotated
    .get(document, '', () => document.subtree().filter(({ settings }) => settings.comment ?? settings.urls))
    .filter(({ path, settings: { comment, urls = [] } }) => {
      const text = [path, comment, ...urls.flatMap(({ name, url }) => [name, url])].join('\n').toLowerCase();
      return words.every((word) => text.includes(word));
    });
  return {
    first: found.slice(0, MOST_NOTES).map((node) => ({
      node: referenceTo(node),
      comment: shownComment(node, options),
      urls: node.settings.urls ?? [],
    })),
    total: found.length,
  };
}
