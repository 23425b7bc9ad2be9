import { MM_PER_METRE, TOLERANCE } from '../inputs.ts';
import type { Instance } from '../occt/instance.ts';
import {
  boundsOf,
  diagonalOf,
  gapBetween,
  roughVolume,
  surfaceProperties,
  volumeProperties,
} from '../occt/properties.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import { carry, compose, inverse, matrixOf } from '../pose.ts';
import type { StepCache } from '../step-cache.ts';
import { X, Y, Z } from '../vector.ts';
import { boxAround, boxDistance, cornersOf, gapAlong, widestGap } from './box.ts';
import type { Box } from './box.ts';
import { booleanOf, posedShape, trianglesOf } from './placed-shapes.ts';
import type { Interference, Overlap, Piece, PlacedSolid, SpaceAnalysis } from './space-analysis.ts';
import { Travel } from './travel.ts';

const TOUCHING = TOLERANCE / MM_PER_METRE;
const REMEMBERED = 20_000;

function remembered<T>(known: Map<string, T>, key: string, find: () => T): T {
  if (known.size > REMEMBERED) known.clear();
  return known.get(key) ?? known.set(key, find()).get(key)!;
}

/** Repeated parts, and parts that move together, often lie the same way to each other. */
function keyOf(first: PlacedSolid, second: PlacedSolid): string {
  const between = matrixOf(compose(inverse(first.pose), second.pose));
  return `${first.solid.key} ${second.solid.key} ${between.map((term) => Math.round(term * 1e12)).join()}`;
}

/** The mean thickness of what a boolean left. A film thinner than the tolerance is no material. */
function thicknessOf(scope: Scope, shape: Shape): number {
  if (scope.uses(shape, 'TopAbs_SOLID').length === 0) return 0;
  return (2 * roughVolume(scope, shape)) / surfaceProperties(scope, shape).Mass();
}

const hasMaterial = (scope: Scope, shape: Shape) =>
  scope.uses(shape, 'TopAbs_SOLID').some((solid) => thicknessOf(scope, solid) > TOLERANCE);

export class OcctSpace implements SpaceAnalysis {
  private readonly boxes = new Map<string, Box>();
  private readonly clashes = new Map<string, boolean>();
  private readonly gaps = new Map<string, number>();

  constructor(
    private readonly cache: StepCache,
    private readonly instance: Instance,
  ) {}

  *interferences(pieces: readonly Piece[], contacts: boolean): Iterable<Interference> {
    const boxes = pieces.map((piece) => this.boxOf(piece));
    for (const [first, a] of pieces.entries()) {
      for (let second = first + 1; second < pieces.length; second++) {
        if (widestGap(boxes[first]!, boxes[second]!) > TOUCHING) continue;
        const near = this.pairs(a, pieces[second]!).filter(({ gap }) => gap <= TOUCHING);
        if (near.some(({ pair, gap }) => gap < -TOUCHING && this.clash(...pair)))
          yield { first, second, kind: 'clash' };
        else if (contacts && near.some(({ pair }) => this.gap(...pair) === 0)) yield { first, second, kind: 'contact' };
      }
    }
  }

  overlap(first: Piece, second: Piece): Overlap {
    return this.withCommon(first, second, (scope, common) => ({
      volume: volumeProperties(scope, common).Mass() / MM_PER_METRE ** 3,
      triangles: new Float32Array(trianglesOf(scope, common, 2e-3 * diagonalOf(scope, common)).flat(2)),
    }));
  }

  distance(pieces: readonly Piece[]): number {
    const boxed = pieces.flatMap((piece, owner) => piece.map((own) => ({ own, owner, box: this.boxOf([own]) })));
    const candidates = boxed.flatMap((a) =>
      boxed.filter((b) => b.owner > a.owner).map((b) => ({ a, b, atLeast: boxDistance(a.box, b.box) })),
    );
    let least = Infinity;
    for (const { a, b, atLeast } of candidates.sort((one, other) => one.atLeast - other.atLeast)) {
      if (atLeast >= least) break;
      const isInside = widestGap(a.box, b.box) < -TOUCHING && this.clash(a.own, b.own);
      least = Math.min(least, isInside ? 0 : this.gap(a.own, b.own));
    }
    return least;
  }

