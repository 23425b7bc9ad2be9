import type { DragEvent } from 'react';
import { create } from 'zustand';
import type { Destination } from '../../worker/parameters/placement.ts';
import type { TreeRow } from '../../worker/views/tree.ts';
import { announceError } from '../messages/message-log.ts';
import { isSelected, selectForMenu, useSelection } from '../nodes/selection.ts';
import { moveSelection } from './move-nodes.ts';

type Drop = Exclude<Destination, string>;

export const useDrag = create<{ dragged?: TreeRow; over?: Drop }>(() => ({}));

/** The edges of a row mean beside it, and its middle into it, as far as the row allows either. */
function dropOn(row: TreeRow, { clientY, currentTarget }: DragEvent): Drop | undefined {
  const { dragged } = useDrag.getState();
  if (!dragged || isSelected(useSelection.getState(), row.id)) return undefined;
  const { top, height } = currentTarget.getBoundingClientRect();
  const share = (clientY - top) / height;
  const { family } = dragged;
  const into = family !== undefined && row.holds === family;
  const beside = row.depth > 1 && row.family === family && (family !== undefined || row.parent === dragged.parent);
  // Below an open set lies its first item, not its next sibling.
  if (into && (!beside || (share > 0.25 && (share < 0.75 || row.expanded)))) return { id: row.id, where: 'into' };
  return beside ? { id: row.id, where: share < 0.5 ? 'before' : 'after' } : undefined;
}

const endDrag = () => useDrag.setState({}, true);

export function dragHandlersOf(document: number, row: TreeRow) {
  function onDragOver(event: DragEvent) {
    const over = dropOn(row, event);
    if (over) event.preventDefault();
    useDrag.setState({ over });
  }
  return {
    onDragStart({ target, currentTarget, dataTransfer }: DragEvent) {
      if (target !== currentTarget) return;
      selectForMenu(row.id);
      dataTransfer.setData('text/plain', row.path);
      dataTransfer.effectAllowed = 'copyMove';
      useDrag.setState({ dragged: row });
    },
    onDragEnter: onDragOver,
    onDragOver,
    onDragLeave: () => useDrag.setState(({ over }) => ({ over: over?.id === row.id ? undefined : over })),
    onDrop(event: DragEvent) {
      const drop = dropOn(row, event);
      endDrag();
      if (!drop) return;
      event.preventDefault();
      moveSelection(document, drop).catch(announceError);
    },
    onDragEnd: endDrag,
  };
}
