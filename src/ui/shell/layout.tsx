import { useEffect, useRef } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { useSituation } from '../actions/situation.ts';
import { useDock } from '../dock/dock-state.ts';
import { Dock } from '../dock/dock.tsx';
import { Toasts } from '../messages/toasts.tsx';
import { PropertiesPane } from '../properties/properties-pane.tsx';
import { SketcherPane } from '../sketcher/sketcher-pane.tsx';
import { preferenceStorage } from '../theme/preference-storage.ts';
import { ToolSlot } from '../tools/tool-slot.tsx';
import { Tour } from '../tour/tour.tsx';
import { TreePane } from '../tree/tree-pane.tsx';
import { ViewportPane } from '../viewport/viewport-pane.tsx';
import { PaneBoundary } from '../widgets/pane-boundary.tsx';

const DOCK_BAR_HEIGHT = 32;
const IS_WIDE = innerWidth >= 1700;

function useKeptLayout(id: string) {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: preferenceStorage,
    onlySaveAfterUserInteractions: true,
  });
  return { defaultLayout, onLayoutChanged };
}

function DockPanel() {
  const panel = usePanelRef();
  const size = useDock((state) => state.size);
  const normalSize = useRef<string>(undefined);
  useEffect(() => {
    if (!panel.current) return;
    if (size === 'normal') {
      if (normalSize.current) panel.current.resize(normalSize.current);
      normalSize.current = undefined;
      return;
    }
    if (!panel.current.isCollapsed()) normalSize.current ??= `${panel.current.getSize().asPercentage}%`;
    if (size === 'tall') panel.current.resize('72%');
    else panel.current.collapse();
  }, [panel, size]);

  function followDrag({ inPixels }: { inPixels: number }) {
    const collapsed = inPixels <= DOCK_BAR_HEIGHT + 1;
    if (collapsed) normalSize.current ??= '38%';
    if (collapsed !== (useDock.getState().size === 'collapsed')) {
      useDock.setState({ size: collapsed ? 'collapsed' : 'normal' });
    }
  }

  return (
    <Panel
      id="dock"
      panelRef={panel}
      defaultSize="38%"
      minSize={150}
      collapsible
      collapsedSize={DOCK_BAR_HEIGHT}
      onResize={followDrag}
    >
      <Dock />
    </Panel>
  );
}

export function Layout() {
  const document = useSituation((situation) => situation.document?.id);
  return (
    <Group {...useKeptLayout('columns')}>
      <Panel
        id="tree"
        defaultSize={IS_WIDE ? 400 : 310}
        minSize={200}
        maxSize="45%"
        groupResizeBehavior="preserve-pixel-size"
      >
        <PaneBoundary>
          <TreePane key={document} />
        </PaneBoundary>
      </Panel>
      <Separator className="splitter" aria-label="Width of the tree" />
      <Panel id="work" className="work-panel">
        <Group orientation="vertical" {...useKeptLayout('rows')}>
          <Panel id="stage" minSize={140}>
            <Group {...useKeptLayout('stage')}>
              <Panel id="viewport" className="viewport-panel" minSize={240}>
                <PaneBoundary>
                  <ViewportPane />
                  <SketcherPane />
                </PaneBoundary>
                <Toasts />
              </Panel>
              <Separator className="splitter" aria-label="Width of the properties" />
              <Panel
                id="properties"
                defaultSize={IS_WIDE ? 350 : 300}
                minSize={220}
                groupResizeBehavior="preserve-pixel-size"
              >
                <PaneBoundary>
                  <ToolSlot>
                    <PropertiesPane />
                  </ToolSlot>
                </PaneBoundary>
              </Panel>
            </Group>
          </Panel>
          <Separator className="splitter" aria-label="Height of the dock" />
          <DockPanel />
        </Group>
        <Tour />
      </Panel>
    </Group>
  );
}
