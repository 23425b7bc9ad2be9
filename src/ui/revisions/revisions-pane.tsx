import { History } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { SubmitEvent } from 'react';
import { useSituation } from '../actions/situation.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { useRevisions } from './actions.ts';
import { Comparison } from './comparison.tsx';
import { keepRevision } from './operations.ts';
import './revisions.css';

const clock = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' });

/** The time comes from a file's name, which anyone may have changed. */
const timeText = (time = '') => (Number.isNaN(Date.parse(time)) ? undefined : clock.format(new Date(time)));

function NewRevision({ disabled }: { disabled: boolean }) {
  const field = useRef<HTMLInputElement>(null);
  const [name, setName] = useState('');
  const naming = useRevisions((state) => state.naming);
  useEffect(() => {
    if (!naming) return;
    field.current?.focus();
    useRevisions.setState({ naming: false });
  }, [naming]);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    keepRevision(name).then(({ file }) => {
      setName('');
      useRevisions.setState({ chosen: file });
    }, announceError);
  }

  return (
    <form className="pane-bar" onSubmit={submit}>
      <input
        ref={field}
        className="input spacer"
        aria-label="Name of the new revision"
        placeholder="Name this state"
        maxLength={80}
        disabled={disabled}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <Button type="submit" primary disabled={disabled || name.trim() === ''}>
        Keep
      </Button>
    </form>
  );
}

export function RevisionsPane() {
  const answer = useView('revisions', {});
  const active = useSituation((situation) => situation.document?.name);
  const chosenFile = useRevisions((state) => state.chosen);
  if (!answer) return null;
  const all = answer.all.toSorted((a, b) => Number(b.document === active) - Number(a.document === active));
  const chosen = all.find(({ file }) => file === chosenFile) ?? all[0];
  return (
    <div className="revisions">
      <div className="pane">
        <NewRevision disabled={active === undefined} />
        <ul className="pane-body" aria-label="Revisions">
          {all.map(({ file, document, number, name, time }) => (
            <li key={file}>
              <button
                type="button"
                aria-current={file === chosen?.file}
                title={name}
                onClick={() => useRevisions.setState({ chosen: file })}
              >
                <span className="revision-number">{number}</span>
                <span className="clipped">{name}</span>
                <span className="clipped muted">{[document, timeText(time)].filter(Boolean).join(' · ')}</span>
              </button>
            </li>
          ))}
        </ul>
      </div>
      {chosen ? (
        <Comparison key={chosen.file} revision={chosen} all={all} active={active} version={answer.version} />
      ) : (
        <EmptyState icon={History} title="No revisions">
          Name the present state to keep it. You can then see what has changed since, and go back to it.
        </EmptyState>
      )}
    </div>
  );
}
