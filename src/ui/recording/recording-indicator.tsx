import { CircleStop } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import { actionOf } from '../actions/all-actions.ts';
import { perform } from '../actions/situation.ts';
import { Tooltip } from '../widgets/tooltip.tsx';
import { useRecording } from './recording-state.ts';
import './recording.css';

export function RecordingIndicator() {
  const steps = useRecording(({ isOn, lines }) => (isOn ? lines.length - 1 : undefined));
  if (steps === undefined) return null;
  const stop = actionOf('recording.stop');
  return (
    <Tooltip text={stop.label}>
      <button type="button" className="recording-indicator" onClick={() => void perform(stop)}>
        <CircleStop />
        Recording: {counted(steps, 'step')}
      </button>
    </Tooltip>
  );
}
