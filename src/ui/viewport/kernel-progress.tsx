import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { MessageIcon } from '../messages/message-icon.tsx';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

export function KernelProgress() {
  const kernel = useView('kernel', {});
  if (!kernel || kernel.phase === 'idle' || kernel.phase === 'ready') return null;
  if (kernel.phase === 'failed') {
    return (
      <div className="viewport-notice" role="alert">
        <MessageIcon kind="error" />
        <p>{kernel.message}</p>
        <Button onClick={() => void engine.loadKernel().catch(announceError)}>Try again</Button>
      </div>
    );
  }
  const download = kernel.phase === 'downloading' ? kernel : undefined;
  return (
    <div className="viewport-notice kernel-progress">
      <p>
        {download ? 'Loading' : 'Starting'} the geometry kernel
        {download && download.loaded > 0 && <span className="muted"> {megabytes(download.loaded)}</span>}
      </p>
      <progress aria-label="Geometry kernel" max={download?.total} value={download?.total && download.loaded} />
      <p className="muted">The tree and the editors work meanwhile.</p>
    </div>
  );
}
