import type { Point3 } from '../recipe.ts';
import { across, cross, dot, minus, norm, plus, times, unit } from '../vector.ts';
import type { Scope, Shape } from './scope.ts';
import { surfaceOf } from './surface.ts';

type Range = readonly [from: number, to: number];

/** A piece of a face's surface, with a ball that holds it. */
interface Patch {
  readonly centre: Point3;
  readonly radius: number;
  halves(): readonly Patch[];
}

/** For the surface between the samples. */
const MARGIN = 1.2;
const MOST_COMPARISONS = 3000;

const middle = ([from, to]: Range) => (from + to) / 2;
const samples = (range: Range) => [range[0], middle(range), range[1]];

/** Three rows of three points, from the corners and middles of a patch. */
type Grid = readonly (readonly Point3[])[];
type Surface = (row: number, column: number) => Point3;

const transposed = (grid: Grid): Grid => grid.map((_, column) => grid.map((row) => row[column]!));
const distance = (a: Point3, b: Point3) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** Asking the kernel for a point is the main cost, so each half takes over two rows and adds only one. */
function halvesOf(at: Surface, rows: Range, columns: Range, grid: Grid): Patch[] {
  const centre = grid[1]![1]!;
  if (distance(grid[0]![1]!, centre) < distance(grid[1]![0]!, centre))
    return halvesOf((row, column) => at(column, row), columns, rows, transposed(grid));
  const halves: Range[] = [
    [rows[0], middle(rows)],
    [middle(rows), rows[1]],
  ];
  return halves.map((half, i) => {
    const between = samples(columns).map((column) => at(middle(half), column));
    return patch(at, half, columns, [grid[i]!, between, grid[i + 1]!]);
  });
}

function patch(at: Surface, rows: Range, columns: Range, grid: Grid): Patch {
  const centre = grid[1]![1]!;
  let reach = 0;
  let halves: Patch[] | undefined;
  for (const row of grid) for (const point of row) reach = Math.max(reach, distance(point, centre));
  return { centre, radius: MARGIN * reach, halves: () => (halves ??= halvesOf(at, rows, columns, grid)) };
}

function wholePatch(at: Surface, rows: Range, columns: Range): Patch {
  const grid = samples(rows).map((row) => samples(columns).map((column) => at(row, column)));
  return patch(at, rows, columns, grid);
}

interface Axis {
  readonly point: Point3;
  readonly direction: Point3;
}

/** On these, u is the angle about an axis. */
const TURNED = ['GeomAbs_Cylinder', 'GeomAbs_Cone', 'GeomAbs_Sphere', 'GeomAbs_Torus'];
const SAME_AXIS = 1e-9;

function axisThrough(a: Point3, b: Point3, c: Point3): Axis {
  const [first, second] = [minus(a, c), minus(b, c)];
  const normal = cross(first, second);
  const spoke = cross(minus(times(second, dot(first, first)), times(first, dot(second, second))), normal);
  return { point: plus(c, times(spoke, 0.5 / dot(normal, normal))), direction: unit(normal) };
}

/** What is known of a face without the kernel's exact, and slow, distance. */
export interface Outline {
  readonly whole: Patch;
  /** A turned face has an axis, and a profile in the half plane through that. */
  readonly turned?: { readonly axis: Axis; profile(axis: Axis): Patch };
}

export function outlineOf(scope: Scope, face: Shape): Outline {
  const surface = scope.own(new scope.oc.BRepGProp_Face(scope.face(face), false));
  const [point, normal] = [scope.point([0, 0, 0]), scope.vector([0, 0, 0])];
  const at: Surface = (u, v) => {
    surface.Normal(u, v, point, normal);
    return [point.X(), point.Y(), point.Z()];
  };
  const { U1, U2, V1, V2 } = surface.Bounds(0, 0, 0, 0);
  const whole = wholePatch(at, [U1, U2], [V1, V2]);
  if (!TURNED.includes(surfaceOf(scope, face).GetType())) return { whole };
  const level = middle([V1, V2]);
  const profile = (axis: Axis) => {
    const inHalfPlane: Surface = (u, v) => {
      const offset = minus(at(u, v), axis.point);
      return [norm(across(offset, axis.direction)), dot(offset, axis.direction), 0];
    };
    return wholePatch(inHalfPlane, [U1, U1], [V1, V2]);
  };
  return { whole, turned: { axis: axisThrough(at(0, level), at(2, level), at(4, level)), profile } };
}

const coaxial = (a: Axis, b: Axis) =>
  norm(cross(a.direction, b.direction)) < SAME_AXIS && norm(across(minus(a.point, b.point), a.direction)) < SAME_AXIS;

/** A quick answer where there is room between two faces. False means only that they may meet. */
export function clearlyApart(first: Outline, second: Outline): boolean {
  const [a, b] = [first.turned, second.turned];
  // Two rings are as far apart as their profiles, which take far fewer patches.
  if (a && b && coaxial(a.axis, b.axis) && patchesApart(a.profile(a.axis), b.profile(a.axis))) return true;
  return patchesApart(first.whole, second.whole);
}

function patchesApart(first: Patch, second: Patch): boolean {
  const pairs: [Patch, Patch][] = [[first, second]];
  for (const [a, b] of pairs) {
    if (distance(a.centre, b.centre) > a.radius + b.radius) continue;
    if (pairs.length > MOST_COMPARISONS) return false;
    const [larger, smaller] = a.radius > b.radius ? [a, b] : [b, a];
    for (const half of larger.halves()) pairs.push([half, smaller]);
  }
  return true;
}
