import { count, degrees, millimetres, real } from '../../../design/feature/feature-type.ts';
import type { Construction } from './construction.ts';
import { family } from './family.ts';
import type { ScriptType } from './script-type.ts';

export const ORIENTATION = count('Orientation', 1, '1, or -1 for the other way.');
export const FORWARDS = '{Orientation} >= 0';
export const ORIGIN = 'point(0mm, 0mm, 0mm)';

const LIMITS = [
  millimetres('Length1', 0, 'Where it starts, from its point.'),
  millimetres('Length2', 20, 'Where it ends, from its point.'),
  ORIENTATION,
];
const BETWEEN_LIMITS = `{Length1}, {Length2}, ${FORWARDS}`;
const LIMIT_FIELDS = { Length1: 'Start', Length2: 'End' };
const RATIO = real('Ratio', 0.5, 'The share of the way.');

const POINTS: readonly Construction[] = [
  {
    name: 'GSMPointCoord',
    help: 'A point by its coordinates, from the origin or from another point.',
    inputs: { RefPoint: 'point?' },
    sizes: [...'XYZ'].map((axis) => millimetres(axis, 0, `The distance along ${axis}.`)),
    feature: () => ['Point', 'Coordinates', { RefPoint: 'from', X: 'X', Y: 'Y', Z: 'Z' }],
  },
  {
    name: 'GSMPointOnSurface',
    help: 'A point reached by going over a surface, from its place nearest to RefPoint or to the origin.',
    inputs: { Support: 'surface', Direction: 'direction', RefPoint: 'point?' },
    sizes: [millimetres('Values', 0, 'How far it goes.')],
    formula: (has) => `pointonsurface({Support}, ${has('RefPoint') ? '{RefPoint}' : ORIGIN}, {Direction}, {Values})`,
  },
  {
    name: 'GSMPointOnCurve',
    help: 'A point along a curve, from its start or from another point.',
    inputs: { Support: 'curve', RefPoint: 'point?' },
    sizes: [
      millimetres('Values', 10, 'The distance along the curve.'),
      { ...RATIO, when: [{ path: 'Values', is: [] }] },
    ],
    feature: (has) =>
      has('Ratio')
        ? ['Point', 'OnCurve', { Support: 'curve', RefPoint: 'from', Ratio: 'Ratio' }]
        : ['Point', 'AlongCurve', { Support: 'curve', RefPoint: 'from', Values: 'Distance' }],
  },
  {
    name: 'GSMPointOnPlane',
    help: 'A point by its coordinates on a plane. A Direction takes the place of the H axis.',
    inputs: { Support: 'plane', RefPoint: 'point?', Direction: 'direction?' },
    sizes: [...'HV'].map((axis) => millimetres(axis, 0, `The distance along ${axis}.`)),
    feature: () => ['Point', 'OnPlane', { Support: 'plane', H: 'H', V: 'V' }],
    formula(has) {
      const from = has('RefPoint') ? '{RefPoint}' : ORIGIN;
      if (!has('Direction')) return `pointonplane({Support}, ${from}, {H}, {V})`;
      const along = (distance: string) => `pointonsurface({Support}, ${from}, {Direction}, ${distance})`;
      const across = `rotate(line(${along('0mm')}, ${along('1m')}), linenormal({Support}, ${along('0mm')}, 0mm, 1m, true), 90deg)`;
      return `translate(${along('{H}')}, direction(${across}), {V})`;
    },
  },
  {
    name: 'GSMPointCenter',
    help: 'The centre of a circle or an arc.',
    inputs: { Curve: 'curve' },
    feature: () => ['Point', 'Center', { Curve: 'curve' }],
  },
  {
    name: 'GSMPointBetween',
    help: 'A point between two others.',
    inputs: { FirstPoint: 'point', SecondPoint: 'point' },
    sizes: [RATIO],
    feature: () => ['Point', 'Between', { FirstPoint: 'first', SecondPoint: 'second', Ratio: 'Ratio' }],
  },
];

