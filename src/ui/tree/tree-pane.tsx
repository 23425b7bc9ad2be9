import { ScanEye, SearchX } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { NodeMenu } from '../actions/action-menu.tsx';
import { actionOf } from '../actions/all-actions.ts';
import { shortcutOf } from '../actions/keys.ts';
import { perform, useSituation } from '../actions/situation.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { hover, select, useSelection } from '../nodes/selection.ts';
import { setPreferences, usePreferences } from '../options/preferences.ts';
import { IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import { useRowWindow } from '../widgets/use-row-window.ts';
import { usePasteInto } from './clipboard.ts';
import { pressInTree } from './tree-keys.ts';
import { elementIdOf, ROW_HEIGHT, TreeRow } from './tree-row.tsx';
import { reportTreeShown, setExpanded, TREE_SEARCH_ID, useTree } from './tree-state.ts';
import './tree.css';
import { OutdatedBar } from '../templates/outdated-bar.tsx';
import { WaitingBar } from './waiting-bar.tsx';

/** Opens the way to a node that was selected elsewhere, or is about to be edited in place. */
function useRevealedSelection(document: number, concealed: boolean, reason: unknown) {
  const node = useSituation((situation) => situation.node);
  const reveal = useEffectEvent(() => node && concealed && setExpanded(document, node.ancestors, true));
  useEffect(() => void reveal(), [node?.id, reason]);
}

function Tree({ document }: { document: number }) {
  const [search, setSearch] = useState('');
  const toggled = useTree((state) => state.toggled[document]);
  const editing = useTree((state) => state.editing);
  const selected = useSelection((state) => state.selected);
  const tree = useRef<HTMLDivElement>(null);
  const { attach, range, rowsPerPage, scrollToRow } = useRowWindow(ROW_HEIGHT);
  const withHidden = usePreferences((state) => state.withHidden);
  const without = usePreferences((state) => state.without);
  const layout = useMemo(() => ({ toggled, search, withHidden, without }), [toggled, search, withHidden, without]);
  usePasteInto(tree);
  const window = useView('tree', { ...layout, ...range, selected });
  useEffect(() => window && reportTreeShown(), [window]);

  const place = window?.selected;
  useRevealedSelection(document, place?.index === undefined, `${place?.id} ${editing?.id} ${place?.search}`);
  const scrollToSelection = useEffectEvent(() => place?.index !== undefined && scrollToRow(place.index));
  const listed = place?.index !== undefined;
  useEffect(() => void scrollToSelection(), [place?.id, place?.search, listed, editing]);

  function goToMatch() {
    tree.current?.focus();
    engine.query('treeMatch', layout).then((id) => id !== undefined && select(id), announceError);
  }

  const onScreen = window?.rows.some(({ id }) => id === selected);
  return (
    <>
      <div className="pane-bar">
        <SearchField
          id={TREE_SEARCH_ID}
          label="Search the tree"
          value={search}
          onChange={setSearch}
          onKeyDown={({ key }) => (key === 'ArrowDown' || key === 'Enter') && goToMatch()}
        />
        <IconButton
          icon={ScanEye}
          label="List hidden items"
          aria-pressed={withHidden}
          onClick={() => setPreferences({ withHidden: !withHidden })}
        />
      </div>
      <div ref={attach} className="pane-body">
        {window?.total === 0 ? (
          <EmptyState icon={SearchX} title="Nothing matches">
            Try part of a name, or of a path.
          </EmptyState>
        ) : (
          <NodeMenu>
            <div
              ref={tree}
              className="tree"
              role="tree"
              aria-label="Specification tree"
              aria-multiselectable
              aria-activedescendant={selected && onScreen ? elementIdOf(selected) : undefined}
              tabIndex={0}
              style={{ height: (window?.total ?? 0) * ROW_HEIGHT }}
              onPointerLeave={() => hover(undefined)}
              onKeyDown={(event) => {
                if (!window || event.target !== event.currentTarget) return;
                if (shortcutOf(event.nativeEvent) === 'Mod+C') void perform(actionOf('node.copy'));
                else if (!pressInTree({ document, layout, window, rowsPerPage }, event)) return;
                event.preventDefault();
              }}
            >
              {window?.rows.map((row, offset) => (
                <TreeRow key={row.id} document={document} layout={layout} row={row} index={window.start + offset} />
              ))}
            </div>
          </NodeMenu>
        )}
      </div>
      <WaitingBar />
      <OutdatedBar />
    </>
  );
}

export function TreePane() {
  const document = useSituation((situation) => situation.document?.id);
  return (
    <section className="pane" aria-label="Specification">
      {document !== undefined && <Tree document={document} />}
    </section>
  );
}
