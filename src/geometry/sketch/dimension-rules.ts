import { positiveLength, refuse, signedLength } from '../inputs.ts';
import { TURN } from '../vector.ts';
import type { Equations } from './equations.ts';
import { type Item, lengthOf, type Segment, type Spot, valueAt, type Values } from './layout.ts';
import { angleOf, nearestAngle, offsetOf, type Rule, sideOfLine } from './rule.ts';
import type { Dimension } from './sketch.ts';

/** In millimetres or radians. */
export interface Gauge extends Pick<Rule, 'keepsSide'> {
  readonly drawn: number;
  hold(equations: Equations, value: number): void;
}

const NEEDS: Record<Dimension['kind'], string> = {
  length: 'a line',
  distance: 'two elements',
  radius: 'a circle or an arc',
  diameter: 'a circle or an arc',
  angle: 'two lines',
};

function betweenPoints(values: Values, [a, b]: Segment, along: Dimension['along']): Gauge {
  if (!along) {
    const hold: Gauge['hold'] = (e, value) => (value === 0 ? e.coincide(a, b) : e.apart(a, b, e.constant(value)));
    return { drawn: lengthOf(values, [a, b]), hold };
  }
  const [from, to] = along === 'H' ? [a, b] : [a + 1, b + 1];
  const span = valueAt(values, to) - valueAt(values, from);
  return { drawn: Math.abs(span), hold: (e, value) => e.difference(from, to, span < 0 ? -value : value) };
}

function fromLine(values: Values, spot: Spot, line: Segment): Gauge {
  return {
    drawn: Math.abs(offsetOf(values, spot, line)),
    hold: (e, value) => (value === 0 ? e.onLine(spot, line) : e.offLine(spot, line, e.constant(value))),
    keepsSide: sideOfLine(values, spot, line),
  };
}

/** A circle or arc stands for its centre. Of two lines, the later one stands for its start. */
function distance(values: Values, a: Item, b: Item, along: Dimension['along']): Gauge {
  const spot = (item: Item) => (item.kind === 'point' ? item.spot : item.kind === 'round' ? item.center : item.ends[0]);
  if (b.kind === 'line' && (a.kind !== 'line' || spot(a) > spot(b))) return fromLine(values, spot(a), b.ends);
  return a.kind === 'line' ? fromLine(values, spot(b), a.ends) : betweenPoints(values, [spot(a), spot(b)], along);
}

export function gaugeOf(values: Values, dimension: Omit<Dimension, 'value'>, [a, b, extra]: readonly Item[]): Gauge {
  const { kind, id, along, reversed } = dimension;
  if (kind === 'length' && a?.kind === 'line' && !b) return betweenPoints(values, a.ends, along);
  if (kind === 'distance' && a && b && !extra) return distance(values, a, b, along);
  if ((kind === 'radius' || kind === 'diameter') && a?.kind === 'round' && !b) {
    const radii = kind === 'radius' ? 1 : 2;
    return {
      drawn: radii * valueAt(values, a.radius),
      hold: (e, value) => e.equal(a.radius, e.constant(value / radii)),
    };
  }
  if (kind === 'angle' && a?.kind === 'line' && b?.kind === 'line' && !extra) {
    const second: Segment = reversed ? [b.ends[1], b.ends[0]] : b.ends;
    return { drawn: angleOf(values, a.ends, second), hold: (e, value) => e.angle(a.ends, second, value) };
  }
  refuse(`${id} needs ${NEEDS[kind]}.`);
}

function targetOf({ kind, id, value }: Dimension): number {
  const what = `value of ${id}`;
  if (kind === 'angle') return Math.abs(value) <= TURN ? value : refuse(`The ${what} must lie within a whole turn.`);
  if (kind !== 'distance') return positiveLength(value, what);
  return value < 0 ? refuse(`The ${what} must not be negative.`) : signedLength(value, what);
}

export function dimensionRule(values: Values, dimension: Dimension, items: readonly Item[]): Rule {
  const gauge = gaugeOf(values, dimension, items);
  const target = targetOf(dimension);
  // An angle opens or closes without its lines passing through each other, unless its value is negative.
  const drawn = dimension.kind === 'angle' ? nearestAngle(target < 0 ? 0 : Math.PI - 1e-6, gauge.drawn) : gauge.drawn;
  return {
    id: dimension.id,
    write: (equations, progress) => gauge.hold(equations, drawn * (1 - progress) + target * progress),
    keepsSide: gauge.keepsSide,
  };
}
