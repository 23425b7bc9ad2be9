import { useEffect, useRef, useState } from 'react';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useTheme } from '../theme/theme.ts';
import './line-chart.css';
import { axesOf, colourOf, edgesOf, hatchOf, SHADE_KEY, shown } from './plot-style.ts';
import type { PlotAxis, Shade } from './plot-style.ts';

interface MapChartProps {
  x: PlotAxis;
  y: PlotAxis;
  label: string;
  /** `x` changes fastest. There may be fewer than the axes promise. */
  cells: readonly { readonly value: number | null; readonly shade?: Shade; readonly note?: string }[];
}

function rangeOf(cells: MapChartProps['cells']): [number, number] {
  const values = cells.flatMap(({ value }) => value ?? []);
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** A value over two axes, as the depth of one colour. It tells the values under the pointer. */
export function MapChart({ x, y, label, cells }: MapChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const theme = useTheme((state) => state.theme);
  const [pointed, setPointed] = useState<number>();

  useEffect(() => {
    const element = holder.current!;
    const size = () => ({ width: element.clientWidth, height: element.clientHeight });
    const [across, up, [low, high]] = [edgesOf(x.values), edgesOf(y.values), rangeOf(cells)];
    const [fill, ink] = [colourOf(element, '--accent-fill'), colourOf(element, '--text')];
    function draw(plot: UPlot) {
      const { ctx } = plot;
      const lefts = across.map((edge) => Math.round(plot.valToPos(edge, 'x', true)));
      const bottoms = up.map((edge) => Math.round(plot.valToPos(edge, 'y', true)));
      const hatches = { failed: hatchOf(ctx, 'failed', ink), unknown: hatchOf(ctx, 'unknown', ink) };
      ctx.save();
      cells.forEach(({ value, shade }, index) => {
        const [i, j] = [index % x.values.length, Math.floor(index / x.values.length)];
        const paint = (fillStyle: string | CanvasPattern, globalAlpha: number) =>
          Object.assign(ctx, { fillStyle, globalAlpha }).fillRect(
            lefts[i]!,
            bottoms[j]!,
            lefts[i + 1]! - lefts[i]!,
            bottoms[j + 1]! - bottoms[j]!,
          );
        if (value !== null) paint(fill, 0.1 + 0.9 * ((value - low) / (high - low) || 0));
        if (shade) paint(hatches[shade], 0.75);
      });
      ctx.restore();
    }
    function point(plot: UPlot) {
      const { left = -1, top = -1 } = plot.cursor;
      const i = across.findIndex((edge) => edge > plot.posToVal(left, 'x')) - 1;
      const j = up.findIndex((edge) => edge > plot.posToVal(top, 'y')) - 1;
      setPointed(left < 0 || i < 0 || j < 0 ? undefined : i + j * x.values.length);
    }
    const ends = (edges: number[]): [number, number] => [edges[0]!, edges.at(-1)!];
    const plot = new UPlot(
      {
        ...size(),
        padding: [8, 16, 0, 0],
        legend: { show: false },
        cursor: { points: { show: false }, drag: { x: false, y: false } },
        scales: { x: { time: false, range: ends(across) }, y: { range: ends(up) } },
        axes: axesOf(element, x, y).map((axis) => ({ ...axis, grid: { show: false } })),
        series: [{}, { paths: () => null, points: { show: false } }],
        hooks: { draw: [draw], setCursor: [point] },
      },
      [ends(across), ends(up)],
      element,
    );
    const observer = new ResizeObserver(() => plot.setSize(size()));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [x, y, cells, theme]);

  const [low, high] = rangeOf(cells).map((end) => (Number.isFinite(end) ? shown(end, 4) : 'none'));
  const at = ({ label: name, values, names }: PlotAxis, i: number) => `${name} = ${names?.[i] ?? shown(values[i])}`;
  const cell = cells[pointed ?? -1];
  const reading = cell && [
    at(x, pointed! % x.values.length),
    at(y, Math.floor(pointed! / x.values.length)),
    `${label} = ${shown(cell.value)}`,
    cell.note ?? [],
  ];
  const shades = [...new Set(cells.flatMap(({ shade }) => shade ?? []))].map((shade) => SHADE_KEY[shade]);
  return (
    <figure className="line-chart">
      <figcaption className="muted clipped">
        {reading?.flat().join(' · ') ?? (
          <>
            {`${x.label} →  ${y.label} ↑  ·  ${label}: ${low}`}
            <span className="chart-ramp" />
            {[high, ...shades].join('  ·  ')}
          </>
        )}
      </figcaption>
      <div
        ref={holder}
        role="img"
        aria-label={`Map of ${label} from ${low} to ${high}, over ${x.label} and ${y.label}`}
      />
    </figure>
  );
}
