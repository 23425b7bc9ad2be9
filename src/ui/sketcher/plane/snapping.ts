import { roundStep } from './camera.ts';
import { directionOf, distanceTo, isFrame, lineBetween, meetings, nearestOn, ORIGIN, TOUCHING } from './figure.ts';
import type { Curve, Figure, Straight } from './figure.ts';
import { REACH } from './hit-test.ts';
import { gap, leastBy, leftward, middle, plus, towards } from './vector.ts';
import type { Point2 } from './vector.ts';

/** A constraint that a snap implies: on the new point, or on the line that leads to it. */
export type Hint =
  | { readonly on: 'point'; readonly kind: 'coincident' | 'midpoint' | 'horizontal' | 'vertical'; readonly to: string }
  | {
      readonly on: 'line';
      readonly kind: 'horizontal' | 'vertical' | 'perpendicular' | 'tangent';
      readonly to?: string;
    };

export interface Snap {
  readonly at: Point2;
  /** The point of the sketch that is there already, which a new curve shares. */
  readonly point?: string;
  readonly hints: readonly Hint[];
  /** It is on a corner of the part, to which no constraint can tie it. */
  readonly onPart?: boolean;
}

export interface Surroundings {
  readonly figure: Figure;
  readonly pixel: number;
  /** The unit that lengths are shown in. A free place is rounded in it, to a few pixels. */
  readonly unit: number;
  readonly corners?: readonly Point2[];
  /** The start of the line that is being drawn. */
  readonly from?: Point2;
  /** The id of a point to line up with. */
  readonly abreastOf?: string;
}

interface Track {
  readonly curve: Curve;
  readonly hint: Hint;
}

const LEVELS = [
  ['horizontal', [1, 0]],
  ['vertical', [0, 1]],
] as const;

const through = (at: Point2, direction: Point2): Straight => ({
  ...lineBetween(at, plus(at, direction)),
  endless: true,
});

/** The ways that a line may leave a place: level, upright, square to a line there, or on from an arc. */
function departures(figure: Figure, from: Point2): Track[] {
  const level = LEVELS.map(([kind, way]): Track => ({ curve: through(from, way), hint: { on: 'line', kind } }));
  const onward = [...figure].flatMap(([to, shape]): Track[] => {
    if (shape.kind === 'point' || isFrame(to) || distanceTo(shape, from) > TOUCHING) return [];
    const [kind, across] =
      shape.kind === 'line'
        ? (['perpendicular', directionOf(shape)] as const)
        : (['tangent', towards(shape.center, from)] as const);
    if (kind === 'perpendicular' && Math.abs(across[0] * across[1]) < 1e-9) return [];
    return [{ curve: through(from, leftward(across)), hint: { on: 'line', kind, to } }];
  });
  return [...level, ...onward];
}

function tracksIn({ figure, from, abreastOf }: Surroundings): Track[] {
  const tracks = from ? departures(figure, from) : [];
  for (const [to, curve] of figure) {
    if (curve.kind !== 'point') tracks.push({ curve, hint: { on: 'point', kind: 'coincident', to } });
    else if (to === abreastOf && !(from && gap(from, curve.at) < TOUCHING))
      tracks.push(
        ...LEVELS.map(([kind, way]): Track => ({ curve: through(curve.at, way), hint: { on: 'point', kind, to } })),
      );
  }
  return tracks;
}

/** The places that attract the pointer, the strongest kind first. */
function landmarksIn({ figure, corners = [] }: Surroundings): Snap[][] {
  const shapes = [...figure].filter(([id]) => !isFrame(id));
  return [
    [
      ...shapes.flatMap(([point, shape]) => (shape.kind === 'point' ? { at: shape.at, point, hints: [] } : [])),
      { at: [0, 0], hints: [{ on: 'point', kind: 'coincident', to: ORIGIN }] },
    ],
    shapes.flatMap(([to, shape]): Snap[] =>
      shape.kind === 'line'
        ? [{ at: middle(shape.from, shape.to), hints: [{ on: 'point', kind: 'midpoint', to }] }]
        : [],
    ),
    corners.map((at) => ({ at, hints: [], onPart: true })),
  ];
}

export function unsnapped(at: Point2, { pixel, unit }: Pick<Surroundings, 'pixel' | 'unit'>): Snap {
  const step = roundStep(1.5 * pixel, unit);
  const rounded = (length: number) => Number((Math.round(length / step) * step).toPrecision(12)) + 0;
  return { at: [rounded(at[0]), rounded(at[1])], hints: [] };
}

/** Where a click at `pointer` lands, and what it would be tied to. */
export function snap(pointer: Point2, surroundings: Surroundings): Snap {
  const reach = REACH * surroundings.pixel;
  const nearest = <T extends { at: Point2 }>(places: readonly T[], within: number) =>
    leastBy(
      places.filter(({ at }) => gap(at, pointer) <= within),
      ({ at }) => gap(at, pointer),
    );
  const tracks = tracksIn(surroundings).filter(({ curve }) => distanceTo(curve, pointer) <= reach);
  const hintsAt = (at: Point2) =>
    tracks.filter(({ curve }) => distanceTo(curve, at) < TOUCHING).map(({ hint }) => hint);

  for (const kind of landmarksIn(surroundings)) {
    const landmark = nearest(kind, reach);
    if (!landmark) continue;
    const passing = hintsAt(landmark.at).filter(({ on }) => on === 'line' || landmark.onPart);
    return { ...landmark, hints: [...landmark.hints, ...passing] };
  }

  const free = unsnapped(pointer, surroundings);
  const track = leastBy(tracks, ({ curve }) => distanceTo(curve, pointer));
  if (!track) return free;
  const crossings = tracks
    .flatMap((other) => (other === track ? [] : meetings(track.curve, other.curve)))
    .map((at) => ({ at }))
    .filter(({ at }) => hintsAt(at).length > 1);
  const at = nearest(crossings, 1.5 * reach)?.at ?? nearestOn(track.curve, free.at);
  return { at, hints: hintsAt(at) };
}
