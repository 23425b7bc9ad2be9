import { useEffect, useRef, useState } from 'react';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useTheme } from '../theme/theme.ts';
import './line-chart.css';

interface LineChartProps {
  /** Ascending. */
  x: { label: string; values: readonly number[] };
  /** A null leaves a gap. */
  lines: readonly { label: string; values: readonly (number | null)[] }[];
}

const LINE_TOKENS = ['--accent', '--knowledge', '--ok', '--warning', '--danger'];
const FONT = "11px 'Inter Variable', system-ui, sans-serif";

const shown = (value: number | null | undefined, digits = 6) =>
  typeof value === 'number' ? String(Number(value.toPrecision(digits))) : 'none';

/** A canvas takes no CSS variables. */
function colourOf(element: HTMLElement, token: string): string {
  element.style.outlineColor = `var(${token})`;
  return getComputedStyle(element).outlineColor;
}

function describe({ x, lines }: LineChartProps): string {
  const ends = lines.map(({ label, values }) => `${label} from ${shown(values[0])} to ${shown(values.at(-1))}`);
  return `Plot of ${ends.join(', ')}, for ${x.label} from ${shown(x.values[0])} to ${shown(x.values.at(-1))}`;
}

/** Fills its place, and tells the values under the pointer. Load it with `lazy`. */
export default function LineChart({ x, lines }: LineChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const theme = useTheme((state) => state.theme);
  const [pointed, setPointed] = useState<number | null>();
  const json = JSON.stringify([x.values, ...lines.map(({ values }) => values)]);

  useEffect(() => {
    const element = holder.current!;
    const data = JSON.parse(json) as UPlot.AlignedData;
    const size = () => ({ width: element.clientWidth, height: element.clientHeight });
    const axis: UPlot.Axis = {
      font: FONT,
      stroke: colourOf(element, '--text-muted'),
      grid: { stroke: colourOf(element, '--line'), width: 1 },
      ticks: { show: false },
      values: (_, ticks) => ticks.map((tick) => shown(tick, 10)),
    };
    const widthOf = (_: UPlot, texts: string[] | null) =>
      14 + 7 * Math.max(2, ...(texts ?? []).map(({ length }) => length));
    const strokeOf = (i: number) => colourOf(element, LINE_TOKENS[i % LINE_TOKENS.length]!);
    const plot = new UPlot(
      {
        ...size(),
        padding: [8, 16, 0, 0],
        legend: { show: false },
        cursor: { y: false },
        scales: { x: { time: false } },
        axes: [
          { ...axis, size: 24 },
          { ...axis, size: widthOf, space: 24 },
        ],
        series: [{}, ...data.slice(1).map((_, i) => ({ stroke: strokeOf(i), width: 1.5 }))],
        hooks: { setCursor: [({ cursor }) => setPointed(cursor.idx)] },
      },
      data,
      element,
    );
    const observer = new ResizeObserver(() => plot.setSize(size()));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [json, theme]);

  const reading =
    typeof pointed === 'number'
      ? [x, ...lines].map(({ label, values }) => `${label} = ${shown(values[pointed])}`).join(' · ')
      : `${lines.map(({ label }) => label).join(', ')} against ${x.label}`;
  return (
    <figure className="line-chart">
      <figcaption className="muted clipped">{reading}</figcaption>
      <div ref={holder} role="img" aria-label={describe({ x, lines })} />
    </figure>
  );
}
