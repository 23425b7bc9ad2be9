import { boundsOf } from '../plane/camera.ts';
import { placeOf } from '../plane/dimension-lines.ts';
import type { Gauge } from '../plane/dimension-lines.ts';
import { directionOf, isFrame, meetings, TOUCHING } from '../plane/figure.ts';
import type { Figure, Straight } from '../plane/figure.ts';
import { cross, minus, TURN } from '../plane/vector.ts';
import type { Point2 } from '../plane/vector.ts';

/** The sine of the angle up to which two lines count as parallel. */
const NEARLY_PARALLEL = 1e-3;

/** A label straight above or below two places asks for their distance along H, and one beside them for that along V. */
function alongFor(a: Point2, b: Point2, label: Point2): Pick<Gauge, 'along'> {
  if (minus(a, b).some((part) => Math.abs(part) < TOUCHING)) return {};
  const [least, most] = boundsOf([a, b]);
  const [withinH, withinV] = label.map((part, axis) => part > least[axis]! && part < most[axis]!);
  return withinH === withinV ? {} : { along: withinH ? 'H' : 'V' };
}

/** The one of the four angles between two lines that the label lies in. */
function angleAt(of: readonly string[], a: Straight, b: Straight, label: Point2): Gauge {
  const toLabel = minus(label, meetings(a, b)[0] ?? a.from);
  const turn = cross(directionOf(a), directionOf(b));
  const reversed = cross(toLabel, directionOf(b)) * cross(directionOf(a), toLabel) < 0;
  return { kind: 'angle', of: turn > 0 === reversed ? of.toReversed() : of, ...(reversed && { reversed }) };
}

/** The dimension that one or two picked elements call for, with its label at a place. */
export function gaugeFor(
  figure: Figure,
  of: readonly string[],
  label: Point2,
  preferRadius = false,
): Gauge | undefined {
  const [a, b] = of.map((id) => figure.get(id));
  if (!a || of.length > 2 || of.every(isFrame)) return undefined;
  if (!b) {
    if (a.kind === 'round') return { kind: a.sweep === TURN && !preferRadius ? 'diameter' : 'radius', of };
    return a.kind === 'line' ? { kind: 'length', of, ...alongFor(a.from, a.to, label) } : undefined;
  }
  if (a.kind === 'line' && b.kind === 'line' && Math.abs(cross(directionOf(a), directionOf(b))) > NEARLY_PARALLEL)
    return angleAt(of, a, b, label);
  if (a.kind === 'line' || b.kind === 'line') return { kind: 'distance', of };
  return { kind: 'distance', of, ...alongFor(placeOf(a), placeOf(b), label) };
}
