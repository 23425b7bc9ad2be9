/** How far one group of shapes must move against another: found on triangles, then corrected on the true surfaces. */
import { enforceLimit } from '../../errors/limits.ts';
import { TOLERANCE } from '../inputs.ts';
import { diagonalOf, gapBetween } from '../occt/properties.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import { placedShape } from '../occt/transform.ts';
import { IDENTITY } from '../pose.ts';
import type { Point3 } from '../recipe.ts';
import { dot, minus, norm, times, unit } from '../vector.ts';
import { isIntricate, skinOf } from './facets.ts';
import { firstCut } from './obstacles.ts';
import { centringMoves, trianglesOf } from './placed-shapes.ts';
import { hullSeparation, shortestSeparation } from './separation.ts';

/** How far triangles may stray: as a share of the smaller group's diagonal, but never less of their own solid's. */
const COARSE = 5e-4;
const FINE = 2e-5;

export class Travel {
  private readonly size: number;
  private readonly startedAt = Date.now();
  private readonly checkTime = () => enforceLimit('travelMilliseconds', Date.now() - this.startedAt);

  constructor(
    private readonly scope: Scope,
    private readonly still: readonly Shape[],
    private readonly moving: readonly Shape[],
  ) {
    this.size = Math.min(...[still, moving].map((shapes) => diagonalOf(scope, scope.compound(shapes))));
  }

  /** `moving` is shrunk by as much as the triangles of both may stray, so that a close fit is no clash. */
  private skins(share: number) {
    const meshed = (shapes: readonly Shape[]) => {
      this.checkTime();
      const chords = shapes.map((shape) => Math.max(share * this.size, FINE * diagonalOf(this.scope, shape)));
      const solids = shapes.map((shape, i) => trianglesOf(this.scope, shape, chords[i]!));
      return { solids, chord: Math.max(...chords) };
    };
    const [still, moving] = [meshed(this.still), meshed(this.moving)];
    const shrink = still.chord + moving.chord;
    return {
      still: skinOf(still.solids, 0, this.checkTime),
      moving: skinOf(moving.solids, shrink, this.checkTime),
      shrink,
    };
  }

  /** The true gap after a move, and the direction in which it opens. */
  private gapAfter(move: Point3): { distance: number; opening: Point3 } | undefined {
    const { scope, still, moving } = this;
    this.checkTime();
    const moved = placedShape(scope, scope.compound(moving), { ...IDENTITY, origin: move });
    const { distance, from, to } = gapBetween(scope, scope.compound(still), moved);
    return distance > TOLERANCE ? { distance, opening: unit(minus(to, from)) } : undefined;
  }

  /** Where along a direction the surfaces touch, by Newton's method from a travel at which they are apart. */
  private touching(direction: Point3, apart: number): { travel: number; opening: Point3 } | undefined {
    let found: { travel: number; opening: Point3 } | undefined;
    for (let round = 0, travel = apart; round < 4; round++) {
      const gap = this.gapAfter(times(direction, travel));
      const rate = gap ? dot(gap.opening, direction) : 0;
      if (!gap || Math.abs(rate) < 0.01) break;
      found = { travel: travel - gap.distance / rate, opening: gap.opening };
      // Stopping just short keeps the surfaces apart where they curve towards each other.
      travel = found.travel + 0.05 * (travel - found.travel);
    }
    return found;
  }

  /** The shortest way, forwards or back, until they meet. Nothing if they never do. */
  untilContact(axis: Point3): number | undefined {
    const { still, moving, shrink } = this.skins(COARSE);
    const [way] = [axis, times(axis, -1)]
      .map((direction) => ({ direction, travel: firstCut(still, moving, direction, 0) }))
      .sort((a, b) => Math.sign(a.travel - b.travel) || 0);
    if (!way || way.travel === Infinity) return undefined;
    for (const back of [3, 12, 50]) {
      const start = Math.max(0, way.travel - back * shrink);
      const exact = this.touching(way.direction, start)?.travel;
      if (exact !== undefined && exact >= start && exact <= way.travel + shrink) return exact;
      if (start === 0 && !this.gapAfter([0, 0, 0])) return 0;
    }
    return way.travel;
  }

  /** Nothing where the overlap is too thin for the triangles to show. */
  untilClear(): number | undefined {
    const { scope } = this;
    const hints = centringMoves(scope, scope.compound(this.still), scope.compound(this.moving));
    for (const share of [COARSE, FINE]) {
      const { still, moving, shrink } = this.skins(share);
      const move = shortestSeparation(still, moving, hints, 2 * shrink);
      const rough = norm(move);
      // A gap too tight to stand in leaves the triangles' figure, which lacks what was shrunk.
      if (rough > (share === FINE ? 0 : 3 * shrink))
        return this.corrected(unit(move), rough, hints, shrink) ?? rough + shrink;
      if (share === FINE || !isIntricate(still, moving)) continue;
      // Finer triangles of these would take minutes, so the true surfaces are asked first.
      const ways = [move, hullSeparation(still, moving, hints).direction].filter((own) => norm(own) > 0);
      const found = ways
        .flatMap((way) => this.corrected(unit(way), rough, hints, shrink) ?? [])
        .filter((own) => own > 0);
      if (found.length > 0) return Math.min(...found);
    }
    return undefined;
  }

  private corrected(way: Point3, rough: number, hints: readonly Point3[], shrink: number): number | undefined {
    const along = (direction: Point3) => {
      const found = this.touching(direction, rough + 3 * shrink);
      return found && Math.abs(found.travel - rough) < 3 * shrink ? [{ direction, ...found }] : [];
    };
    const centring = hints.filter((hint) => norm(hint) > rough && dot(unit(hint), way) > 0.95).slice(0, 1);
    // Round things part along the line of their centres.
    const parting = hints
      .map((hint) => times(hint, -1))
      .filter((own) => dot(unit(own), way) > 0.95)
      .slice(0, 1);
    const first = [way, ...centring, ...parting].map(unit).flatMap(along);
    const tilted = first.filter(({ direction, opening }) => dot(direction, opening) < 1 - 1e-12);
    const [best] = [...first, ...tilted.flatMap(({ opening }) => along(opening))].sort((a, b) => a.travel - b.travel);
    return best?.travel;
  }
}
