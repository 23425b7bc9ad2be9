import { useEffect, useState } from 'react';
import { usePrompts } from '../dialogs/prompts.ts';
import { RescueButton } from '../documents/storage-notices.tsx';
import { retryStart } from '../documents/start.ts';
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

export function EngineStatus() {
  const { running, restoring, building, failure } = engine.useActivity();
  const waitingForUser = usePrompts((state) => state.queue.length > 0);
  if (failure) {
    return (
      <div className="engine-failure" role="alert">
        {failure}
        <Button onClick={() => void retryStart().catch(announceError)}>Try again</Button>
        <RescueButton />
      </div>
    );
  }
  const working = running > 0 || restoring || building === 'busy';
  return working && !waitingForUser && <Progress key={String(restoring)} restoring={restoring} />;
}
