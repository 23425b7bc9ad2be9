import { Ruler, RulerDimensionLine } from 'lucide-react';
import { useState } from 'react';
import type { Role } from '../../design/wireframe/geometry-at.ts';
import { GEOMETRY_TYPES } from '../../units/value.ts';
import type { MeasureItem } from '../../worker/modelling/measuring.ts';
import type { NodeReference } from '../../worker/summaries/node-reference.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { plainName } from '../nodes/plain-name.ts';
import { selectPath } from '../nodes/select-path.ts';
import { select } from '../nodes/selection.ts';
import { Figure } from '../properties/figure.tsx';
import { Property } from '../properties/property.tsx';
import { PickField } from '../tools/pick-field.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { useNodePicks } from '../tools/use-tree-picks.ts';
import { usePicks } from '../viewport/picking.ts';
import type { Picked, PickKind } from '../viewport/picking.ts';
import { Select } from '../widgets/select.tsx';
import { LinkFields } from './link-fields.tsx';
import type { Link } from './link-fields.tsx';
import { useDrawing } from './use-drawing.ts';

const FILTERS = {
  'Any element': ['face', 'edge', 'vertex'],
  Faces: ['face'],
  Edges: ['edge'],
  Vertices: ['vertex'],
  Planes: ['plane'],
  Bodies: ['face'],
} as const satisfies Record<string, readonly PickKind[]>;

type Filter = keyof typeof FILTERS;

/** The wireframe that each filter lets through. */
const ROLES: Record<Filter, readonly Role[]> = {
  'Any element': ['point', 'curve', 'surface'],
  Faces: ['surface'],
  Edges: ['curve'],
  Vertices: ['point'],
  Planes: ['plane'],
  Bodies: [],
};

const isMeasurable = ({ kind, typeName }: NodeReference) =>
  ['body', 'feature', 'imported-solid', 'sketch', 'extract'].includes(kind) ||
  GEOMETRY_TYPES.some(({ name }) => name === typeName);

function itemOf(picked: Picked, filter: Filter): MeasureItem {
  if (picked.kind === 'plane') return picked.path;
  return filter === 'Bodies' ? picked.body : { of: picked.body, [picked.kind]: picked.name };
}

interface MeasureToolProps {
  /** One item, or two to measure between. */
  wanted: number;
  edited?: { node: NodeReference; items: MeasureItem[] };
}

export function MeasureTool({ wanted, edited }: MeasureToolProps) {
  const [items, setItems] = useState(edited?.items ?? []);
  const [slot, setSlot] = useState(0);
  const [filter, setFilter] = useState<Filter>('Any element');
  const [link, setLink] = useState<Link>();
  const drives = link && { parameter: link.parameter, quantity: link.quantity, invert: link.invert };
  const asked = { items, wanted, drives, target: edited?.node.path };
  const trial = useView('measureTrial', asked);
  const reading = trial?.reading;

  function take(item: MeasureItem) {
    // A third pick starts a new measure, but one that is kept has its items replaced singly.
    const next = slot === 0 && !edited ? [item] : items.toSpliced(slot, 1, item);
    setItems(next);
    setSlot(Math.min(slot + 1, next.length) % wanted);
  }
  const marks = trial?.described.flatMap(({ mark }) => mark ?? []);
  const geometry = { roles: ROLES[filter], held: items.filter((item) => typeof item === 'string') };
  usePicks({ kinds: FILTERS[filter], marks, geometry, onPick: (picked) => take(itemOf(picked, filter)) });
  useNodePicks((node) => {
    if (isMeasurable(node)) take(node.path);
    else if (node.kind === 'parameter') setLink({ parameter: node.path, type: node.typeName });
    else return;
    select(undefined);
  });
  useDrawing(reading && { id: '', name: 'Measure', points: reading.points, quantities: reading.quantities });

  async function keep() {
    // Asked again, since the answer on show may be that for an earlier pick.
    const { command } = (await engine.query('measureTrial', asked)) ?? {};
    await selectPath((await engine.run(command ?? { op: 'measure.create', items, drives })).result.path);
  }

  const note = trial?.after && `It is taken on the body as it is after ${trial.after}, since it drives what follows.`;
  const message = trial?.problem ?? note;
  return (
    <ToolPanel
      icon={wanted === 1 ? Ruler : RulerDimensionLine}
      label={wanted === 1 ? 'Measure item' : 'Measure between'}
      title={edited?.node.name}
      verb={edited ? 'OK' : 'Keep'}
      ready={trial?.command !== undefined}
      problem={message ? { severity: trial?.problem ? 'error' : 'info', message } : undefined}
      onSubmit={keep}
    >
      <div className="property-section">
        {(wanted === 1 ? ['Item'] : ['From', 'To']).map((label, index) => (
          <PickField
            key={label}
            label={label}
            prompt="Click the part or the tree"
            armed={slot === index}
            onArm={() => setSlot(Math.min(index, items.length))}
            items={trial?.described.slice(index, index + 1).map((item) => plainName(item.label)) ?? []}
          />
        ))}
        <Property label="Pick">
          <Select
            label="Pick"
            value={filter}
            options={(Object.keys(FILTERS) as Filter[]).map((value) => ({ value, label: value }))}
            onChange={setFilter}
          />
        </Property>
      </div>
      {reading && (
        <div className="property-section">
          {reading.quantities.map(({ name, text }) => (
            <Figure key={name} label={name === 'CentreDistance' ? 'Centre distance' : name} text={text} />
          ))}
        </div>
      )}
      {(reading ?? link) && <LinkFields link={link} quantities={reading?.quantities ?? []} onChange={setLink} />}
    </ToolPanel>
  );
}
