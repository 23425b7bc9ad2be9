import { ArrowLeftRight, X } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { LENGTH } from '../../units/number-type.ts';
import { DEFAULT_DISPLAY, showQuantity } from '../../units/show.ts';
import { useView } from '../engine/use-view.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { boundsOf } from './camera-rig.ts';
import type { LayerProps } from './layers.ts';
import { travelOf } from './section-plane.ts';
import { AXES, toggleSection, useSection } from './section-state.ts';
import type { Section } from './section-state.ts';

const LEAST_STEPS = 50;

function Controls({ section, bodies }: Pick<LayerProps, 'bodies'> & { section: Section }) {
  const bounds = useMemo(() => boundsOf(bodies), [bodies]);
  const display = useView('options', {}) ?? DEFAULT_DISPLAY;
  const { min, max, at } = travelOf(section, bounds);
  const step = 10 ** Math.floor(Math.log10((max - min) / LEAST_STEPS));
  const change = (changes: Partial<Section>) => useSection.setState({ section: { ...section, ...changes } });
  // The middle of a mesh is a little off that of its solid.
  const text = showQuantity((Math.round((10 * at) / step) * step) / 10_000 + 0, LENGTH, display);
  return (
    <div className="section-bar" role="group" aria-label="Section">
      {AXES.map((axis) => (
        <Button
          key={axis}
          quiet
          aria-pressed={axis === section.axis}
          onClick={() => change({ axis, offset: undefined })}
        >
          {axis}
        </Button>
      ))}
      <input
        type="range"
        aria-label="Offset"
        aria-valuetext={text}
        min={Math.floor(min / step) * step}
        max={Math.ceil(max / step) * step}
        step={step}
        value={at}
        onChange={({ target }) => change({ offset: target.valueAsNumber })}
      />
      <span>{text}</span>
      <IconButton
        icon={ArrowLeftRight}
        label="Keep the other side"
        onClick={() => change({ flipped: !section.flipped })}
      />
      <IconButton icon={X} label="End the section" onClick={toggleSection} />
    </div>
  );
}

export function SectionBar({ bodies }: LayerProps) {
  const section = useSection((state) => state.section);
  // A section belongs to the part that it was made in.
  useEffect(() => () => useSection.setState({ section: undefined }), []);
  return section && bodies.length > 0 && <Controls section={section} bodies={bodies} />;
}