  distanceAlong(axis: 0 | 1 | 2, first: Piece, second: Piece): number {
    if (this.clashing(first, second).length > 0) return 0;
    const travel = this.withShapes(first, second, (scope, a, b) => {
      const extent = (shapes: Shape[]) => boundsOf(scope, scope.compound(shapes), 'tight');
      const [one, other] = [extent(a), extent(b)];
      const mayMeet = [0, 1, 2].every((own) => own === axis || gapAlong(one, other, own) < -TOLERANCE);
      const met = mayMeet ? new Travel(scope, a, b).untilContact([X, Y, Z][axis]!) : undefined;
      return met ?? gapAlong(one, other, axis);
    });
    return travel > TOLERANCE ? travel / MM_PER_METRE : 0;
  }

  isIncluded(inner: Piece, outer: Piece): boolean {
    if (widestGap(this.boxOf(inner), this.boxOf(outer)) > 0) return false;
    return this.withShapes(inner, outer, (scope, shapes, tools) =>
      shapes.every((shape) => !hasMaterial(scope, booleanOf(scope, 'Cut', shape, tools))),
    );
  }

  penetration(first: Piece, second: Piece): number {
    if (this.clashing(first, second).length === 0) return 0;
    const move = this.withShapes(first, second, (scope, a, b) => new Travel(scope, a, b).untilClear());
    return (move ?? this.withCommon(first, second, thicknessOf)) / MM_PER_METRE;
  }

  /** It holds the piece, and may be larger. */
  private boxOf(piece: Piece): Box {
    const corners = ({ solid }: PlacedSolid) => cornersOf(remembered(this.boxes, solid.key, () => solid.bounds()));
    return boxAround(piece.flatMap((own) => corners(own).map((corner) => carry(own.pose, corner))));
  }

  private pairs(first: Piece, second: Piece) {
    const [ours, theirs] = [first, second].map((piece) => piece.map((own) => ({ own, box: this.boxOf([own]) })));
    return ours!.flatMap((a) => theirs!.map((b) => ({ pair: [a.own, b.own] as const, gap: widestGap(a.box, b.box) })));
  }

  private clashing(first: Piece, second: Piece) {
    return this.pairs(first, second).filter(({ pair, gap }) => gap < -TOUCHING && this.clash(...pair));
  }

  private clash(first: PlacedSolid, second: PlacedSolid): boolean {
    return remembered(this.clashes, keyOf(first, second), () =>
      this.withShapes([first], [second], (scope, [a], b) => hasMaterial(scope, booleanOf(scope, 'Common', a!, b))),
    );
  }

  private gap(first: PlacedSolid, second: PlacedSolid): number {
    return remembered(this.gaps, keyOf(first, second), () => {
      const { distance } = this.withShapes([first], [second], (scope, [a], [b]) => gapBetween(scope, a!, b!));
      return distance > TOLERANCE ? distance / MM_PER_METRE : 0;
    });
  }

  private withCommon<T>(first: Piece, second: Piece, work: (scope: Scope, common: Shape) => T): T {
    const pairs = this.clashing(first, second).map(({ pair }) => pair);
    const [ours, theirs] = [pairs.map(([own]) => own), pairs.map(([, own]) => own)];
    return this.withShapes(ours, theirs, (scope, a, b) =>
      work(scope, scope.compound(a.map((shape, i) => booleanOf(scope, 'Common', shape, [b[i]!])))),
    );
  }

  private withShapes<T>(first: Piece, second: Piece, work: (scope: Scope, first: Shape[], second: Shape[]) => T): T {
    return this.instance.run('The solids could not be compared.', (scope) => {
      const placed = ({ solid, pose }: PlacedSolid) => posedShape(scope, this.cache.bodyOf(solid.steps).shape, pose);
      return work(scope, first.map(placed), second.map(placed));
    });
  }
}
