import { useEffect, useState } from 'react';
import type { Supervision } from '../../workspace/slices.ts';
import { Button } from '../widgets/button.tsx';

interface Recording {
  readonly controller: AbortController;
  readonly done?: number;
  readonly total?: number;
}

/** `supervise` runs a command that records, and `progress` meanwhile shows how far it is, with a button to stop it. */
export function useReplayRecording() {
  const [recording, setRecording] = useState<Recording>();
  const current = recording?.controller;
  // Closing what shows it, as Cancel does, gives the recording up.
  useEffect(() => () => current?.abort(), [current]);
  async function supervise<T>(run: (supervision: Supervision) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    setRecording({ controller });
    return run({
      signal: controller.signal,
      onProgress: ({ done, total }) => setRecording((own) => own && { controller, done, total }),
    }).finally(() => setRecording(undefined));
  }
  const progress = recording && (
    <div className="recording-progress">
      <progress aria-label="Samples recorded" value={recording.done} max={recording.total} />
      <Button onClick={() => recording.controller.abort()}>Stop</Button>
    </div>
  );
  return { supervise, progress };
}
