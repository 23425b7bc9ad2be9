import { angleBetween, position, positiveLength, refuse, showLength } from '../inputs.ts';
import { resolveFlatFace } from '../naming/references.ts';
import { Topology } from '../naming/topology.ts';
import type { FlatFace } from '../occt/surface.ts';
import { revolve } from '../occt/sweep.ts';
import type { Curve } from '../profile/curve.ts';
import { regionsOf } from '../profile/regions.ts';
import type { HoleStep, Point2, Point3 } from '../recipe.ts';
import { dot, minus, squareTo, times, TURN } from '../vector.ts';
import { bodyOf, type StepContext, type Tool } from './step-context.ts';

/** A corner of the half section, as radius and depth, with the role of the face that leads to it. */
type Corner = readonly [role: string, radius: number, depth: number];

/** How deep a cone with this full angle goes while it narrows by `radius`. */
const coneDepth = (radius: number, angle: number, what: string) =>
  radius / Math.tan(angleBetween(angle, 0, 180, what) / 2);

function widerRadius(diameter: number, radius: number, what: string): number {
  const wider = positiveLength(diameter, `${what} diameter`) / 2;
  if (wider - radius < 1e-4) refuse(`The ${what} diameter must be greater than the hole's, ${showLength(2 * radius)}.`);
  return wider;
}

/** From the rim to where the wall starts. */
function headOf({ form }: HoleStep, radius: number): Corner[] {
  if (!form || form.kind === 'tapered') return [['entry', radius, 0]];
  if (form.kind === 'countersunk') {
    const depth = positiveLength(form.depth, 'countersink depth');
    const flare = depth / coneDepth(1, form.angle, 'countersink angle');
    return [
      ['entry', radius + flare, 0],
      ['countersink', radius, depth],
    ];
  }
  const what = form.kind === 'counterbored' ? 'counterbore' : 'counterdrill';
  const [wider, depth] = [widerRadius(form.diameter, radius, what), positiveLength(form.depth, `${what} depth`)];
  const slope = form.kind === 'counterdrilled' ? coneDepth(wider - radius, form.angle, 'counterdrill angle') : 0;
  return [
    ['entry', wider, 0],
    [what, wider, depth],
    ['shoulder', radius, depth + slope],
  ];
}

function halfSection(step: HoleStep, through: number): Curve[] {
  const radius = positiveLength(step.diameter, 'diameter') / 2;
  const corners = headOf(step, radius);
  const headDepth = corners.at(-1)?.[2] ?? 0;
  const depth = step.depth === undefined ? through + headDepth : positiveLength(step.depth, 'depth');
  if (depth - headDepth < 1e-4) refuse(`The depth must be greater than that of the head, ${showLength(headDepth)}.`);

  const taper = step.form?.kind === 'tapered' ? angleBetween(step.form.angle, -180, 180, 'taper angle') : 0;
  const narrowing = Math.tan(taper / 2);
  const bottomRadius = radius - depth * narrowing;
  if (bottomRadius < 1e-4) {
    const tip = radius / narrowing;
    if (step.depth !== undefined && tip < depth - 1e-4) {
      refuse(`The taper closes the hole at ${showLength(tip)}, short of its depth; reduce the angle or the depth.`);
    }
    corners.push(['wall', 0, tip]);
  } else {
    const { bottomAngle = Math.PI } = step;
    const flat = step.depth === undefined || Math.abs(bottomAngle - Math.PI) < 1e-9;
    const point = flat ? 0 : coneDepth(bottomRadius, bottomAngle, 'bottom angle');
    corners.push(['wall', bottomRadius, depth], ['bottom', 0, depth + point]);
  }
  corners.push(['axis', 0, 0]);

  let from: Point2 = [0, 0];
  return corners.map(([id, ...to]) => {
    const line = { id, from, to };
    from = to;
    return line;
  });
}

export const widestRadiusOf = (step: HoleStep) => headOf(step, step.diameter / 2)[0]![1];

export const faceOfHole = (context: StepContext, { face }: HoleStep): FlatFace =>
  resolveFlatFace(context.scope, new Topology(context.scope, bodyOf(context)), face);

export function centreOn({ point, normal }: FlatFace, step: HoleStep): Point3 {
  const at = position(step.at, "hole's position");
  return minus(at, times(normal, dot(minus(at, point), normal)));
}

export function holeTool(context: StepContext, step: HoleStep, face = faceOfHole(context, step)): Tool {
  const [{ normal }, origin] = [face, centreOn(face, step)];
  const plane = { origin, h: squareTo(normal), v: times(normal, -1) };
  return {
    operation: 'cut',
    make: (scope, reach) =>
      regionsOf(halfSection(step, step.depth === undefined ? reach(origin) : 0)).map((region) =>
        revolve(scope, { feature: step.id, plane, region, roleOf: (role) => role }, origin, plane.v, TURN),
      ),
  };
}
