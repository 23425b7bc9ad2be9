import { Ruler, RulerDimensionLine, Tag, Weight } from 'lucide-react';
import { hasDocument } from '../actions/action.ts';
import type { Action } from '../actions/action.ts';
import { select } from '../nodes/selection.ts';
import { openTool } from '../tools/tool-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';

const MassTool = onDemand(() => import('../materials/mass-tool.tsx'), 'MassTool');
const ExtractTool = onDemand(() => import('./extract-tool.tsx'), 'ExtractTool');
const MeasureTool = onDemand(() => import('./measure-tool.tsx'), 'MeasureTool');

const MEASURING = { menu: 'Tools', group: 'measures', toolbar: '', enabled: hasDocument } as const;

const measure =
  (wanted: number): Action['run'] =>
  ({ document }) => {
    select(undefined);
    if (document) openTool(document.id, <MeasureTool wanted={wanted} />);
  };

export const MEASURE_ACTIONS: readonly Action[] = [
  { ...MEASURING, id: 'measure.item', label: 'Measure item', icon: Ruler, run: measure(1) },
  {
    ...MEASURING,
    id: 'measure.between',
    label: 'Measure between',
    icon: RulerDimensionLine,
    run: measure(2),
  },
  {
    ...MEASURING,
    id: 'measure.mass',
    label: 'Material and mass',
    icon: Weight,
    run: ({ document, node }) =>
      document && openTool(document.id, <MassTool first={node?.kind === 'body' ? node.id : undefined} />),
  },
  {
    id: 'extract.create',
    only: 'part',
    label: 'Parameter on a face, edge or vertex',
    icon: Tag,
    menu: 'Insert',
    group: 'sets',
    enabled: hasDocument,
    run: ({ document }) => document && openTool(document.id, <ExtractTool />),
  },
];
