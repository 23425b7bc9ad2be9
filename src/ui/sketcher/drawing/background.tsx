import { memo } from 'react';
import { LENGTH } from '../../../units/number-type.ts';
import { showQuantity } from '../../../units/show.ts';
import type { DisplayOptions } from '../../../units/show.ts';
import type { Backdrop } from '../../../worker/sketcher/backdrop.ts';
import { roundStep, toScreen, toSketch } from '../plane/camera.ts';
import type { Camera } from '../plane/camera.ts';
import { polylinePath } from './paths.ts';

/** In pixels. */
const [FINEST_GRID, LABEL_SPACING] = [9, 60];

function multiples(step: number, least: number, most: number): number[] {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.max(0, Math.floor(most / step) - first + 1) }, (_, index) => (first + index) * step);
}

/** Such as `H (−X)`, where a sketch axis runs along one of the part's. */
function axisName(name: string, direction: readonly number[] = []): string {
  const axis = direction.findIndex((part) => Math.abs(part) > 1 - 1e-9);
  return axis < 0 ? name : `${name} (${direction[axis]! < 0 ? '−' : ''}${'XYZ'[axis]})`;
}

interface BackgroundProps {
  camera: Camera;
  unit: number;
  display: DisplayOptions;
  backdrop?: Backdrop;
}

/** The grid with its scale, the names of the axes, and the part's edges. */
export const Background = memo(function Background({ camera, unit, display, backdrop }: BackgroundProps) {
  const { width, height, pixel } = camera;
  const [[left, top], [right, bottom]] = [toSketch(camera, [0, 0]), toSketch(camera, [width, height])];
  const [xOf, yOf] = [(h: number) => toScreen(camera, [h, 0])[0], (v: number) => toScreen(camera, [0, v])[1]];
  const lines = (step: number) =>
    [
      ...multiples(step, left, right).map((h) => `M${Math.floor(xOf(h)) + 0.5} 0V${height}`),
      ...multiples(step, bottom, top).map((v) => `M0 ${Math.floor(yOf(v)) + 0.5}H${width}`),
    ].join('');
  const coarse = roundStep(LABEL_SPACING * pixel, unit);
  const show = (length: number) => showQuantity(length, LENGTH, { ...display, decimals: 6, trailingZeros: false });
  return (
    <g aria-hidden>
      <path className="sketch-grid" d={lines(roundStep(FINEST_GRID * pixel, unit))} />
      <path className="sketch-grid" d={lines(coarse)} />
      <path className="sketch-backdrop" d={backdrop?.edges.map((edge) => polylinePath(camera, edge)).join('')} />
      <g className="sketch-scale">
        {multiples(coarse, left + 45 * pixel, right - 30 * pixel)
          .filter((h) => h !== 0)
          .map((h) => (
            <text key={h} x={xOf(h) + 3} y={12}>
              {show(h)}
            </text>
          ))}
        {multiples(coarse, bottom, top - 30 * pixel).map((v) => (
          <text key={v} x={4} y={yOf(v) - 3}>
            {show(v)}
          </text>
        ))}
      </g>
      <g className="sketch-axis-names">
        <text x={width - 6} y={yOf(0) - 11} textAnchor="end">
          {axisName('H', backdrop?.plane?.h)}
        </text>
        <text x={xOf(0) + 6} y={14}>
          {axisName('V', backdrop?.plane?.v)}
        </text>
      </g>
    </g>
  );
});
