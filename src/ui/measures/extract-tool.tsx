import { Tag } from 'lucide-react';
import { useState } from 'react';
import type { NodeReference } from '../../worker/summaries/node-reference.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { plainName } from '../nodes/plain-name.ts';
import { selectPath } from '../nodes/select-path.ts';
import { offerForm } from '../parameters/actions.ts';
import { PickField } from '../tools/pick-field.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { usePicks } from '../viewport/picking.ts';
import type { PickedElement } from '../viewport/picking.ts';

/** Makes a node of a face, edge or vertex and offers a parameter under it, or gives the `node` another element. */
export function ExtractTool({ node }: { node?: NodeReference }) {
  const [picked, setPicked] = useState<PickedElement>();
  const element = picked && { of: picked.body, [picked.kind]: picked.name };
  const held = useView('itemsOf', { id: node?.id });
  const items = element ? [element] : (held?.items ?? []);
  const described = useView('measureTrial', { items, wanted: 2 })?.described ?? [];
  usePicks({
    kinds: ['face', 'edge', 'vertex'],
    marks: described.flatMap(({ mark }) => mark ?? []),
    onPick: (own) => own.kind !== 'plane' && setPicked(own),
  });

  async function apply() {
    if (node) return engine.run({ op: 'extract.edit', target: node.path, ...element });
    offerForm(await selectPath((await engine.run({ op: 'extract.create', ...element })).result.path));
  }

  return (
    <ToolPanel
      icon={Tag}
      label="Parameter on an element"
      title={node?.name}
      verb="OK"
      ready={!!picked}
      onSubmit={apply}
    >
      <div className="property-section">
        <PickField
          label="Element"
          prompt="Click a face, edge or vertex"
          armed
          onArm={() => setPicked(undefined)}
          items={described.map(({ label }) => plainName(label))}
        />
        <p className="muted">It becomes a node of its body, and holds parameters such as a finish or a load.</p>
      </div>
    </ToolPanel>
  );
}
