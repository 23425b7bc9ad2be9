import { createContext, useContext, useState } from 'react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { ViewSwitch } from '../widgets/view-switch.tsx';
import { showInspector, useInspector } from './inspector-state.ts';

const TITLES = {
  whatIf: { title: 'What if' },
  howTo: { title: 'How to' },
  why: { title: 'Why' },
  graph: { title: 'Graph' },
};

const ToolsSlot = createContext<HTMLElement | null>(null);

export function InspectorFrame({ children }: { children: ReactNode }) {
  const mode = useInspector((state) => state.mode);
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  return (
    <div className="pane">
      <div className="pane-bar">
        <ViewSwitch label="Mode" value={mode} views={TITLES} onChange={showInspector} />
        <div ref={setSlot} className="inspector-tools" />
      </div>
      <ToolsSlot value={slot}>{children}</ToolsSlot>
    </div>
  );
}

/** What a mode puts in the bar, beside the switch. */
export function InspectorTools({ children }: { children: ReactNode }) {
  const slot = useContext(ToolsSlot);
  return slot && createPortal(children, slot);
}
