import { Clock } from 'lucide-react';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';

/** Says that relations wait, even while their rows are folded away. */
export function WaitingBar() {
  const { global, manual } = useView('waitingRelations', {}) ?? { global: 0, manual: [] };
  const count = global + manual.length;
  if (count === 0) return null;
  const named = manual.map((target) => ({ op: 'update', target }) as const);
  const update = () => void engine.run([...named, { op: 'update' }]).catch(announceError);
  return (
    <div className="tree-waiting" role="status" aria-label="Waiting relations">
      <Clock />
      <span className="clipped spacer">{count === 1 ? '1 relation waits' : `${count} relations wait`}</span>
      <Button onClick={update}>Update all</Button>
    </div>
  );
}
