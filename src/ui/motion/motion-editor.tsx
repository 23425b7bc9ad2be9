import { Clapperboard, Cog } from 'lucide-react';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import type { ViewAnswer } from '../../worker/views/registry.ts';
import type { EditorProps } from '../dock/editors.ts';
import { engine } from '../engine/engine.ts';
import { useQuery } from '../engine/use-query.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { Button } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { Notice } from '../widgets/notice.tsx';
import { Select } from '../widgets/select.tsx';
import { JointButton, MechanismPanel } from './mechanism-panel.tsx';
import { useMotion } from './motion-state.ts';
import './motion.css';
import { Timeline } from './timeline.tsx';
import { useReplayRecording } from './use-replay-recording.tsx';

type Replays = ViewAnswer<'replays'>;

function ReplayView({
  replay: { id, name, path, outdated },
  chooser,
}: {
  replay: Replays[number];
  chooser: ReactNode;
}) {
  const { answer } = useQuery('playback', { id });
  const { supervise, progress } = useReplayRecording();
  const again = () =>
    void supervise((supervision) => engine.run({ op: 'replay.update', target: path }, supervision)).catch(
      announceError,
    );
  const notice = outdated && (
    <Notice severity="warning" buttons={progress ?? <Button onClick={again}>Record again</Button>}>
      The design has changed since this was recorded.
    </Notice>
  );
  return answer && <Timeline name={name} playback={answer} chooser={chooser} notice={notice} />;
}

function ReplayPanel({ all }: { all: Replays }) {
  const chosen = useMotion((state) => state.replay);
  const replay = all.find(({ id }) => id === chosen) ?? all[0];
  const options = all.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <section className="motion-replay" aria-label="Replay">
      {replay ? (
        <ReplayView
          key={replay.id}
          replay={replay}
          chooser={
            all.length > 1 ? (
              <Select
                label="Replay on show"
                value={replay.id}
                options={options}
                onChange={(id) => useMotion.setState({ replay: id })}
              />
            ) : (
              <NodeLink node={replay} />
            )
          }
        />
      ) : (
        <EmptyState icon={Clapperboard} title="No replay yet">
          Record a motion to play it, plot its parameters and see where checks fail.
        </EmptyState>
      )}
    </section>
  );
}

function Motion({ document }: { document: number }) {
  const [mechanisms, replays] = [useView('mechanisms', {}), useView('replays', {})];
  useEffect(() => {
    useMotion.setState({ shown: true });
    return () => useMotion.setState({ shown: false });
  }, []);
  if (!mechanisms || !replays) return null;
  if (mechanisms.length === 0 && replays.length === 0) {
    return (
      <EmptyState icon={Cog} title="No mechanism yet" buttons={<JointButton document={document} />}>
        Join two components. The first of them becomes the fixed part.
      </EmptyState>
    );
  }
  return (
    <div className="motion">
      <MechanismPanel document={document} all={mechanisms} />
      <ReplayPanel all={replays} />
    </div>
  );
}

/** It holds no draft, so it stops playing and starts afresh when it is hidden. */
export default function MotionEditor({ tab, shown }: EditorProps) {
  return shown && <Motion document={tab.document} />;
}
