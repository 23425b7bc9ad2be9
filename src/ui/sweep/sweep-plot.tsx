import { useMemo } from 'react';
import { shortPath } from '../nodes/short-path.ts';
import { headingOf, inColumn } from '../trials/columns.ts';
import LineChart from '../widgets/line-chart.tsx';
import { MapChart } from '../widgets/map-chart.tsx';
import { edgesOf } from '../widgets/plot-style.ts';
import type { PlotAxis } from '../widgets/plot-style.ts';
import { outcomeOf, shadeOf, stretchesOf } from './findings.ts';
import type { SweepRun } from './use-sweep.ts';

function plotOf({ axes, output, points }: SweepRun) {
  const [x, y] = axes.map((column, axis): PlotAxis => {
    const stations = [...new Set(points.map(({ values }) => inColumn(values[axis]!, column)))];
    const label = shortPath(headingOf(column));
    return stations.every((station) => typeof station === 'number')
      ? { label, values: stations }
      : { label, values: [...stations.keys()], names: stations.map(String) };
  });
  const cells = points.map((point) => ({
    value: inColumn(point.outputs[0] ?? null, output),
    shade: shadeOf(point),
    note: shadeOf(point) && outcomeOf(point),
  }));
  return { x: x!, y, cells, label: shortPath(headingOf(output)) };
}

/** A curve for one parameter and a map for two, hatched where a check fails. */
export function SweepPlot({ run }: { run: SweepRun }) {
  const { x, y, cells, label } = useMemo(() => plotOf(run), [run]);
  if (y) return <MapChart x={x} y={y} label={label} cells={cells} />;
  const edges = edgesOf(x.values);
  const bands = (['failed', 'unknown'] as const).flatMap((shade) =>
    stretchesOf(run.points, (point) => shadeOf(point) === shade).map(([first, last]) => ({
      shade,
      from: edges[first]!,
      to: edges[last + 1]!,
    })),
  );
  return (
    <LineChart
      x={x}
      lines={[{ label, values: cells.map(({ value }) => value), look: x.names && 'dots' }]}
      bands={bands}
    />
  );
}
