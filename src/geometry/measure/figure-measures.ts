import type { ElementMeasures, SimpleFigure } from '../kernel.ts';
import { minus, norm, normalOf, plus, times, unit } from '../vector.ts';

export function measureFigure(figure: SimpleFigure): ElementMeasures {
  if (figure.kind === 'point') return { form: 'point', position: figure.at };
  if (figure.kind === 'plane')
    return { form: 'plane', position: figure.plane.origin, direction: normalOf(figure.plane) };
  const { from, to } = figure;
  const span = minus(to, from);
  return {
    form: 'line',
    position: times(plus(from, to), 0.5),
    direction: unit(span),
    length: norm(span),
    ends: [from, to],
  };
}
