import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent } from 'react';
import { Button } from '../widgets/button.tsx';
import { STEPS } from './steps.ts';
import { endTour, useTour } from './tour-state.ts';
import './tour.css';

const goTo = (step: number) => step >= 0 && step < STEPS.length && useTour.setState({ step });

/** It is no dialog: the workbench stays usable all through. */
export default function TourCard({ step }: { step: number }) {
  const { title, text, target, over } = STEPS[step]!;
  const isLast = step === STEPS.length - 1;
  const onward = useRef<HTMLButtonElement>(null);
  const [opener] = useState(document.activeElement);

  useEffect(() => {
    // It may arrive after the user has begun to type.
    if (!opener?.matches('input, textarea, .monaco-editor *')) onward.current?.focus();
  }, [opener]);

  useEffect(() => {
    const outlined = target === undefined ? null : document.querySelector(target);
    outlined?.setAttribute('data-toured', '');
    return () => outlined?.removeAttribute('data-toured');
  }, [target]);

  function back() {
    goTo(step - 1);
    if (step === 1) onward.current?.focus();
  }

  function end() {
    endTour();
    document.querySelector<HTMLElement>('[role=tree]')?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') end();
    else if (event.key === 'ArrowRight') goTo(step + 1);
    else if (event.key === 'ArrowLeft') back();
    else return;
    event.preventDefault();
  }

  return (
    <section className="tour" aria-label="Tour" data-over={over} onKeyDown={onKeyDown}>
      <div aria-live="polite">
        <h2>{title}</h2>
        <p id="tour-text">{text}</p>
      </div>
      <div className="tour-buttons">
        <span className="muted spacer">
          {step + 1} of {STEPS.length}
        </span>
        {!isLast && (
          <Button quiet onClick={end}>
            Skip tour
          </Button>
        )}
        {step > 0 && <Button onClick={back}>Back</Button>}
        <Button ref={onward} primary aria-describedby="tour-text" onClick={isLast ? end : () => goTo(step + 1)}>
          {step === 0 ? 'Show me' : isLast ? 'Done' : 'Next'}
        </Button>
      </div>
    </section>
  );
}
