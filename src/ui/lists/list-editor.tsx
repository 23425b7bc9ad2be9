import { ArrowDown, ArrowUp, List, Plus, X } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useState } from 'react';
import type { KeyboardEvent } from 'react';
import { shortcutOf, showKeys } from '../actions/keys.ts';
import { handlerOf } from '../actions/pane-keys.ts';
import type { LIST_KEYS, KeyHandlers } from '../actions/pane-keys.ts';
import { useSituation } from '../actions/situation.ts';
import { removeEditor, updateEditor } from '../dock/dock-state.ts';
import type { EditorProps } from '../dock/editors.ts';
import { receivePaths } from '../editor/open-editors.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { hover } from '../nodes/selection.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import './lists.css';

const ROW_HEIGHT = 26;

/** Each change is a command of its own, so there is no draft. Positions count from 1. */
export default function ListEditor({ tab, shown }: EditorProps) {
  const { key, node: id = '' } = tab;
  const rowId = useId();
  const { attach, range, scrollToRow } = useRowWindow(ROW_HEIGHT);
  const found = useView('listItems', shown ? { id, ...range } : undefined);
  const picked = useSituation(({ node }) => (node?.id === id ? undefined : node));
  const [chosen, setChosen] = useState(1);
  const [dragged, setDragged] = useState<number>();

  const { list, total = 0, start = 0, rows = [] } = found ?? {};
  const [target = '', title] = [list?.path, list?.name];
  const fixed = !list?.value || list.value.locked || list.value.driver !== undefined;
  const current = Math.min(chosen, total);

  function choose(position: number) {
    setChosen(Math.max(1, position));
    scrollToRow(position - 1);
  }

  function add(path: string) {
    engine.run({ op: 'list.add', target, items: [path] }).then(() => choose(total + 1), announceError);
  }

  function move(from: number, to: number) {
    if (to < 1 || to > total || from === to) return;
    engine.run({ op: 'list.reorder', target, from, to }).then(() => choose(to), announceError);
  }

  const remove = () => void engine.run({ op: 'list.remove', target, position: current }).catch(announceError);

  const receive = useEffectEvent((selected: string) => {
    engine
      .query('situation', { selected })
      .then(({ node }) => list && node && node.id !== id && add(node.path), announceError);
  });
  useEffect(() => (shown ? receivePaths((selected) => receive(selected)) : undefined), [shown]);
  useEffect(() => (title === undefined ? undefined : updateEditor(key, { title })), [key, title]);

  function onKeyDown(event: KeyboardEvent) {
    const keys: KeyHandlers<typeof LIST_KEYS> = {
      ArrowUp: () => choose(current - 1),
      ArrowDown: () => choose(Math.min(total, current + 1)),
      'Alt+ArrowUp': () => move(current, current - 1),
      'Alt+ArrowDown': () => move(current, current + 1),
      Delete: remove,
    };
    const work = total > 0 ? handlerOf(keys, shortcutOf(event.nativeEvent)) : undefined;
    if (work) event.preventDefault();
    work?.();
  }

  return (
    <div className="pane">
      <div className="pane-bar">
        <Button icon={Plus} disabled={fixed || !picked} onClick={() => picked && add(picked.path)}>
          {picked ? `Add ${picked.name}` : 'Add the selected item'}
        </Button>
        <IconButton
          icon={ArrowUp}
          label="Move up"
          keys={showKeys('Alt+↑')}
          disabled={fixed || current <= 1}
          onClick={() => move(current, current - 1)}
        />
        <IconButton
          icon={ArrowDown}
          label="Move down"
          keys={showKeys('Alt+↓')}
          disabled={fixed || current >= total}
          onClick={() => move(current, current + 1)}
        />
        <IconButton
          icon={X}
          label="Remove from the list"
          keys="Delete"
          disabled={fixed || total === 0}
          onClick={remove}
        />
        <span className="spacer" />
        {list?.value?.driver && (
          <>
            <span className="muted">Driven by</span> <NodeLink node={list.value.driver} />
          </>
        )}
        {list?.value?.locked && <span className="muted">Locked</span>}
        {list && <span className="muted list-count">{`${total} ${total === 1 ? 'item' : 'items'}`}</span>}
        <Button onClick={() => removeEditor(key)}>Close</Button>
      </div>
      <div ref={attach} className="pane-body">
        {found === null && (
          <EmptyState icon={List} title="This list is gone">
            Undo or redo brings it back.
          </EmptyState>
        )}
        {list && total === 0 && (
          <EmptyState icon={List} title="The list is empty">
            Double-click features and parameters in the tree to add them.
          </EmptyState>
        )}
        <div
          className="list-items"
          role="listbox"
          aria-label="Items of the list"
          aria-activedescendant={current > start && current <= start + rows.length ? `${rowId}-${current}` : undefined}
          tabIndex={0}
          hidden={total === 0}
          data-own-keys="Delete"
          style={{ height: total * ROW_HEIGHT, paddingTop: start * ROW_HEIGHT }}
          onKeyDown={onKeyDown}
        >
          {rows.map(({ node, text }, index) => {
            const position = start + index + 1;
            return (
              <div
                key={position}
                id={`${rowId}-${position}`}
                role="option"
                aria-selected={position === current}
                draggable={!fixed}
                onPointerDown={() => setChosen(position)}
                onPointerEnter={() => hover(node?.id)}
                onPointerLeave={() => hover(undefined)}
                onDragStart={() => setDragged(position)}
                onDragEnd={() => setDragged(undefined)}
                onDragOver={(event) => dragged !== undefined && event.preventDefault()}
                onDrop={() => dragged !== undefined && move(dragged, position)}
              >
                <span className="muted list-position">{position}</span>
                {node && <NodeIcon node={node} />}
                <span className="clipped">{[node?.path, text].filter(Boolean).join(' = ')}</span>
                <span className="muted">{node?.typeName}</span>
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
