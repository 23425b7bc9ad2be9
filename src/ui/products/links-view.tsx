import { Link2, Pause, Play, RefreshCw, Replace, Unlink } from 'lucide-react';
import type { ViewAnswer } from '../../worker/views/registry.ts';
import type { Command } from '../../workspace/all-commands.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import type { EditorProps } from '../dock/editors.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { StatusMark } from '../nodes/status-mark.tsx';
import { Button, IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { MoreRows, PlainTable } from '../widgets/plain-table.tsx';
import { CloseView } from './close-view.tsx';
import { ReplaceDialog } from './component-dialogs.tsx';
import { ExternalDialog } from './external-dialog.tsx';
import './products.css';
import { runIn } from './run-in.ts';

type Row = ViewAnswer<'links'>[number];

const MOST_ROWS = 500;
const STATES = {
  ok: ['passed', 'Synchronised'],
  missing: ['error', 'Missing'],
  error: ['error', 'In error'],
  stale: ['stale', 'Out of date'],
  inactive: ['inactive', 'Deactivated'],
} as const;

function Buttons({ row: { kind, path, ownPath: target, holder, file, source, status, count, node } }: { row: Row }) {
  const doing = (command: Command) => () => void runIn(holder, command).catch(announceError);
  const dialog =
    kind === 'component' ? (
      <ReplaceDialog path={target} holder={holder} file={file} missing={status === 'missing'} instances={count} />
    ) : (
      <ExternalDialog relinked={{ path: target, holder, source, type: node.typeName }} />
    );
  const active = status !== 'inactive';
  return (
    <>
      <IconButton icon={Replace} label={`Relink ${path}`} onClick={() => openDialog(dialog)} />
      {kind === 'external' && (
        <>
          <IconButton
            icon={active ? Pause : Play}
            label={`${active ? 'Deactivate' : 'Activate'} ${path}`}
            onClick={doing({ op: 'node.edit', target, active: !active })}
          />
          <IconButton
            icon={RefreshCw}
            label={`Synchronise ${path}`}
            disabled={!active}
            onClick={doing({ op: 'external.sync', target })}
          />
          <IconButton icon={Unlink} label={`Isolate ${path}`} onClick={doing({ op: 'external.isolate', target })} />
        </>
      )}
    </>
  );
}

export default function LinksView({ tab, shown }: EditorProps) {
  const rows = useView('links', shown ? {} : undefined);
  return (
    <div className="pane">
      <div className="pane-bar">
        <Button icon={Link2} onClick={() => openDialog(<ExternalDialog />)}>
          External parameter…
        </Button>
        <span className="spacer" />
        <CloseView tab={tab} />
      </div>
      {rows?.length === 0 ? (
        <EmptyState icon={Link2} title="No links">
          Copy a parameter in another document, and choose Paste special here to follow it.
        </EmptyState>
      ) : (
        <div className="pane-body">
          <PlainTable label="Links" className="links-table" columns={['From', 'To', 'Value', 'Status', 'Actions']}>
            {rows?.slice(0, MOST_ROWS).map((row) => (
              <tr key={row.node.id}>
                <th scope="row">
                  <NodeLink node={row.node} />
                  {row.count > 1 && <span className="muted"> and {row.count - 1} more</span>}
                </th>
                <td>{row.source ? `${row.source} of ${row.file}` : row.file}</td>
                <td>{row.node.value?.text}</td>
                <td title={row.problem}>
                  <StatusMark mark={STATES[row.status][0]} withText text={STATES[row.status][1]} />
                  {row.problem && <p className="muted">{row.problem}</p>}
                </td>
                <td className="row-buttons">
                  <Buttons row={row} />
                </td>
              </tr>
            ))}
          </PlainTable>
          <MoreRows count={(rows?.length ?? 0) - MOST_ROWS} />
        </div>
      )}
    </div>
  );
}
