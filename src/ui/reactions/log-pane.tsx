import { Eraser, Zap } from 'lucide-react';
import { ActionButton } from '../actions/action-button.tsx';
import { useSituation } from '../actions/situation.ts';
import { announceError } from '../messages/message-log.ts';
import { selectPath } from '../nodes/select-path.ts';
import { shortPath } from '../nodes/short-path.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { IconButton } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { PlainTable } from '../widgets/plain-table.tsx';
import { clearFirings, useFirings } from './firing-log.ts';
import type { LoggedFiring } from './firing-log.ts';
import './reactions.css';

const COLUMNS = ['Time', 'Reaction', 'Event', 'Source', 'Change', 'Caused by'];
const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

function changeOf({ attribute, before, after, file, subject, source }: LoggedFiring): string {
  if (before === undefined) return file ?? (subject === source ? '' : (subject ?? ''));
  // Geometry, and numbers that differ beyond the decimals on show.
  if (before === after) return attribute ?? '';
  return `${attribute === undefined ? '' : `${attribute}: `}${before || '""'} → ${after || '""'}`;
}

/** Only a node of the active document can be selected. */
function PathCell({ path, document }: { path: string; document: string }) {
  const isActive = useSituation((situation) => situation.document?.name === document);
  if (!isActive) return `${document}\\${path}`;
  return (
    <button type="button" className="node-link" title={path} onClick={() => void selectPath(path).catch(announceError)}>
      {shortPath(path)}
    </button>
  );
}

function Row({ firing }: { firing: LoggedFiring }) {
  const { time, reaction, document, event, source, chain, through, error } = firing;
  return (
    <tr>
      <td className="muted">{clock.format(time)}</td>
      <td>
        <PathCell path={reaction} document={document} />
      </td>
      <td>{event}</td>
      <td>
        <PathCell path={source} document={document} />
      </td>
      <td>
        {changeOf(firing)}
        {error !== undefined && (
          <p className="firing-error">
            <StatusMark mark="error" /> Taken back: {error}
          </p>
        )}
      </td>
      <td className="muted">{['Your change', ...[...chain, ...through].map(shortPath)].join(' → ')}</td>
    </tr>
  );
}

export default function LogPane() {
  const log = useFirings((state) => state.log);
  if (log.length === 0) {
    return (
      <EmptyState
        icon={Zap}
        title="No reaction has fired"
        buttons={<ActionButton id="reaction.create" text="New reaction" />}
      >
        A reaction runs a script when a value changes, a feature updates or a hole is dragged. Each run is listed here
        with its cause.
      </EmptyState>
    );
  }
  return (
    <div className="messages">
      <div className="pane-body" role="group" aria-label="Log of reactions" tabIndex={0}>
        <PlainTable className="firings" label="Reactions that fired, latest change first" columns={COLUMNS}>
          {log.map((firing) => (
            <Row key={firing.id} firing={firing} />
          ))}
        </PlainTable>
      </div>
      <div className="messages-tools">
        <IconButton icon={Eraser} label="Clear the log" onClick={clearFirings} />
      </div>
    </div>
  );
}
