import { ChevronRight, EyeOff, Lock } from 'lucide-react';
import { memo } from 'react';
import type { TreeRow as Row } from '../../worker/views/tree.ts';
import { NameField } from '../nodes/name-field.tsx';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { hover, select, useSelection } from '../nodes/selection.ts';
import { markOf, StatusMark } from '../nodes/status-mark.tsx';
import { ValueField } from '../nodes/value-field.tsx';
import { openRow } from './open-row.ts';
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
      {value && (
        <span className="tree-value clipped" data-driven={value.driver !== undefined}>
          <span className="muted"> = </span>
          {value.text}
        </span>
      )}
      <span className="tree-definition clipped muted">{definition && ` ${definition}`}</span>
      {row.appearance?.shown === false && <EyeOff className="muted" role="img" aria-label="Hidden" />}
      {value?.locked && <Lock className="muted" role="img" aria-label="Locked" />}
      <StatusMark mark={markOf(row)} />
    </>
  );
}

export const TreeRow = memo(function TreeRow({ document, row, index }: { document: number; row: Row; index: number }) {
  const selected = useSelection((state) => state.selected === row.id);
  const hovered = useSelection((state) => state.hovered === row.id);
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
      title={[row.path, row.definition, row.problem?.message].filter(Boolean).join('\n')}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT, paddingLeft: 4 + row.depth * INDENT }}
      onClick={() => select(row.id)}
      onContextMenu={() => select(row.id)}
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
