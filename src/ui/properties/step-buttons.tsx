import { Minus, Plus } from 'lucide-react';
import type { NumberSummary } from '../../worker/summaries/value-summary.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { IconButton } from '../widgets/button.tsx';
import { stepped } from './slider-scale.ts';

export function StepButtons({ path, number }: { path: string; number: NumberSummary }) {
  return ([-1, 1] as const).map((direction) => {
    const next = stepped(number, direction);
    return (
      <IconButton
        key={direction}
        icon={direction < 0 ? Minus : Plus}
        label={direction < 0 ? 'Step down' : 'Step up'}
        disabled={next === number.amount}
        onClick={() =>
          void engine.run({ op: 'parameter.set', target: path, value: `${next}${number.unit}` }).catch(announceError)
        }
      />
    );
  });
}
