import type UPlot from 'uplot';

const FONT = "11px 'Inter Variable', system-ui, sans-serif";

export interface PlotAxis {
  readonly label: string;
  /** Ascending. */
  readonly values: readonly number[];
  /** Ticks fall on whole numbers only. */
  readonly whole?: boolean;
  /** What the values 0, 1, 2 and so on stand for. */
  readonly names?: readonly string[];
}

/** Why a stretch of a plot is shaded. Each has a pattern of its own, so colour is never the only sign. */
export type Shade = 'failed' | 'unknown';

export const SHADE_KEY: Readonly<Record<Shade, string>> = { failed: '▨ a check fails', unknown: '▤ not computed' };

export const shown = (value: number | null | undefined, digits = 6) =>
  typeof value === 'number' ? String(Number(value.toPrecision(digits))) : 'none';

/** A canvas takes no CSS variables. */
export function colourOf(element: HTMLElement, token: string): string {
  element.style.outlineColor = `var(${token})`;
  return getComputedStyle(element).outlineColor;
}

export function axesOf(element: HTMLElement, x: Partial<PlotAxis>, y: Partial<PlotAxis> = {}): UPlot.Axis[] {
  const axisOf = ({ whole, names }: Partial<PlotAxis>): UPlot.Axis => ({
    font: FONT,
    stroke: colourOf(element, '--text-muted'),
    grid: { stroke: colourOf(element, '--line'), width: 1 },
    ticks: { show: false },
    values: (_, ticks) =>
      ticks.map((tick) => (names ? (names[tick] ?? '') : whole && !Number.isInteger(tick) ? '' : shown(tick, 10))),
  });
  const widthOf = (_: UPlot, texts: string[] | null) =>
    14 + 7 * Math.max(2, ...(texts ?? []).map(({ length }) => length));
  return [
    { ...axisOf(x), size: 24 },
    { ...axisOf(y), size: widthOf, space: 24 },
  ];
}

export function hatchOf(context: CanvasRenderingContext2D, shade: Shade, colour: string): CanvasPattern | string {
  const side = Math.round(8 * devicePixelRatio);
  const tile = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const pen = tile.getContext('2d');
  if (!pen) return colour;
  Object.assign(pen, { strokeStyle: colour, lineWidth: devicePixelRatio });
  pen.moveTo(0, shade === 'failed' ? side : side / 2);
  pen.lineTo(side, shade === 'failed' ? 0 : side / 2);
  pen.stroke();
  return context.createPattern(tile, 'repeat') ?? colour;
}

/** The stretch that each value stands for reaches half way to its neighbours. */
export function edgesOf(values: readonly number[]): number[] {
  const [first = 0, second = first + (Math.abs(first) || 1) / 10] = values;
  const last = values.at(-1) ?? 0;
  const between = values.slice(1).map((value, i) => (values[i]! + value) / 2);
  return [first - (second - first) / 2, ...between, last + (last - (values.at(-2) ?? 2 * first - second)) / 2];
}
