import { numberedName } from '../../model/names.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { showValue } from '../../units/value.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import { summarise } from '../summaries/node-summary.ts';
import { oneLine } from '../summaries/one-line.ts';
import { windowOf } from '../views/rows.ts';
import type { RowRange } from '../views/rows.ts';

/** Gives null once the list is gone. An item is a node, or a plain value that a script has put there. */
export function listItems(session: Session, { id, ...range }: RowRange & { id: string }) {
  const list = nodeOf(session, id);
  if (!(list instanceof Parameter) || !Array.isArray(list.value)) return null;
  const items = windowOf(list.value, range, (item) => {
    const node = item instanceof Node ? item : undefined;
    const value = item instanceof Parameter ? item.boxedValue : item;
    return {
      node: node && referenceTo(node),
      text: value instanceof Node ? '' : oneLine(showValue(value, session.options)),
    };
  });
  return { list: summarise(session, list), ...items };
}

export function freshListName({ activeDocument }: Session): string {
  return activeDocument ? numberedName(activeDocument.parameters, 'List') : '';
}
