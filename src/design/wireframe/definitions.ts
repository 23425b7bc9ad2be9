/** The ways to define a point, a line, a plane or a spline as a feature. */
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, listed, quoted } from '../../errors/suggestion.ts';
import { pointAt } from '../../geometry/exact/figure.ts';
import type { CurveFigure, LineFigure, PlacedFigure } from '../../geometry/exact/figure.ts';
import type { FreeForm } from '../../geometry/exact/free-form.ts';
import { connectedPath, stationNear } from '../../geometry/exact/paths.ts';
import { directionOf, gap, heightAbove, lineAlong, lineBetween, moved } from '../../geometry/exact/pieces.ts';
import { planeAtAngle, planeOffset, planeSquareTo, planeThrough } from '../../geometry/exact/planes.ts';
import { centreOf, pointAlong } from '../../geometry/exact/points.ts';
import type { Point3, SketchPlane } from '../../geometry/recipe.ts';
import { minus, ORIGIN, plus, pointOn } from '../../geometry/vector.ts';
import { degrees, millimetres, real } from '../feature/feature-type.ts';
import type { Attribute } from '../feature/feature-type.ts';
import type { Role } from './geometry-at.ts';

export const WIREFRAME_TYPES = ['Point', 'Line', 'Plane', 'Spline'] as const;
export type WireframeType = (typeof WIREFRAME_TYPES)[number];

export interface WireframeInput {
  /** Its key in a command's `inputs`. */
  readonly field: string;
  readonly label: string;
  readonly role: Exclude<Role, 'surface' | 'bounded surface'>;
  readonly optional?: true;
  /** The least number of them, if it takes a list. */
  readonly many?: number;
}

/** The inputs and attributes of a feature, at the present values. */
export interface Given {
  readonly free: FreeForm;
  readonly has: (field: string) => boolean;
  readonly number: (path: string) => number;
  readonly point: (field: string) => Point3;
  readonly points: (field: string) => Point3[];
  /** Along a line, or through the origin of a plane or a circle and along its normal. */
  readonly axis: (field: string) => LineFigure;
  readonly curve: (field: string) => CurveFigure;
  readonly plane: (field: string) => SketchPlane;
}

export interface Definition {
  readonly type: WireframeType;
  readonly name: string;
  readonly label: string;
  readonly inputs: readonly WireframeInput[];
  readonly attributes: readonly Attribute[];
  readonly figure: (given: Given) => PlacedFigure;
}

const input = (role: WireframeInput['role'], field: string, label: string, more = {}): WireframeInput => ({
  field,
  label,
  role,
  ...more,
});
const POINT = input('point', 'point', 'Point');
const CURVE = input('curve', 'curve', 'Curve');
const PLANE = input('plane', 'plane', 'Plane');
const TWO_POINTS = [input('point', 'first', 'First point'), input('point', 'second', 'Second point')];
const FROM = input('point', 'from', 'From point', { optional: true });

const ratio = (help: string) => real('Ratio', 0.5, help);
const LIMITS = [
  millimetres('Start', 0, 'Where the line starts, from its point.'),
  millimetres('End', 20, 'Where the line ends, from its point.'),
];

const flat = (plane: SketchPlane): PlacedFigure => ({ kind: 'plane', plane });
const from = ({ has, point }: Given) => (has('from') ? point('from') : undefined);

const POINTS: readonly Omit<Definition, 'type'>[] = [
  {
    name: 'Coordinates',
    label: 'Coordinates',
    inputs: [FROM],
    attributes: [...'XYZ'].map((axis) => millimetres(axis, 0, `The distance of a point along ${axis}.`)),
    figure: (given) => pointAt(plus(from(given) ?? ORIGIN, [given.number('X'), given.number('Y'), given.number('Z')])),
  },
  {
    name: 'Between',
    label: 'Between two points',
    inputs: TWO_POINTS,
    attributes: [ratio('The share of the way between two points, or of the length of a curve.')],
    figure: ({ point, number }) =>
      pointAt(moved(point('first'), minus(point('second'), point('first')), number('Ratio'))),
  },
  {
    name: 'OnCurve',
    label: 'On a curve, by ratio',
    inputs: [CURVE, FROM],
    attributes: [ratio('The share of the length of the curve.')],
    figure(given) {
      const { free, curve, number } = given;
      const travel = number('Ratio') * connectedPath(free, curve('curve')).length;
      return pointAt(pointAlong(free, curve('curve'), from(given), travel));
    },
  },
  {
    name: 'AlongCurve',
    label: 'On a curve, by distance',
    inputs: [CURVE, FROM],
    attributes: [millimetres('Distance', 10, 'The distance along the curve.')],
    figure: (given) => pointAt(pointAlong(given.free, given.curve('curve'), from(given), given.number('Distance'))),
  },
  {
    name: 'OnPlane',
    label: 'On a plane',
    inputs: [PLANE],
    attributes: [...'HV'].map((axis) => millimetres(axis, 0, `The distance along the ${axis} axis of the plane.`)),
    figure: ({ plane, number }) => pointAt(pointOn(plane('plane'), [number('H'), number('V')])),
  },
  {
    name: 'Center',
    label: 'Centre of a circle',
    inputs: [input('curve', 'curve', 'Circle')],
    attributes: [],
    figure: ({ free, curve }) => pointAt(centreOf(free, curve('curve'))),
  },
];

