import { Check } from '../../knowledge/check/check.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { Equivalence } from '../../knowledge/equivalence/equivalence.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { showValue } from '../../units/value.ts';

const MOST_CHARACTERS = 1000;

function valueText(node: Node, display: DisplayOptions): string | undefined {
  if (node instanceof Check) return node.status === 'ok' ? 'passed' : node.status;
  const holder = node instanceof Formula ? node.target : node instanceof Equivalence ? node.value : node;
  return holder instanceof Parameter ? showValue(holder.boxedValue, display) : undefined;
}

/** A node's comment as its tooltip shows it, with its value in place of `\V`. */
export function shownComment(node: Node, display: DisplayOptions): string | undefined {
  const comment = node.settings.comment?.replaceAll('\\V', (mark) => valueText(node, display) ?? mark);
  return comment && comment.length > MOST_CHARACTERS ? `${comment.slice(0, MOST_CHARACTERS)}…` : comment;
}
