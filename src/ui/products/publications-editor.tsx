import { Crosshair, Share2, Trash2 } from 'lucide-react';
import type { Command } from '../../workspace/all-commands.ts';
import type { EditorProps } from '../dock/editors.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { NameField } from '../nodes/name-field.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { useSelection } from '../nodes/selection.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { plainTypeName } from '../nodes/plain-type-name.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { PlainTable } from '../widgets/plain-table.tsx';
import { CloseView } from './close-view.tsx';
import './products.css';

const run = (command: Command) => void engine.run(command).catch(announceError);

export default function PublicationsEditor({ tab, shown }: EditorProps) {
  const selected = useSelection((state) => state.selected);
  const { rows, offered } = useView('publications', shown ? { selected } : undefined) ?? {};
  return (
    <div className="pane">
      <div className="pane-bar">
        <Button
          icon={Share2}
          disabled={!offered}
          onClick={() => offered && run({ op: 'publication.create', target: offered.path })}
        >
          Publish
        </Button>
        <span className="clipped muted">
          {offered?.path ?? 'Select a parameter or a piece of geometry in the tree.'}
        </span>
        <span className="spacer" />
        <CloseView tab={tab} />
      </div>
      {rows?.length === 0 ? (
        <EmptyState icon={Share2} title="Nothing is published">
          Products and other parts reach a publication by its name, so they go on working when this one is replaced.
        </EmptyState>
      ) : (
        <div className="pane-body">
          <PlainTable label="Publications" columns={['Name', 'Publishes', 'Type', 'Value', 'Actions']}>
            {rows?.map(({ node, target }) => (
              <tr key={node.id}>
                <th scope="row">
                  <NameField label={`Name of ${node.name}`} node={node} />
                </th>
                <td>{target ? <NodeLink node={target} /> : <StatusMark mark="error" withText text="Deleted" />}</td>
                <td>{target && plainTypeName(target.typeName)}</td>
                <td>{target?.value?.text}</td>
                <td className="row-buttons">
                  <IconButton
                    icon={Crosshair}
                    label={`Publish the selection as ${node.name}`}
                    disabled={!offered || offered.id === target?.id}
                    onClick={() =>
                      offered && run({ op: 'publication.edit', target: node.path, publishes: offered.path })
                    }
                  />
                  <IconButton
                    icon={Trash2}
                    label={`Delete ${node.name}`}
                    onClick={() => run({ op: 'node.delete', target: node.path })}
                  />
                </td>
              </tr>
            ))}
          </PlainTable>
        </div>
      )}
    </div>
  );
}
