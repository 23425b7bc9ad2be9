import { count, degrees, millimetres, real } from '../../../design/feature/feature-type.ts';
import { FORWARDS, ORIENTATION, ORIGIN } from './basic-wireframe.ts';
import { constructionType } from './construction.ts';
import type { Construction } from './construction.ts';
import type { ScriptType } from './script-type.ts';

const RADIUS = millimetres('Radius', 20, 'The radius.');
const LENGTHS = [
  millimetres('Length1', 20, 'How far it reaches along the direction.'),
  millimetres('Length2', 0, 'How far it reaches the other way.'),
];
const SIDES = [1, 2].map((number) => count(`Orientation${number}`, 1, `1 or -1: the side of Element${number}.`));
const PAIR = { Element1: 'geometry', Element2: 'geometry' } as const;
const XY = 'plane(0, 0, 1, 0mm)';

const SHAPES: readonly Construction[] = [
  {
    name: 'GSMAssemble',
    help: 'Joins curves, or surfaces.',
    inputs: { Elements: 'geometry+' },
    synonyms: { Element1: 'Elements', Element2: 'Elements' },
    formula: 'assemble({Elements})',
  },
  {
    name: 'GSMCorner',
    aliases: ['GSMLineCorner'],
    help: 'Rounds the corner between two curves.',
    inputs: { Element1: 'curve', Element2: 'curve', Support: 'surface' },
    sizes: [RADIUS, ...SIDES, count('Trim', 0, '1 joins the arc to what is left of the curves.')],
    formula:
      'corner({Element1}, {Element2}, {Support}, {Radius}, {Orientation1} >= 0, {Orientation2} >= 0, {Trim} > 0)',
  },
  {
    name: 'GSMCurve',
    aliases: ['GSMSpline'],
    help: 'A spline through points.',
    inputs: { Points: 'point+' },
    synonyms: { Elements: 'Points' },
    feature: () => ['Spline', 'ThroughPoints', { Points: 'points' }],
  },
  {
    name: 'GSMCurvePar',
    help: 'A curve at a constant distance from another, on a surface.',
    inputs: { Curve: 'curve', Support: 'surface' },
    synonyms: { Element1: 'Curve', Length1: 'Offset' },
    sizes: [millimetres('Offset', 5, 'The distance.'), ORIENTATION],
    formula: `curveparallel({Curve}, {Support}, ${FORWARDS} ? {Offset} ; -{Offset})`,
  },
  {
    name: 'GSMCylinder',
    help: 'A tube about a point and along a direction.',
    inputs: { Center: 'point', Direction: 'direction' },
    sizes: [RADIUS, ...LENGTHS],
    formula:
      'extrude(circleCtrAxis(line({Center}, {Direction}, 0mm, 1m, true), {Center}, {Radius}, 0deg, 0deg, true, 1), {Direction}, {Length1}, {Length2}, true)',
  },
  {
    name: 'GSMDirection',
    help: 'A direction by its components, as a line from the origin.',
    inputs: {},
    sizes: [...'XYZ'].map((name, i) => real(name, i === 2 ? 1 : 0, 'A component.')),
    formula: `line(${ORIGIN}, direction({X} * 1mm, {Y} * 1mm, {Z} * 1mm), 0mm, 20mm, true)`,
  },
  {
    name: 'GSMExtremum',
    help: 'The point of a curve, a surface or a solid that lies furthest along a direction.',
    inputs: { Element1: 'geometry', Direction: 'direction' },
    sizes: [ORIENTATION],
    formula: `extremum({Element1}, {Direction}, ${FORWARDS}, direction(1mm, 0mm, 0mm), true, direction(0mm, 1mm, 0mm), true)`,
  },
  {
    name: 'GSMExtrude',
    help: 'Sweeps a point, a curve or a surface along a direction.',
    inputs: { Element1: 'geometry', Direction: 'direction' },
    sizes: [...LENGTHS, ORIENTATION],
    formula: `extrude({Element1}, {Direction}, {Length1}, {Length2}, ${FORWARDS})`,
  },
  {
    name: 'GSMFill',
    help: 'The surface inside closed curves.',
    inputs: { Boundary: 'curve+' },
    formula: 'fill({Boundary})',
  },
  {
    name: 'GSMHelix',
    help: 'A helix about an axis, from a point.',
    inputs: { Axis: 'line', StartingPoint: 'point' },
    sizes: [
      millimetres('Pitch', 10, 'The rise of one turn.'),
      millimetres('Height', 50, 'The whole rise.'),
      degrees('TaperAngle', 0, 'Its angle to the axis.'),
      { ...ORIENTATION, help: '1 for a right-handed one, -1 for a left-handed one.' },
    ],
    formula: `helix({Axis}, {StartingPoint}, {Pitch}, {Height}, ${FORWARDS}, {TaperAngle})`,
  },
  {
    name: 'GSMIntersect',
    help: 'Where two curves or surfaces meet.',
    inputs: PAIR,
    formula: 'intersect({Element1}, {Element2})',
  },
  {
    name: 'GSMLoft',
    help: 'The smooth surface through sections, and through guides if it has any.',
    inputs: { Sections: 'curve+', Guides: 'curve+?' },
    formula: (has) => `loft(List({Sections}), List()${has('Guides') ? ', List({Guides})' : ''})`,
  },
  {
    name: 'GSMNear',
    help: 'The piece of Element1 that is nearest to Element2.',
    inputs: PAIR,
    formula: 'near({Element1}, {Element2})',
  },
  {
    name: 'GSMOffset',
    help: 'A surface at a constant distance from another.',
    inputs: { Element1: 'surface' },
    synonyms: { Surface: 'Element1' },
    sizes: [millimetres('Offset', 5, 'The distance along the normal.'), ORIENTATION],
    formula: `offset({Element1}, {Offset}, ${FORWARDS})`,
  },
  {
    name: 'GSMProject',
    help: 'Projects a point or a curve onto a support, along the normal of that.',
    inputs: { ToProject: 'geometry', Support: 'geometry' },
    formula: 'project({ToProject}, {Support})',
    fixed: { Normal: 1 },
  },
  {
    name: 'GSMRevol',
    help: 'Turns a point, a curve or a surface about an axis.',
    inputs: { Element1: 'geometry', Axis: 'line' },
    sizes: [
      degrees('Angle1', 360, 'How far it turns, by the right-hand rule.'),
      degrees('Angle2', 0, 'How far it turns the other way.'),
    ],
    formula: 'revolve({Element1}, {Axis}, {Angle1}, {Angle2})',
  },
  {
    name: 'GSMSphere',
    help: 'A whole sphere, as a surface.',
    inputs: { Center: 'point' },
    sizes: [RADIUS],
    formula: `revolve(circleCtrRadius({Center}, ${XY}, {Radius}, 0, 0deg, 180deg), line({Center}, direction(1mm, 0mm, 0mm), 0mm, 1m, true), 360deg, 0deg)`,
  },
  {
    name: 'GSMSplit',
    help: 'What is left of Element1 on one side of Element2.',
    inputs: PAIR,
    sizes: [ORIENTATION],
    formula: `split({Element1}, {Element2}, ${FORWARDS})`,
  },
  {
    name: 'GSMSweep',
    aliases: ['GSMSweepSketch'],
    help: 'Sweeps a profile along a guide.',
    inputs: { Profile: 'curve', GuideCrv: 'curve' },
    formula: 'sweep({Profile}, {GuideCrv})',
  },
  {
    name: 'GSMTrim',
    help: 'Cuts two curves or two surfaces with each other, and joins what is kept.',
    inputs: PAIR,
    sizes: SIDES,
    formula: 'trim({Element1}, {Orientation1} >= 0, {Element2}, {Orientation2} >= 0)',
  },
];

