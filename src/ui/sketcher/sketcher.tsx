import { PencilRuler } from 'lucide-react';
import { engine } from '../engine/engine.ts';
import { Button } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import './drawing/drawing.css';
import { Surface } from './drawing/surface.tsx';
import { isOpen } from './editing/under-pointer.ts';
import { SketchStatus } from './sketch-status.tsx';
import { SketchToolbar } from './sketch-toolbar.tsx';
import { useSketcher } from './sketcher-state.ts';
import { OWN_KEYS, useSketchKeys } from './use-sketch-keys.ts';

function Sheet() {
  const state = useSketcher();
  if (isOpen(state)) {
    return (
      <>
        <Surface state={state} />
        <SketchStatus state={state} />
      </>
    );
  }
  if (state.problem === undefined)
    return (
      <EmptyState icon={PencilRuler} title="Loading the sketch solver…">
        It is fetched once.
      </EmptyState>
    );
  return (
    <EmptyState icon={PencilRuler} title="The sketch cannot be edited">
      {state.problem} <Button onClick={() => void engine.loadKernel()}>Try again</Button>
    </EmptyState>
  );
}

export default function Sketcher() {
  useSketchKeys();
  return (
    <section className="sketcher" aria-label="Sketcher" data-own-keys={OWN_KEYS}>
      <SketchToolbar />
      <Sheet />
    </section>
  );
}
