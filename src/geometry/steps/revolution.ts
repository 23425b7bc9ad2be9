import { placedPlane, refuse, signedLength, TOLERANCE } from '../inputs.ts';
import { revolve } from '../occt/sweep.ts';
import { bearing, type Curve, gap, passesThrough, polar } from '../profile/curve.ts';
import { curveOf, regionsOf } from '../profile/regions.ts';
import type { Point2, RevolutionStep, SketchPlane } from '../recipe.ts';
import { minus, plus, pointOn, rotated, times, TURN, unit } from '../vector.ts';
import { sideRole } from './pad.ts';
import type { StepContext, Tool } from './step-context.ts';
import { offAxis, probeOn, wallSection } from './thin-revolution.ts';

function axisOf({ axis }: RevolutionStep): Curve {
  const id = 'the axis';
  if (typeof axis === 'string') return { id, from: [0, 0], to: axis === 'H' ? [1, 0] : [0, 1] };
  const place = ([h, v]: Point2): Point2 => [signedLength(h, "axis's position"), signedLength(v, "axis's position")];
  const [from, to] = [place(axis.from), place(axis.to)];
  if (gap(from, to) < TOLERANCE) refuse('The axis has no length.');
  return { id, from, to };
}

function refuseBothSides(axis: Curve, curves: readonly Curve[], complaint: string): void {
  const offsets = curves.flatMap((curve) => {
    const { from, to, round } = curve;
    const widest = round
      ? [1, -1].map((side) => polar(round.center, round.radius, bearing(axis.from, axis.to) + (side * TURN) / 4))
      : [];
    return [from, to, ...widest.filter((point) => passesThrough(curve, point))].map((point) => offAxis(axis, point));
  });
  if (offsets.some((offset) => offset > TOLERANCE) && offsets.some((offset) => offset < -TOLERANCE)) {
    refuse(complaint);
  }
}

function closedByAxis(axis: Curve, curves: readonly Curve[]): readonly Curve[] {
  const ends = curves.flatMap(({ from, to }) => [from, to]);
  const [from, to, ...more] = ends.filter((a) => ends.filter((b) => gap(a, b) < TOLERANCE).length === 1);
  if (!from || !to || more.length > 0) return curves;
  return [from, to].every((end) => Math.abs(offAxis(axis, end)) < TOLERANCE)
    ? [...curves, { id: axis.id, from, to }]
    : curves;
}

export function revolutionTool(step: RevolutionStep, context?: StepContext, roleOf = sideRole): Tool {
  const turn = step.endAngle - step.startAngle;
  if (!(Math.abs(turn) > 1e-6)) refuse('The start and end angles must differ.');
  if (Math.abs(turn) > TURN + 1e-9) refuse('The start and end angles are more than 360deg apart.');
  const angle = Math.abs(turn) > TURN - 1e-9 ? TURN : Math.abs(turn);

  const axis = axisOf(step);
  const sketch = placedPlane(step.profile.plane);
  const pivot = pointOn(sketch, axis.from);
  const along = unit(minus(pointOn(sketch, axis.to), pivot));
  const plane: SketchPlane = {
    origin: plus(pivot, rotated(minus(sketch.origin, pivot), along, step.startAngle)),
    h: rotated(sketch.h, along, step.startAngle),
    v: rotated(sketch.v, along, step.startAngle),
  };

  const drawn = step.profile.elements.map(curveOf);
  refuseBothSides(axis, drawn, 'The sketch crosses the axis; keep it on one side.');
  const probe = step.wall?.mergeEnds && context?.body ? probeOn(context.scope, context.body.shape, plane) : undefined;
  const curves = step.wall ? wallSection(drawn, step.wall, axis, probe) : closedByAxis(axis, drawn);
  if (step.wall) refuseBothSides(axis, [...drawn, ...curves], 'The wall crosses the axis; make it thinner.');
  const regions = regionsOf(curves);
  return {
    operation: step.kind === 'shaft' ? 'union' : 'cut',
    make: (scope) =>
      regions.map((region) =>
        revolve(scope, { feature: step.id, plane, region, roleOf }, pivot, times(along, Math.sign(turn)), angle),
      ),
  };
}
