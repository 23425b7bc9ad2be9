import { useRef, useState } from 'react';
import type { NumberSummary } from '../../worker/summaries/value-summary.ts';
import { engine } from '../engine/engine.ts';
import { newestWins } from '../engine/newest-wins.ts';
import { announce, reasonOf } from '../messages/message-log.ts';
import { sliderScale } from './slider-scale.ts';

interface Move {
  readonly target: string;
  readonly value: string;
  readonly gesture: string;
  readonly onDone: () => void;
}

let lastGesture = 0;

async function move({ target, value, gesture, onDone }: Move) {
  try {
    await engine.run({ op: 'parameter.set', target, value }, { gesture });
  } catch (error) {
    announce([{ kind: 'error', text: reasonOf(error) }], gesture);
  }
  onDone();
}

/** One drag, or one held key, is one undo step. */
export function ValueSlider({ path, number }: { path: string; number: NumberSummary }) {
  const [send] = useState(() => newestWins(move));
  const gesture = useRef<string>(undefined);
  /** Where the thumb is while the engine catches up. */
  const [ahead, setAhead] = useState<number>();
  /** The scale holds still under the user's hand, and follows values that come from elsewhere. */
  const [held, setHeld] = useState<ReturnType<typeof sliderScale>>();
  const amount = ahead ?? number.amount;
  const scale = held && amount >= held.min && amount <= held.max ? held : sliderScale(number);
  const endGesture = () => (gesture.current = undefined);

  function slide(to: number) {
    setHeld(scale);
    setAhead(to);
    const onDone = () => setAhead((latest) => (latest === to ? undefined : latest));
    gesture.current ??= `slider-${++lastGesture}`;
    send({ target: path, value: `${to}${number.unit}`, gesture: gesture.current, onDone });
  }

  return (
    <div className="value-slider muted">
      <input
        type="range"
        aria-label="Adjust the value"
        aria-valuetext={`${amount}${number.unit}`}
        {...scale}
        value={amount}
        onChange={(event) => slide(event.target.valueAsNumber)}
        onPointerDown={endGesture}
        onKeyUp={endGesture}
        onBlur={() => {
          endGesture();
          setHeld(undefined);
        }}
      />
      {[scale.min, scale.max].map((end, index) => (
        <span key={index}>{`${Number(end.toPrecision(6))}${number.unit}`}</span>
      ))}
    </div>
  );
}