const transformation = (
  name: string,
  help: string,
  call: string,
  own: Pick<Construction, 'inputs' | 'sizes' | 'aliases'>,
): Construction => ({
  ...own,
  name,
  help: `A copy of a point, a curve or a surface, ${help}.`,
  inputs: { ToTransform: 'geometry', ...own.inputs },
  synonyms: { ToTransfor: 'ToTransform', Element1: 'ToTransform' },
  formula: call,
});

const TRANSFORMATIONS: readonly Construction[] = [
  transformation('GSMRotate', 'turned about an axis', 'rotate({ToTransform}, {Axis}, {Angle})', {
    inputs: { Axis: 'line' },
    sizes: [degrees('Angle', 90, 'The angle, by the right-hand rule.')],
  }),
  transformation('GSMScaling', 'scaled about a point', 'scale({ToTransform}, {Reference}, {Ratio})', {
    inputs: { Reference: 'point' },
    sizes: [real('Ratio', 2, 'The factor.')],
  }),
  transformation('GSMSymetry', 'mirrored in a point, a line or a plane', 'symmetry({ToTransform}, {Reference})', {
    inputs: { Reference: 'geometry' },
    aliases: ['GSMSymmetry'],
  }),
  transformation('GSMTranslate', 'moved along a direction', 'translate({ToTransform}, {Direction}, {Distance})', {
    inputs: { Direction: 'direction' },
    sizes: [millimetres('Distance', 20, 'How far.')],
  }),
];

export const SHAPE_DESIGN_TYPES: readonly ScriptType[] = [
  ...SHAPES.map((construction) => constructionType('GSD', construction)),
  ...TRANSFORMATIONS.map((construction) => constructionType('GSD Shared', construction)),
];
