import { onDemand } from '../widgets/on-demand.tsx';
import { HowTo } from './how-to.tsx';
import { InspectorFrame } from './inspector-frame.tsx';
import { useInspector } from './inspector-state.ts';
import './inspector.css';
import { WhatIf } from './what-if.tsx';
import { Why } from './why.tsx';

const MODES = { whatIf: WhatIf, howTo: HowTo, why: Why, graph: onDemand(() => import('../graph/graph-view.tsx')) };

export default function InspectorPane() {
  const Mode = MODES[useInspector((state) => state.mode)];
  return (
    <InspectorFrame>
      <Mode />
    </InspectorFrame>
  );
}
