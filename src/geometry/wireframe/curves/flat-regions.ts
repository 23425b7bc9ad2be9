/** Closed curves on a plane. */
import { refuse } from '../../inputs.ts';
import type { Point3 } from '../../recipe.ts';
import { dot, minus, norm, unit, windsRound } from '../../vector.ts';
import { MEETING } from '../tolerances.ts';
import type { Chain } from './chain.ts';

/** The unit normal, right-handed about the first of the closed curves, if they all lie in one plane. */
export function commonNormal(loops: readonly Chain[]): Point3 | undefined {
  const [first] = loops as [Chain];
  const area = first.areaVector();
  if (norm(area) < MEETING * first.length) refuse('The curve encloses no area, or crosses itself.');
  const flat = loops.every(({ points }) =>
    points.every((point) => Math.abs(dot(minus(point, first.start), unit(area))) < MEETING),
  );
  return flat ? unit(area) : undefined;
}

/** A curve inside another is an opening. Outer curves run right-handed about the normal, and openings the other way. */
export function flatRegions(loops: readonly Chain[], normal: Point3): { outer: Chain; openings: Chain[] }[] {
  const around = loops.map((loop) =>
    loops.filter((other) => other !== loop && windsRound(other.points, loop.start, normal)),
  );
  const turned = (loop: Chain, sense: number) => (dot(loop.areaVector(), normal) * sense > 0 ? loop : loop.reversed());
  return loops.flatMap((loop, i) => {
    const depth = around[i]!.length;
    if (depth % 2 === 1) return [];
    const openings = loops.filter((_, j) => around[j]!.length === depth + 1 && around[j]!.includes(loop));
    return [{ outer: turned(loop, 1), openings: openings.map((opening) => turned(opening, -1)) }];
  });
}