const onSupport = (has: (name: string) => boolean, line: string) =>
  has('Support') ? `project(${line}, {Support})` : line;

const LINES: readonly Construction[] = [
  {
    name: 'GSMLinePtPt',
    help: 'A line from one point to another. With a Support it is projected onto that.',
    inputs: { FirstPoint: 'point', SecondPoint: 'point', Support: 'surface?' },
    sizes: [
      millimetres('Length1', 0, 'How far it goes on before the first point.'),
      millimetres('Length2', 0, 'How far it goes on past the second point.'),
    ],
    feature: () => ['Line', 'TwoPoints', { FirstPoint: 'first', SecondPoint: 'second', Length2: 'End' }],
    formula: (has) =>
      onSupport(
        has,
        'line({FirstPoint}, direction(line({FirstPoint}, {SecondPoint})), -{Length1}, distance({FirstPoint}, {SecondPoint}) + {Length2}, true)',
      ),
  },
  {
    name: 'GSMLinePtDir',
    help: 'A line through a point, along a line or the normal of a plane. With a Support it is projected onto that.',
    inputs: { RefPoint: 'point', Direction: 'direction', Support: 'surface?' },
    sizes: LIMITS,
    feature: () => ['Line', 'PointDirection', { RefPoint: 'point', Direction: 'direction', ...LIMIT_FIELDS }],
    formula: (has) => onSupport(has, `line({RefPoint}, {Direction}, ${BETWEEN_LIMITS})`),
  },
  {
    name: 'GSMLineAngle',
    help: 'A line at an angle to a curve, in the tangent plane of a surface.',
    inputs: { Curve: 'curve', Support: 'surface', RefPoint: 'point' },
    sizes: [degrees('Angle', 45, 'Its angle to the curve.'), ...LIMITS],
    formula: `lineangle({Curve}, {Support}, {RefPoint}, false, {Length1}, {Length2}, {Angle}, ${FORWARDS})`,
  },
  {
    name: 'GSMLineTangency',
    help: 'A line tangent to a curve. With a Support it is projected onto that.',
    inputs: { Curve: 'curve', RefPoint: 'point', Support: 'surface?' },
    sizes: LIMITS,
    feature: () => ['Line', 'Tangent', { Curve: 'curve', RefPoint: 'point', ...LIMIT_FIELDS }],
    formula: (has) => onSupport(has, `linetangent({Curve}, {RefPoint}, ${BETWEEN_LIMITS})`),
  },
  {
    name: 'GSMLineNormal',
    help: 'A line along the normal of a surface.',
    inputs: { RefSkin: 'surface', RefPoint: 'point' },
    synonyms: { Support: 'RefSkin' },
    sizes: LIMITS,
    formula: `linenormal({RefSkin}, {RefPoint}, ${BETWEEN_LIMITS})`,
  },
];

const ARC = [
  degrees('StartAngle', 0, 'Where the arc starts.'),
  degrees('EndAngle', 360, 'Where the arc ends.'),
  count('CircleRelimitation', 0, '0 for the arc, 1 for the whole circle.'),
];
const BETWEEN_ANGLES = '{CircleRelimitation}, {StartAngle}, {EndAngle}';

const CIRCLES: readonly Construction[] = [
  {
    name: 'GSMCircleCtrRad',
    help: 'A circle or an arc by its centre and radius, parallel to its support.',
    inputs: { Center: 'point', Support: 'surface' },
    sizes: [millimetres('Radius', 20, 'The radius.'), ...ARC],
    formula: `circleCtrRadius({Center}, {Support}, {Radius}, ${BETWEEN_ANGLES})`,
  },
  {
    name: 'GSMCircleCtrPt',
    help: 'A circle or an arc about one point and through another, parallel to its support.',
    inputs: { Center: 'point', RefPoint: 'point', Support: 'surface' },
    sizes: ARC,
    formula: `circleCtrPt({Center}, {RefPoint}, {Support}, ${BETWEEN_ANGLES})`,
  },
  {
    name: 'GSMCircle3Points',
    aliases: ['GSMPCircle3Points'],
    help: 'The circle through three points. With a Support it is projected onto that.',
    inputs: { Element1: 'point', Element2: 'point', Element3: 'point', Support: 'surface?' },
    sizes: [
      count('CircleRelimitation', 1, '1 for the whole circle, 2 for the arc through the points, 3 for the rest.'),
    ],
    formula: (has) => onSupport(has, 'Circle3Pts({Element1}, {Element2}, {Element3}, {CircleRelimitation})'),
  },
];

