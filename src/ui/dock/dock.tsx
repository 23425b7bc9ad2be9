import { X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useRef, useState } from 'react';
import { ActionButton } from '../actions/action-button.tsx';
import { useSituation } from '../actions/situation.ts';
import { EditorKey } from '../documents/drafts.ts';
import { NodeIcon } from '../nodes/node-icon.tsx';
import { PaneBoundary } from '../widgets/pane-boundary.tsx';
import { closeEditor, showTab, useDock } from './dock-state.ts';
import type { EditorTab } from './dock-state.ts';
import './dock.css';
import { EDITORS } from './editors.ts';
import { PANES } from './panes.ts';

function EditorTrigger({ tab }: { tab: EditorTab }) {
  const close = () => void closeEditor(tab);
  return (
    <Tabs.Trigger
      className="dock-tab"
      value={tab.key}
      title={tab.title}
      onAuxClick={(event) => event.button === 1 && close()}
    >
      <NodeIcon node={tab} />
      <span className="clipped">{tab.title}</span>
      {tab.dirty && <span className="unsaved-dot" role="img" aria-label="not applied" />}
      {/* A tab may hold no other control. The keyboard's way to close is in the editor. */}
      <span className="dock-tab-close" aria-hidden title="Close" onClick={close}>
        <X />
      </span>
    </Tabs.Trigger>
  );
}

export function Dock() {
  const { current, lastPane, editors, size } = useDock();
  const document = useSituation((situation) => situation.document?.id);
  const inOtherDocument = editors.some((tab) => tab.key === current && tab.document !== document);
  const shown = inOtherDocument ? lastPane : current;
  const ownEditors = editors.filter((tab) => tab.document === document);
  /** The arrow keys are passing over the tabs, so an editor must leave the focus there. */
  const [walking, setWalking] = useState(false);
  const tabs = useRef<HTMLDivElement>(null);
  useEffect(() => {
    tabs.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [shown, editors]);
  return (
    <Tabs.Root className="pane" role="region" aria-label="Dock" value={shown} onValueChange={showTab}>
      <div className="dock-bar">
        <Tabs.List
          ref={tabs}
          className="dock-tabs"
          aria-label="Panes and editors"
          data-walking={walking}
          onKeyDown={({ key }) => setWalking(/^(Arrow|Home|End|Page)/.test(key))}
          onPointerDown={() => setWalking(false)}
          onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setWalking(false)}
        >
          {PANES.map((pane) => (
            <Tabs.Trigger
              key={pane.key}
              className="dock-tab"
              value={pane.key}
              title={pane.title}
              onClick={() => showTab(pane.key)}
            >
              <pane.icon />
              <span className="dock-tab-title" data-minor={pane.minor}>
                {pane.title}
              </span>
              {pane.badge && <pane.badge />}
            </Tabs.Trigger>
          ))}
          <div className="dock-editors" onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}>
            {ownEditors.map((tab) => (
              <EditorTrigger key={tab.key} tab={tab} />
            ))}
          </div>
        </Tabs.List>
        <ActionButton id="dock.enlarge" />
        <ActionButton id="dock.collapse" />
      </div>
      <div className="dock-contents" hidden={size === 'collapsed'}>
        {PANES.map((pane) => (
          <Tabs.Content key={pane.key} className="dock-content" value={pane.key} tabIndex={-1}>
            <PaneBoundary>
              <pane.content key={document} />
            </PaneBoundary>
          </Tabs.Content>
        ))}
        {editors.map((tab) => {
          const Editor = EDITORS[tab.kind];
          const hidden = tab.key !== shown;
          return (
            <Tabs.Content
              key={tab.key}
              className="dock-content"
              value={tab.key}
              tabIndex={-1}
              forceMount
              hidden={hidden}
            >
              <EditorKey value={tab.key}>
                <PaneBoundary>{Editor && <Editor tab={tab} shown={!hidden && size !== 'collapsed'} />}</PaneBoundary>
              </EditorKey>
            </Tabs.Content>
          );
        })}
      </div>
    </Tabs.Root>
  );
}
