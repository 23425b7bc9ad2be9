import type { ClipboardEvent, KeyboardEvent, PointerEvent } from 'react';
import { listed } from '../../errors/suggestion.ts';
import { engine } from '../engine/engine.ts';
import { announce, announceError } from '../messages/message-log.ts';
import { select, selectForMenu, selectRange, toggleSelected, useSelection } from '../nodes/selection.ts';
import { selectInTable, useParameterTable } from './table-state.ts';

const rowsFrom = (start: number, count: number) =>
  engine.query('parameterRange', { ...useParameterTable.getState().filter, start, count });

async function extendTo(id: string, index: number) {
  const { filter } = useParameterTable.getState();
  const { anchor } = useSelection.getState();
  const from =
    (await engine.query('parameters', { ...filter, selected: anchor, start: 0, count: 0 })).selected?.index ?? index;
  const ids = (await rowsFrom(Math.min(from, index), Math.abs(from - index) + 1)).map((row) => row.id);
  selectInTable(() => selectRange(ids, id));
}

export function pressOnRow(event: PointerEvent, id: string, index: number): void {
  const { shiftKey, ctrlKey, metaKey, button } = event;
  if (button !== 0) return selectInTable(() => selectForMenu(id));
  if (shiftKey) extendTo(id, index).catch(announceError);
  else selectInTable(() => (ctrlKey || metaKey ? toggleSelected(id) : select(id)));
}

/** Up and down go to the same field of the next row, which commits the one that is left. */
export function moveBetweenRows({ key, target, currentTarget: row, altKey, nativeEvent }: KeyboardEvent): void {
  if (altKey || !(target instanceof HTMLInputElement) || (key !== 'ArrowUp' && key !== 'ArrowDown')) return;
  const column = [...row.children].findIndex((cell) => cell.contains(target));
  const onward = (from: Element) => (key === 'ArrowUp' ? from.previousElementSibling : from.nextElementSibling);
  nativeEvent.preventDefault();
  for (let next = onward(row); next; next = onward(next)) {
    const field = next.children[column]?.querySelector<HTMLElement>('input:enabled');
    if (field) return field.focus();
  }
}

async function pasteBlock(text: string, index: number | undefined) {
  const rows = index === undefined ? [] : await rowsFrom(index, text.split(/\r\n?|\n/).length);
  const { created, updated } = (
    await engine.run({ op: 'parameters.paste', text, targets: rows.map(({ path }) => path) })
  ).result;
  const parts = [
    updated.length > 0 && `Changed ${listed(updated)}.`,
    created.length > 0 && `Created ${listed(created)}.`,
  ];
  announce([
    { kind: 'info', text: parts.filter(Boolean).join(' ') || 'The pasted values are the ones already there.' },
  ]);
}

/** One cell is pasted as text into its field. `index` is the row of the value that a column starts at. */
export function pasteIntoTable(event: ClipboardEvent, index?: number): void {
  const text = event.clipboardData.getData('text/plain');
  if (event.isDefaultPrevented() || !/[\t\r\n]/.test(text.trimEnd())) return;
  event.preventDefault();
  pasteBlock(text, index).catch(announceError);
}
