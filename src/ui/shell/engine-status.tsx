import { usePrompts } from '../dialogs/prompts.ts';
import { RescueButton } from '../documents/storage-notices.tsx';
import { retryStart } from '../documents/start.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { useElapsed } from '../widgets/use-elapsed.ts';

const QUIET_MILLISECONDS = 300;

/** Longer than a double click, and than most trials. */
const PATIENT_MILLISECONDS = 2000;

const restart = () => void engine.restart().catch(announceError);

/** For a search whose trial does not end. */
function GiveUp() {
  return useElapsed(PATIENT_MILLISECONDS) && <Button onClick={restart}>Abandon the run</Button>;
}

function Progress({ restoring }: { restoring: boolean }) {
  const slow = useElapsed(QUIET_MILLISECONDS);
  const { searching, stopping } = engine.searches.useState();
  if (!slow) return null;
  return (
    <>
      <div className="engine-progress" role="progressbar" aria-label="Working" />
      <div className="engine-work">
        <span className="muted" data-plain={!restoring && !stopping}>
          {restoring ? 'Bringing your work back…' : stopping ? 'Stopping…' : 'Working…'}
        </span>
        {!restoring && !searching && <Button onClick={restart}>Stop</Button>}
        {!restoring && searching && !stopping && <Button onClick={() => engine.searches.stopAll()}>Stop</Button>}
        {!restoring && stopping && <GiveUp />}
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
