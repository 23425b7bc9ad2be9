import { centreThrough } from './figure.ts';
import { gap } from './vector.ts';
import type { Point2 } from './vector.ts';

/** In metres. A mesh is no more exact than this. */
const GRAIN = 1e-7;

/** The centres of those edges that are seen as circles or arcs. */
export function roundCentres(edges: readonly (readonly Point2[])[]): Point2[] {
  return edges.flatMap((edge): Point2[] => {
    const [a, b, c] = [0, 1, 2].map((third) => edge[Math.floor((third * edge.length) / 3)]);
    const centre = edge.length > 4 && a && b && c && centreThrough(a, b, c);
    if (!centre || edge.some((at) => Math.abs(gap(at, centre) - gap(a, centre)) > GRAIN)) return [];
    const rounded = (length: number) => Number(length.toFixed(-Math.log10(GRAIN))) + 0;
    return [[rounded(centre[0]), rounded(centre[1])]];
  });
}
