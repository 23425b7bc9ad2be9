import { useEffect } from 'react';
import { useSituation } from '../actions/situation.ts';
import { useTool } from '../tools/tool-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { enqueue } from './in-turn.ts';
import { closeSketcher, leaveSketch } from './opening.ts';
import { useSketcher } from './sketcher-state.ts';
import './sketcher.css';
import { SupportChooser } from './support-chooser.tsx';

const Sketcher = onDemand(() => import('./sketcher.tsx'));

/** Lies over the viewport while a sketch is placed or edited. */
export function SketcherPane() {
  const document = useSituation((situation) => situation.document?.id);
  const target = useSketcher((state) => state.target);
  const choosing = useSketcher((state) => state.choosing);
  useEffect(() => closeSketcher, [document]);
  // A tool, such as Pad, needs the viewport.
  useEffect(() => useTool.subscribe(({ tool }) => tool && enqueue(leaveSketch)), []);
  if (choosing) return <SupportChooser {...choosing} />;
  return target && <Sketcher key={target.id} />;
}
