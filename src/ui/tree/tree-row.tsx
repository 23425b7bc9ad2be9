import { ChevronRight } from 'lucide-react';
import { memo } from 'react';
import type { TreeLayout, TreeRow as Row } from '../../worker/views/tree.ts';
import { useCurrentBodies } from '../features/current-body.ts';
import { NameField } from '../nodes/name-field.tsx';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { NodeFlags, tooltipOf } from '../nodes/node-flags.tsx';
import { hover, isSelected, select, selectForMenu, toggleSelected, useSelection } from '../nodes/selection.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { ValueField } from '../nodes/value-field.tsx';
import { usePreferences } from '../options/preferences.ts';
import { HiddenCount } from './hidden-count.tsx';
import { openRow } from './open-row.ts';
import { dragHandlersOf, useDrag } from './tree-drag.ts';
import { extendInTree } from './tree-keys.ts';
import { editInTree, setExpanded, useTree } from './tree-state.ts';

export const ROW_HEIGHT = 24;
const INDENT = 14;

export const elementIdOf = (id: string) => `tree-row-${encodeURIComponent(id)}`;

function stopEditing() {
  const field = document.activeElement;
  editInTree(undefined);
  field?.closest<HTMLElement>('[role=tree]')?.focus();
}

function Label({ row }: { row: Row }) {
  const editing = useTree((state) => (state.editing?.id === row.id ? state.editing.part : undefined));
  const withValues = usePreferences((state) => state.withValues);
  const withFormulas = usePreferences((state) => state.withFormulas);
  const { name, value, definition } = row;
  if (editing === 'name') return <NameField label="New name" node={row} autoFocus onDone={stopEditing} />;
  if (editing === 'value' && value) {
    return (
      <>
        {name} = <ValueField label="New value" parameter={row} value={value} autoFocus onDone={stopEditing} />
      </>
    );
  }
  return (
    <>
      <span className="tree-name clipped">{name}</span>
      {value && withValues && (
        <span className="tree-value clipped" data-driven={value.driver !== undefined}>
          <span className="muted"> = </span>
          {value.text}
        </span>
      )}
      <span className="tree-definition clipped muted">
        {withValues && value?.tolerance && ` ${value.tolerance}`}
        {withFormulas && definition && ` ${definition}`}
        {!definition && !value && row.status === 'error' && row.problem?.message}
      </span>
      {row.hiddenChildren > 0 && <HiddenCount count={row.hiddenChildren} />}
      <NodeFlags node={row} />
      <StatusMark mark={markOf(row)} />
    </>
  );
}

interface RowProps {
  document: number;
  layout: TreeLayout;
  row: Row;
  index: number;
}

export const TreeRow = memo(function TreeRow({ document, layout, row, index }: RowProps) {
  const selected = useSelection((state) => isSelected(state, row.id));
  const drop = useDrag(({ over }) => (over?.id === row.id ? over.where : undefined));
  const editing = useTree((state) => state.editing?.id === row.id);
  const hovered = useSelection((state) => state.hovered === row.id);
  const isCurrentBody = useCurrentBodies((bodies) => bodies[document] === row.id);
  const inField = (target: EventTarget) => target instanceof HTMLInputElement;
  return (
    <div
      id={elementIdOf(row.id)}
      className="tree-row"
      role="treeitem"
      aria-level={row.depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-expanded={row.expanded}
      aria-selected={selected}
      data-path={row.path}
      data-status={row.status}
      data-hovered={hovered}
      data-hidden={row.hidden}
      data-current={isCurrentBody}
      data-drop={drop}
      title={tooltipOf(row)}
      draggable={row.renamable && row.parent !== undefined && !editing}
      {...dragHandlersOf(document, row)}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT, paddingLeft: 4 + row.depth * INDENT }}
      onClick={({ shiftKey, ctrlKey, metaKey }) => {
        if (shiftKey) extendInTree(layout, row.id);
        else if (ctrlKey || metaKey) toggleSelected(row.id);
        else select(row.id);
      }}
      onContextMenu={() => selectForMenu(row.id)}
      onDoubleClick={({ target }) => inField(target) || openRow(document, row)}
      onPointerEnter={() => hover(row.id)}
    >
      <span
        className="tree-twisty"
        onClick={(event) => {
          if (row.expanded === undefined) return;
          event.stopPropagation();
          setExpanded(document, [row.id], !row.expanded);
        }}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        {row.expanded !== undefined && <ChevronRight />}
      </span>
      <NodeIcon node={row} />
      <Label row={row} />
    </div>
  );
});