const LINES: readonly Omit<Definition, 'type'>[] = [
  {
    name: 'TwoPoints',
    label: 'Two points',
    inputs: TWO_POINTS,
    attributes: [
      millimetres('Start', 0, 'Where the line starts, from its first point.'),
      millimetres('End', 0, 'Where the line ends, from its last point.'),
    ],
    figure({ point, number }) {
      const line = lineBetween(point('first'), point('second'));
      return lineAlong(line.from, directionOf(line), number('Start'), gap(line.from, line.to) + number('End'));
    },
  },
  {
    name: 'PointDirection',
    label: 'Point and direction',
    inputs: [POINT, input('line', 'direction', 'Direction')],
    attributes: LIMITS,
    figure: ({ point, axis, number }) =>
      lineAlong(point('point'), directionOf(axis('direction')), number('Start'), number('End')),
  },
  {
    name: 'Tangent',
    label: 'Tangent to a curve',
    inputs: [CURVE, POINT],
    attributes: LIMITS,
    figure({ free, curve, point, number }) {
      const station = stationNear(free, curve('curve'), point('point'));
      return lineAlong(station.point, station.tangent, number('Start'), number('End'));
    },
  },
];

const PLANES: readonly Omit<Definition, 'type'>[] = [
  {
    name: 'Offset',
    label: 'Offset from a plane',
    inputs: [PLANE],
    attributes: [millimetres('Offset', 20, 'The distance of a plane along the normal of another.')],
    figure: ({ plane, number }) => flat(planeOffset(plane('plane'), number('Offset'))),
  },
  {
    name: 'ThroughPoint',
    label: 'Parallel through a point',
    inputs: [PLANE, POINT],
    attributes: [],
    figure: ({ plane, point }) => flat(planeOffset(plane('plane'), heightAbove(plane('plane'), point('point')))),
  },
  {
    name: 'ThreePoints',
    label: 'Three points',
    inputs: [...TWO_POINTS, input('point', 'third', 'Third point')],
    attributes: [],
    figure: ({ point }) => flat(planeThrough(point('first'), point('second'), point('third'))),
  },
  {
    name: 'Angle',
    label: 'At an angle to a plane',
    inputs: [PLANE, input('line', 'axis', 'Axis')],
    attributes: [degrees('Angle', 45, 'The angle of a plane to another, by the right-hand rule about its axis.')],
    figure: ({ plane, axis, number }) => flat(planeAtAngle(plane('plane'), axis('axis'), number('Angle'))),
  },
  {
    name: 'Normal',
    label: 'Normal to a curve',
    inputs: [CURVE, { ...POINT, optional: true }],
    attributes: [],
    figure({ free, curve, has, point }) {
      const path = connectedPath(free, curve('curve'));
      const station = path.at(has('point') ? path.nearest(point('point')) : path.length / 2);
      return flat(planeSquareTo(station.point, station.tangent));
    },
  },
];

const SPLINE: Definition = {
  type: 'Spline',
  name: 'ThroughPoints',
  label: 'Through points',
  inputs: [input('point', 'points', 'Points', { many: 2 })],
  attributes: [],
  figure: ({ free, points }) => free.spline(points('points')),
};

/** The first of each type is its default. */
export const DEFINITIONS: readonly Definition[] = [
  ...POINTS.map((own) => ({ ...own, type: 'Point' as const })),
  ...LINES.map((own) => ({ ...own, type: 'Line' as const })),
  ...PLANES.map((own) => ({ ...own, type: 'Plane' as const })),
  SPLINE,
];

export function definitionNamed(type: WireframeType, name?: string): Definition {
  const own = DEFINITIONS.filter((definition) => definition.type === type);
  const found = own.find((definition) => name === undefined || definition.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  const names = own.map((definition) => definition.name);
  const hint = didYouMean(closest(name!, names)) || ` It has ${listed(names, 10)}.`;
  throw new KnurlError('bad-command', `${type} has no definition ${quoted(name!)}.${hint}`);
}
