import { useEffect, useRef, useState } from 'react';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useTheme } from '../theme/theme.ts';
import './line-chart.css';
import { axesOf, colourOf, hatchOf, SHADE_KEY, shown } from './plot-style.ts';
import type { PlotAxis, Shade } from './plot-style.ts';

interface Line {
  readonly label: string;
  /** A null leaves a gap. */
  readonly values: readonly (number | null)[];
  readonly look?: 'steps' | 'dots' | 'rings';
}

interface Band {
  readonly from: number;
  readonly to: number;
  readonly shade: Shade;
}

interface LineChartProps {
  x: PlotAxis;
  lines: readonly Line[];
  /** Stretches of `x` to hatch. */
  bands?: readonly Band[];
  /** A value of `x` to draw an upright line at. Moving it does not draw the plot again. */
  mark?: number;
  /** In place of the names of the lines. */
  caption?: string;
}

const LINE_TOKENS = ['--accent', '--knowledge', '--ok', '--warning', '--danger'];

function seriesOf(element: HTMLElement, { look }: Line, index: number): UPlot.Series {
  const stroke = colourOf(element, look === 'rings' ? '--text-muted' : LINE_TOKENS[index % LINE_TOKENS.length]!);
  if (look === undefined) return { stroke, width: 1.5 };
  if (look === 'steps')
    return { stroke, width: 2, paths: UPlot.paths.stepped?.({ align: 1 }), points: { show: false } };
  const fill = look === 'dots' ? stroke : 'transparent';
  return { stroke, paths: () => null, points: { show: true, size: look === 'dots' ? 4 : 5, width: 1, fill } };
}

function drawBands(plot: UPlot, element: HTMLElement, bands: readonly Band[]): void {
  const { ctx, bbox } = plot;
  const place = (x: number) => Math.min(Math.max(plot.valToPos(x, 'x', true), bbox.left), bbox.left + bbox.width);
  ctx.save();
  for (const { from, to, shade } of bands) {
    const colour = colourOf(element, shade === 'failed' ? '--danger' : '--text-muted');
    for (const paint of [
      { fillStyle: colour, globalAlpha: 0.07 },
      { fillStyle: hatchOf(ctx, shade, colour), globalAlpha: 0.45 },
    ])
      Object.assign(ctx, paint).fillRect(place(from), bbox.top, place(to) - place(from), bbox.height);
  }
  ctx.restore();
}

function describe({ x, lines }: LineChartProps): string {
  const ends = lines.map(({ label, values }) => `${label} from ${shown(values[0])} to ${shown(values.at(-1))}`);
  return `Plot of ${ends.join(', ')}, for ${x.label} from ${shown(x.values[0])} to ${shown(x.values.at(-1))}`;
}

/** Fills its place, and tells the values under the pointer. Load it with `onDemand`. */
export default function LineChart({ x, lines, bands = [], mark, caption }: LineChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const marker = useRef<HTMLElement>(undefined);
  const theme = useTheme((state) => state.theme);
  const [pointed, setPointed] = useState<number | null>();
  const json = JSON.stringify({ x, lines, bands });

  useEffect(() => {
    const element = holder.current!;
    const drawn = JSON.parse(json) as Required<Omit<LineChartProps, 'caption' | 'mark'>>;
    const data = [drawn.x, ...drawn.lines].map(({ values }) => values) as UPlot.AlignedData;
    const size = () => ({ width: element.clientWidth, height: element.clientHeight });
    const plot = new UPlot(
      {
        ...size(),
        padding: [8, 16, 0, 0],
        legend: { show: false },
        cursor: { y: false },
        scales: { x: { time: false } },
        axes: axesOf(element, drawn.x),
        // Points that are put on whole pixels make a straight line wobble.
        pxAlign: false,
        series: [{}, ...drawn.lines.map((line, i) => seriesOf(element, line, i))],
        hooks: {
          drawAxes: [(own) => drawBands(own, element, drawn.bands)],
          setCursor: [({ cursor }) => setPointed(cursor.idx)],
        },
      },
      data,
      element,
    );
    marker.current = plot.over.appendChild(Object.assign(document.createElement('div'), { className: 'chart-mark' }));
    const observer = new ResizeObserver(() => plot.setSize(size()));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [json, theme]);

  const [first = 0, last = 0] = [x.values[0], x.values.at(-1)];
  useEffect(() => {
    const share = mark === undefined || last === first ? undefined : (mark - first) / (last - first);
    if (marker.current) marker.current.style.cssText = share === undefined ? 'display: none' : `left: ${100 * share}%`;
  }, [mark, first, last, json, theme]);

  const shades = [...new Set(bands.map(({ shade }) => SHADE_KEY[shade]))];
  const reading =
    typeof pointed === 'number'
      ? [
          `${x.label} = ${x.names?.[pointed] ?? shown(x.values[pointed])}`,
          ...lines
            .filter(({ look, values }) => !look || values[pointed] !== null)
            .map(({ label, values }) => `${label} = ${shown(values[pointed])}`),
        ].join(' · ')
      : (caption ?? [`${lines.map(({ label }) => label).join(', ')} against ${x.label}`, ...shades].join(' · '));
  return (
    <figure className="line-chart">
      <figcaption className="muted clipped">{reading}</figcaption>
      <div ref={holder} role="img" aria-label={describe({ x, lines })} />
    </figure>
  );
}
