import { useEffect, useState } from 'react';
import { usePrompts } from '../dialogs/prompts.ts';
import { openFirstDocument } from '../documents/samples.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';

const QUIET_MILLISECONDS = 300;

function Progress({ restoring }: { restoring: boolean }) {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), QUIET_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  if (!slow) return null;
  return (
    <>
      <div className="engine-progress" role="progressbar" aria-label="Working" />
      <div className="engine-work">
        <span className="muted">{restoring ? 'Bringing your work back…' : 'Working…'}</span>
        {!restoring && <Button onClick={() => void engine.restart().catch(announceError)}>Stop</Button>}
      </div>
    </>
  );
}

async function retry() {
  await engine.restart();
  if ((await engine.query('documents', {})).length === 0) await openFirstDocument();
}

export function EngineStatus() {
  const { running, restoring, failure } = engine.useActivity();
  const waitingForUser = usePrompts((state) => state.queue.length > 0);
  if (failure) {
    return (
      <div className="engine-failure" role="alert">
        {failure}
        <Button onClick={() => void retry().catch(announceError)}>Try again</Button>
      </div>
    );
  }
  return (running > 0 || restoring) && !waitingForUser && <Progress restoring={restoring} />;
}
