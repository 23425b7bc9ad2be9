import { commentOf } from '../../analysis/comment.ts';
import type { Node } from '../../model/node.ts';
import type { DisplayOptions } from '../../units/show.ts';

const MOST_CHARACTERS = 1000;

/** A node's comment as its tooltip shows it. */
export function shownComment(node: Node, display: DisplayOptions): string | undefined {
  const comment = commentOf(node, display);
  return comment && comment.length > MOST_CHARACTERS ? `${comment.slice(0, MOST_CHARACTERS)}…` : comment;
}
