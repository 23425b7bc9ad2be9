import { memo, useMemo } from 'react';
import type { SketchElement } from '../../../geometry/sketch/sketch.ts';
import { toScreen } from '../plane/camera.ts';
import type { Camera } from '../plane/camera.ts';
import { isFrame } from '../plane/figure.ts';
import type { Figure } from '../plane/figure.ts';
import { outlineOf } from '../plane/outline.ts';
import { curvePath, legsPath } from './paths.ts';

/** How an element or a constraint stands out. */
export type Emphasis = 'selected' | 'hovered' | 'faulty' | undefined;

interface ElementsProps {
  camera: Camera;
  elements: readonly SketchElement[];
  figure: Figure;
}

/** Shades what is closed, rings each end where the outline is open, and frames each crossing. */
export const Outline = memo(function Outline({ camera, elements, figure }: ElementsProps) {
  const { loops, openEnds, crossings } = useMemo(() => outlineOf(elements, figure), [elements, figure]);
  return (
    <>
      <path className="sketch-area" d={loops.map((loop) => legsPath(camera, loop)).join('')} />
      <path
        className="sketch-crossing"
        d={crossings.map((at) => `M${toScreen(camera, at).join(' ')}m0 -9l9 9l-9 9l-9 -9z`).join('')}
      />
      {openEnds.map((end, index) => {
        const [cx, cy] = toScreen(camera, end);
        return <circle key={index} className="sketch-open-end" {...{ cx, cy }} r={7} />;
      })}
    </>
  );
});

/** The axes lie lowest and the points on top. A point that can still move is hollow. */
export function Elements(props: ElementsProps & { loose: readonly string[]; emphasisOf: (id: string) => Emphasis }) {
  const { camera, elements, figure, emphasisOf } = props;
  const loose = new Set(props.loose);
  const construction = new Set(elements.flatMap((one) => (one.kind !== 'point' && one.construction ? one.id : [])));
  const shapes = [...figure].sort(([a], [b]) => Number(isFrame(b)) - Number(isFrame(a)));
  const marks = (id: string) => ({
    'data-element': id,
    'data-role': isFrame(id) ? 'frame' : construction.has(id) ? 'construction' : undefined,
    'data-loose': loose.has(id),
    'data-emphasis': emphasisOf(id),
  });
  return (
    <>
      {shapes.map(
        ([id, shape]) =>
          shape.kind !== 'point' && (
            <path key={id} className="sketch-curve" d={curvePath(camera, shape)} {...marks(id)} />
          ),
      )}
      {shapes.map(([id, shape]) => {
        if (shape.kind !== 'point') return undefined;
        const [cx, cy] = toScreen(camera, shape.at);
        return <circle key={id} className="sketch-point" {...{ cx, cy }} r={isFrame(id) ? 5 : 2.75} {...marks(id)} />;
      })}
    </>
  );
}
