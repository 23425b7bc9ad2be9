import { useEffect, useState } from 'react';
import { usePrompts } from '../dialogs/prompts.ts';
import { openFirstDocument } from '../documents/samples.ts';
import { engine } from '../engine/engine.ts';
import { Button } from '../widgets/button.tsx';

const QUIET_MILLISECONDS = 300;

function Progress() {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), QUIET_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  return slow && <div className="engine-progress" role="progressbar" aria-label="Working" />;
}

function retry() {
  engine.restart();
  void openFirstDocument();
}

export function EngineStatus() {
  const { running, failure } = engine.useActivity();
  const waitingForUser = usePrompts((state) => state.queue.length > 0);
  if (failure) {
    return (
      <div className="engine-failure" role="alert">
        {failure}
        <Button onClick={retry}>Try again</Button>
      </div>
    );
  }
  return running > 0 && !waitingForUser && <Progress />;
}