const PLANES: readonly Construction[] = [
  {
    name: 'GSMPlaneEquation',
    help: 'The plane Ax + By + Cz = Length, or the one parallel to it through RefPoint.',
    inputs: { RefPoint: 'point?' },
    sizes: [
      ...[...'ABC'].map((name, i) => real(name, i === 2 ? 1 : 0, 'A component of its normal.')),
      millimetres('Length', 0, 'The right side of the equation.'),
    ],
    formula: (has) =>
      has('RefPoint') ? 'planeoffset(plane({A}, {B}, {C}, 0mm), {RefPoint})' : 'plane({A}, {B}, {C}, {Length})',
  },
  {
    name: 'GSMPlane3Points',
    help: 'The plane through three points.',
    inputs: { Element1: 'point', Element2: 'point', Element3: 'point' },
    feature: () => ['Plane', 'ThreePoints', { Element1: 'first', Element2: 'second', Element3: 'third' }],
  },
  {
    name: 'GSMPlane2Lines',
    help: 'The plane through one line and along another.',
    inputs: { Element1: 'line', Element2: 'line' },
    formula: 'plane({Element1}, {Element2})',
  },
  {
    name: 'GSMPlane1Line1Pt',
    help: 'The plane through a line and a point.',
    inputs: { Line: 'line', RefPoint: 'point' },
    formula: 'plane({RefPoint}, {Line})',
  },
  {
    name: 'GSMPlane1Curve',
    help: 'The plane in which a flat curve lies.',
    inputs: { Element1: 'curve' },
    synonyms: { Line: 'Element1' },
    formula: 'plane({Element1})',
  },
  {
    name: 'GSMPlaneTangent',
    help: 'The plane tangent to a surface.',
    inputs: { Support: 'surface', RefPoint: 'point' },
    formula: 'planetangent({Support}, {RefPoint})',
  },
  {
    name: 'GSMPlaneNormal',
    help: 'The plane square to a curve, at a point or at its middle.',
    inputs: { Curve: 'curve', RefPoint: 'point?' },
    feature: () => ['Plane', 'Normal', { Curve: 'curve', RefPoint: 'point' }],
  },
  {
    name: 'GSMPlaneOffset',
    help: 'A plane parallel to another: at a distance, or through RefPoint.',
    inputs: { Support: 'plane', RefPoint: 'point?' },
    sizes: [millimetres('Offset', 20, 'The distance along the normal.')],
    feature: (has) =>
      has('RefPoint')
        ? ['Plane', 'ThroughPoint', { Support: 'plane', RefPoint: 'point' }]
        : ['Plane', 'Offset', { Support: 'plane', Offset: 'Offset' }],
  },
  {
    name: 'GSMPlaneAngle',
    help: 'A plane through an axis, at an angle to another.',
    inputs: { Support: 'plane', Axis: 'line' },
    sizes: [degrees('Angle', 45, 'The angle, by the right-hand rule.')],
    feature: () => ['Plane', 'Angle', { Support: 'plane', Axis: 'axis', Angle: 'Angle' }],
  },
];

export const BASIC_WIREFRAME_TYPES: readonly ScriptType[] = [
  ...family('Point', POINTS),
  ...family('Line', LINES),
  ...family('Circle', CIRCLES),
  ...family('Plane', PLANES),
];
