import { Check } from '../knowledge/check/check.ts';
import { Formula } from '../knowledge/formula/formula.ts';
import { Equivalence } from '../knowledge/equivalence/equivalence.ts';
import type { Node } from '../model/node.ts';
import { Parameter } from '../model/parameter.ts';
import type { DisplayOptions } from '../units/show.ts';
import { showValue } from '../units/value.ts';

function valueText(node: Node, display: DisplayOptions): string | undefined {
  if (node instanceof Check) return node.status === 'ok' ? 'passed' : node.status;
  const holder = node instanceof Formula ? node.target : node instanceof Equivalence ? node.value : node;
  return holder instanceof Parameter ? showValue(holder.boxedValue, display) : undefined;
}

/** A node's comment, with its value in place of `\V`. */
export function commentOf(node: Node, display: DisplayOptions): string | undefined {
  return node.settings.comment?.replaceAll('\\V', (mark) => valueText(node, display) ?? mark);
}
