import type { Point3 } from '../recipe.ts';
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

export function patchOf(scope: Scope, face: Shape): Patch {
  const surface = scope.own(new scope.oc.BRepGProp_Face(scope.face(face), false));
  const [point, normal] = [scope.point([0, 0, 0]), scope.vector([0, 0, 0])];
  const at: Surface = (u, v) => {
    surface.Normal(u, v, point, normal);
    return [point.X(), point.Y(), point.Z()];
  };
  const { U1, U2, V1, V2 } = surface.Bounds(0, 0, 0, 0);
  const grid = samples([U1, U2]).map((u) => samples([V1, V2]).map((v) => at(u, v)));
  return patch(at, [U1, U2], [V1, V2], grid);
}

/** A quick answer where there is room between two faces. False means only that they may meet. */
export function clearlyApart(first: Patch, second: Patch): boolean {
  const pairs: [Patch, Patch][] = [[first, second]];
  for (const [a, b] of pairs) {
    if (distance(a.centre, b.centre) > a.radius + b.radius) continue;
    if (pairs.length > MOST_COMPARISONS) return false;
    const [larger, smaller] = a.radius > b.radius ? [a, b] : [b, a];
    for (const half of larger.halves()) pairs.push([half, smaller]);
  }
  return true;
}
