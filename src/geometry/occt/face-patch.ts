import type { Point3 } from '../recipe.ts';
import { minus, norm } from '../vector.ts';
import type { Scope, Shape } from './scope.ts';

type Range = readonly [from: number, to: number];

/** A piece of a face's surface, with a ball that holds it. */
export interface Patch {
  readonly centre: Point3;
  readonly radius: number;
  halves(): readonly Patch[];
}

/** For the surface between the samples. */
const MARGIN = 1.2;
const MOST_COMPARISONS = 3000;

const middle = ([from, to]: Range) => (from + to) / 2;
const samples = (range: Range) => [range[0], middle(range), range[1]];
const split = (range: Range): Range[] => [
  [range[0], middle(range)],
  [middle(range), range[1]],
];

export function patchOf(scope: Scope, face: Shape): Patch {
  const surface = scope.own(new scope.oc.BRepGProp_Face(scope.face(face), false));
  const [point, normal] = [scope.point([0, 0, 0]), scope.vector([0, 0, 0])];
  const at = (u: number, v: number): Point3 => {
    surface.Normal(u, v, point, normal);
    return [point.X(), point.Y(), point.Z()];
  };
  const patch = (us: Range, vs: Range): Patch => {
    const centre = at(middle(us), middle(vs));
    const reach = (u: number, v: number) => norm(minus(at(u, v), centre));
    const halve = () =>
      reach(us[0], middle(vs)) > reach(middle(us), vs[0])
        ? split(us).map((half) => patch(half, vs))
        : split(vs).map((half) => patch(us, half));
    let halves: Patch[] | undefined;
    const radius = MARGIN * Math.max(...samples(us).flatMap((u) => samples(vs).map((v) => reach(u, v))));
    return { centre, radius, halves: () => (halves ??= halve()) };
  };
  const { U1, U2, V1, V2 } = surface.Bounds(0, 0, 0, 0);
  return patch([U1, U2], [V1, V2]);
}

/** A quick answer where there is room between two faces. False means only that they may meet. */
export function clearlyApart(first: Patch, second: Patch): boolean {
  const pairs: [Patch, Patch][] = [[first, second]];
  for (const [a, b] of pairs) {
    if (norm(minus(a.centre, b.centre)) > a.radius + b.radius) continue;
    if (pairs.length > MOST_COMPARISONS) return false;
    const [larger, smaller] = a.radius > b.radius ? [a, b] : [b, a];
    for (const half of larger.halves()) pairs.push([half, smaller]);
  }
  return true;
}
