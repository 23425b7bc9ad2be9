import { useState } from 'react';
import type { SelectedNode } from '../../worker/summaries/selected-node.ts';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { useView } from '../engine/use-view.ts';
import { Select } from '../widgets/select.tsx';
import { moveSelection } from './move-nodes.ts';

/** The keyboard's way to what dragging does. */
export function MoveDialog({ document, nodes }: { document: number; nodes: readonly SelectedNode[] }) {
  const holders = useView('holders', { family: nodes[0]?.family ?? 'parameters' }) ?? [];
  const places = holders.filter(({ id }) => !nodes.some((node) => node.id === id));
  const [chosen, setChosen] = useState<string>();
  const id = chosen ?? places[0]?.id ?? '';
  return (
    <FormDialog
      title="Move to"
      description={`Scripts that name ${nodes.length === 1 ? nodes[0]!.name : `these ${nodes.length} items`} are rewritten to follow.`}
      verb="Move"
      ready={id !== ''}
      onSubmit={() => moveSelection(document, { where: 'into', id })}
    >
      <Field label="Destination">
        <Select
          label="Destination"
          value={id}
          options={places.map((place) => ({ value: place.id, label: place.path }))}
          onChange={setChosen}
        />
      </Field>
    </FormDialog>
  );
}
