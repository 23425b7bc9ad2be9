/** A solid's skin as triangles, in millimetres, with a tree of boxes to find them by. */
import type { Point3 } from '../recipe.ts';
import { cross, dot, minus, norm, ORIGIN, plus, times, unit } from '../vector.ts';
import { boxAround } from './box.ts';
import type { Box } from './box.ts';

export type Triangle = readonly [Point3, Point3, Point3];

export interface Facet {
  readonly corners: Triangle;
  readonly edges: Triangle;
  readonly normal: Point3;
  readonly area: number;
}

/** A leaf has a facet, and a fork has halves. */
export interface Branch extends Box {
  readonly size: number;
  readonly facet?: Facet;
  readonly halves?: readonly [Branch, Branch];
}

export interface Skin {
  readonly facets: readonly Facet[];
  readonly tree: Branch;
  /** X, Y and Z of each corner in turn. */
  readonly points: Float64Array;
  /** One point on each separate shell. */
  readonly seeds: readonly Point3[];
  /** Every search through the facets calls it, and it refuses once they have taken too long. */
  readonly checkTime: () => void;
}

function facetOf(corners: Triangle): Facet[] {
  const [a, b, c] = corners;
  const spread = cross(minus(b, a), minus(c, a));
  const area = norm(spread) / 2;
  if (area < 1e-14) return [];
  return [{ corners, edges: [unit(minus(b, a)), unit(minus(c, b)), unit(minus(a, c))], normal: unit(spread), area }];
}

function treeOf(leaves: Branch[]): Branch {
  if (leaves.length === 1) return leaves[0]!;
  const spread = boxAround(leaves.map(({ min, max }) => plus(min, max)));
  const widths = minus(spread.max, spread.min);
  const axis = widths.indexOf(Math.max(...widths));
  leaves.sort((a, b) => a.min[axis]! + a.max[axis]! - b.min[axis]! - b.max[axis]!);
  const halves = [treeOf(leaves.slice(0, leaves.length >> 1)), treeOf(leaves.slice(leaves.length >> 1))] as const;
  const box = boxAround(halves.flatMap(({ min, max }) => [min, max]));
  return { ...box, size: norm(minus(box.max, box.min)), halves };
}

interface Corner {
  readonly at: Point3;
  readonly normals: Point3[];
  /** Leads to the corner that stands for its shell. */
  joined?: Corner;
}

function shellOf(corner: Corner): Corner {
  let root = corner;
  while (root.joined) root = root.joined;
  if (root !== corner) corner.joined = root;
  return root;
}

/** The shift that takes a corner a unit below each of its facets, found by projecting onto them in turn. */
function inward(normals: readonly Point3[]): Point3 {
  let shift = ORIGIN;
  for (let round = 0; round < 4; round++)
    for (const normal of normals) shift = minus(shift, times(normal, Math.max(0, 1 + dot(shift, normal))));
  return shift;
}

/** `shrink` moves the skin into the material, so that solids which only touch come apart. */
export function skinOf(solids: readonly (readonly Triangle[])[], shrink: number, checkTime: () => void): Skin {
  const seeds: Point3[] = [];
  const facets = solids.flatMap((triangles) => {
    const known = new Map<string, Corner>();
    const cornerAt = (at: Point3) => {
      const key = at.map((length) => Math.round(length * 1e6)).join();
      return known.get(key) ?? known.set(key, { at, normals: [] }).get(key)!;
    };
    const welded = triangles.flatMap(facetOf).map(({ corners, normal }) => {
      const own = corners.map(cornerAt);
      for (const corner of own) {
        corner.normals.push(normal);
        if (shellOf(corner) !== shellOf(own[0]!)) shellOf(corner).joined = shellOf(own[0]!);
      }
      return own;
    });
    const moved = new Map([...known.values()].map((own) => [own, plus(own.at, times(inward(own.normals), shrink))]));
    for (const [corner, at] of moved) if (!corner.joined) seeds.push(at);
    return welded.flatMap(([a, b, c]) => facetOf([moved.get(a!)!, moved.get(b!)!, moved.get(c!)!]));
  });
  const points = new Float64Array([...new Set(facets.flatMap(({ corners }) => corners))].flat());
  return {
    facets,
    seeds,
    points,
    checkTime,
    tree: treeOf(facets.map((facet) => ({ ...boxAround(facet.corners), size: 0, facet }))),
  };
}

/** By the solid angle that the facets span, which is 4π inside and 0 outside. */
export function encloses({ facets, tree }: Skin, point: Point3): boolean {
  if (point.some((length, i) => length < tree.min[i]! || length > tree.max[i]!)) return false;
  let angle = 0;
  for (const { corners } of facets) {
    const [a, b, c] = [unit(minus(corners[0], point)), unit(minus(corners[1], point)), unit(minus(corners[2], point))];
    angle += 2 * Math.atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
  }
  return angle > 2 * Math.PI;
}

/** So many facets come of doubly curved faces, and make a search through them slow. */
export const isIntricate = (...skins: Skin[]) => skins.some(({ facets }) => facets.length > 1000);

/** How far the skin reaches along a direction. */
export function reachOf({ points, checkTime }: Skin, [x, y, z]: Point3): number {
  checkTime();
  let reach = -Infinity;
  for (let i = 0; i < points.length; i += 3) {
    const along = x * points[i]! + y * points[i + 1]! + z * points[i + 2]!;
    if (along > reach) reach = along;
  }
  return reach;
}

/** Whether no facet lies more than `slack` below the hull. A sliver may lean, so the planes of the others count for it too. */
export function isConvex(skin: Skin, slack: number): boolean {
  if (skin.seeds.length > 1) return false;
  const planes = skin.facets.map(({ normal }) => ({ normal, reach: reachOf(skin, normal) }));
  return skin.facets.every(({ corners }, i) => {
    skin.checkTime();
    const liesOn = ({ normal, reach }: (typeof planes)[number]) =>
      corners.every((corner) => reach - dot(corner, normal) <= slack);
    return liesOn(planes[i]!) || planes.some(liesOn);
  });
}
