import { ChevronLeft, ChevronRight, FlaskConical } from 'lucide-react';
import { useQuery } from '../engine/use-query.ts';
import { announceError } from '../messages/message-log.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { InspectorTools } from './inspector-frame.tsx';
import { WhatIfInputs } from './what-if-inputs.tsx';
import { WhatIfOutcome } from './what-if-outcome.tsx';
import { applyWhatIf, cancelWhatIf, NOTHING, useWhatIf } from './what-if-state.ts';

export function WhatIf() {
  const { steps, position, chosen, answers, ghost } = useWhatIf();
  const step = steps[position]!;
  const { answer, busy } = useQuery('whatIf', { step, previous: steps[position - 1] ?? NOTHING, answers });
  const preview = answer && !('refusal' in answer) ? answer : undefined;
  const changes = !busy && preview && Object.keys(preview.changes).length > 0 ? preview.changes : undefined;
  const go = (by: number) => useWhatIf.setState({ position: position + by });
  return (
    <>
      <InspectorTools>
        <IconButton icon={ChevronLeft} label="Previous step" disabled={position === 0} onClick={() => go(-1)} />
        <IconButton
          icon={ChevronRight}
          label="Next step"
          disabled={position === steps.length - 1}
          onClick={() => go(1)}
        />
        <span className="muted clipped spacer" role="status">
          {steps.length > 1 && `Step ${position} of ${steps.length - 1}. Nothing changes until Apply.`}
        </span>
        <Checkbox label="Show the solid" checked={ghost} onChange={(on) => useWhatIf.setState({ ghost: on })} />
        <Button disabled={steps.length === 1 && chosen.length === 0} onClick={cancelWhatIf}>
          Cancel
        </Button>
        <Button primary disabled={!changes} onClick={() => changes && void applyWhatIf(changes).catch(announceError)}>
          Apply
        </Button>
      </InspectorTools>
      <div className="what-if">
        <WhatIfInputs step={step} />
        <section className="pane-body inspector-answer" aria-label="Then" aria-busy={busy}>
          {preview ? (
            <WhatIfOutcome preview={preview} />
          ) : (
            <EmptyState
              icon={FlaskConical}
              title={busy && position > 0 ? 'Trying the change…' : answer ? 'This cannot be tried' : 'Try a change'}
            >
              {answer && 'refusal' in answer
                ? answer.refusal
                : 'Type new values on the left, and see what they would do to the parameters, the checks and the solid.'}
            </EmptyState>
          )}
        </section>
      </div>
    </>
  );
}
