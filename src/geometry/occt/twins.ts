/**
 * Instances of a pattern that touch nothing are checked, measured and meshed once. Each still has geometry of its own,
 * because OpenCascade cannot offset a cone or a sphere that is shared between places.
 */
import type { NamedShape } from '../naming/history.ts';
import { compose, IDENTITY, inverse, type Pose } from '../pose.ts';
import type { Scope, Shape } from './scope.ts';
import { placedShape } from './transform.ts';

export interface Operand extends NamedShape {
  /** Where it is a rigid copy. The pose is in millimetres. */
  readonly copyOf?: { readonly original: Shape; readonly pose: Pose };
}

/** For each solid that repeats another, by their places in the body: which one, and the motion from it. */
export type Twins = ReadonlyMap<number, { readonly of: number; readonly pose: Pose }>;

/** Among the body and the copies that an operation has left as they were. */
export function twinsIn(scope: Scope, result: Shape, body: NamedShape, tools: readonly Operand[]): Twins {
  const isCopied = tools.some(({ copyOf }) => copyOf?.original === body.shape);
  const operands = isCopied ? [{ ...body, copyOf: { original: body.shape, pose: IDENTITY } }, ...tools] : tools;
  const solids = scope.parts(result, 'TopAbs_SOLID');
  const twins = new Map<number, { of: number; pose: Pose }>();
  const firsts = new Map<Shape, { of: number; pose: Pose }[]>();
  for (const { shape, copyOf } of solids.all.length > 1 ? operands : []) {
    if (!copyOf) continue;
    const ofOriginal = firsts.get(copyOf.original) ?? [];
    firsts.set(copyOf.original, ofOriginal);
    scope.uses(shape, 'TopAbs_SOLID').forEach((solid, piece) => {
      const place = solids.indexOf(solid);
      if (place < 0) return;
      const first = (ofOriginal[piece] ??= { of: place, pose: copyOf.pose });
      if (first.of !== place) twins.set(place, { of: first.of, pose: compose(copyOf.pose, inverse(first.pose)) });
    });
  }
  return twins;
}

/** What a measure gives for each solid. */
export function perSolid(scope: Scope, shape: Shape, twins: Twins | undefined, measure: (solid: Shape) => number) {
  const own = scope.uses(shape, 'TopAbs_SOLID').map((solid, place) => (twins?.has(place) ? NaN : measure(solid)));
  return own.map((_, place) => own[twins?.get(place)?.of ?? place]!);
}

export function withoutTwins(scope: Scope, shape: Shape, twins: Twins | undefined): Shape {
  if (!twins?.size) return shape;
  return scope.compound(scope.uses(shape, 'TopAbs_SOLID').filter((_, place) => !twins.has(place)));
}

/** The same faces in the same order, but twins share their geometry, and so their triangles. */
export function withTwinsShared(scope: Scope, shape: Shape, twins: Twins | undefined): Shape {
  if (!twins?.size) return shape;
  const solids = scope.uses(shape, 'TopAbs_SOLID');
  return scope.compound(
    solids.map((solid, place) => {
      const twin = twins.get(place);
      return twin ? placedShape(scope, solids[twin.of]!, twin.pose) : solid;
    }),
  );
}
