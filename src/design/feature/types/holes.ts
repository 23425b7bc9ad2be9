import { angleBetween, refuse } from '../../../geometry/inputs.ts';
import type { HoleForm, Point3 } from '../../../geometry/recipe.ts';
import { choice, degrees, flag, millimetres, position, positionOf } from '../feature-type.ts';
import type { Attribute, FeatureType, Making } from '../feature-type.ts';
import { pointOf } from './datums.ts';

const ofThread = { cosmetic: true, when: [{ path: 'Threaded', is: [true] }] };

export const HOLE_ATTRIBUTES: readonly Attribute[] = [
  millimetres('Diameter', 10, 'The diameter.'),
  millimetres('Depth', 0, 'The depth, without the point of the drill. At 0 the hole goes through all.'),
  degrees('BottomAngle', 180, 'The angle of the point of the drill. At 180deg the bottom is flat.'),
  ...position('its centre, which is projected onto its face'),
  flag('Threaded', false, 'Whether it is tapped. A thread is recorded, and not cut into the solid.', {
    cosmetic: true,
  }),
  millimetres('DiameterThread', 0, 'The nominal diameter of the thread.', ofThread),
  millimetres('Pitch', 0, 'The pitch of the thread.', ofThread),
  millimetres('ThreadingDepth', 0, 'The depth of the thread.', ofThread),
  choice('TapSide', ['Right', 'Left'], 'The hand of the thread.', ofThread),
];

function centreOf(making: Making): Point3 {
  const { point } = making.placement;
  return point === undefined ? positionOf(making) : pointOf(point, making.modeller);
}

function hole(
  form: string,
  help: string,
  own: readonly Attribute[],
  formOf?: (making: Making) => HoleForm,
): FeatureType {
  return {
    name: `${form}Hole`,
    label: `${form} hole`,
    help,
    group: 'Holes',
    parent: 'Hole',
    stem: 'Hole',
    catiaHolder: 'HoleLimit',
    attributes: [...HOLE_ATTRIBUTES.slice(0, 3), ...own, ...HOLE_ATTRIBUTES.slice(3)],
    inputs: [
      { field: 'at', label: 'Position', help: 'A point on a flat face.', picks: ['point on face'], required: true },
      {
        field: 'point',
        label: 'Or at a point',
        help: 'A point that it follows, in place of its position.',
        picks: ['point'],
      },
      {
        field: 'face',
        label: 'Face',
        help: 'The flat face that it starts from: by default the nearest.',
        picks: ['face'],
      },
    ],
    step: (making) => ({
      kind: 'hole',
      id: making.id,
      face: making.placement.face!,
      at: centreOf(making),
      diameter: making.number('Diameter'),
      depth: making.number('Depth') || undefined,
      bottomAngle: making.number('BottomAngle'),
      form: formOf?.(making),
    }),
  };
}

const MODES = ['DepthAngle', 'DepthDiameter', 'AngleDiameter'] as const;
const inModesWith = (size: string) => ({
  when: [{ path: 'CountersinkMode', is: MODES.filter((mode) => mode.includes(size)) }],
});

/** Any two of depth, angle and diameter give the cone. */
function countersink({ number, is }: Making): HoleForm {
  const [depth, angle] = [number('CountersinkDepth'), number('CountersinkAngle')];
  if (is('CountersinkMode', 'DepthAngle')) return { kind: 'countersunk', depth, angle };
  const flare = (number('CountersinkDiameter') - number('Diameter')) / 2;
  if (flare <= 0) refuse("The countersink diameter must be greater than the hole's.");
  if (is('CountersinkMode', 'DepthDiameter'))
    return { kind: 'countersunk', depth, angle: 2 * Math.atan2(flare, depth) };
  return { kind: 'countersunk', angle, depth: flare / Math.tan(angleBetween(angle, 0, 180, 'countersink angle') / 2) };
}

export const HOLES: readonly FeatureType[] = [
  { ...hole('Simple', 'Drills a plain round hole.', []), aliases: ['Hole'] },
  hole(
    'Tapered',
    'Drills a hole that narrows from its face.',
    [degrees('TaperAngle', 10, 'The full angle of the cone.')],
    ({ number }) => ({ kind: 'tapered', angle: number('TaperAngle') }),
  ),
  hole(
    'Counterbored',
    'Drills a hole with a wider, flat-bottomed head.',
    [
      millimetres('CounterboreDiameter', 15, 'The diameter of the head.'),
      millimetres('CounterboreDepth', 5, 'The depth of the head.'),
    ],
    ({ number }) => ({
      kind: 'counterbored',
      diameter: number('CounterboreDiameter'),
      depth: number('CounterboreDepth'),
    }),
  ),
  {
    ...hole(
      'Countersunk',
      'Drills a hole with a conical head.',
      [
        choice('CountersinkMode', MODES, 'Which two sizes give the cone. The third is not used.'),
        millimetres('CountersinkDepth', 2.5, 'The depth of the cone.', inModesWith('Depth')),
        degrees('CountersinkAngle', 90, 'The full angle of the cone.', inModesWith('Angle')),
        millimetres('CountersinkDiameter', 15, 'The diameter of the cone at the face.', inModesWith('Diameter')),
      ],
      countersink,
    ),
    implied(given) {
      const [depth, angle] = [given('CountersinkDepth'), given('CountersinkAngle')];
      const byDiameter = given('CountersinkDiameter') && !(depth && angle);
      return { CountersinkMode: !byDiameter ? 'DepthAngle' : depth ? 'DepthDiameter' : 'AngleDiameter' };
    },
  },
  hole(
    'Counterdrilled',
    'Drills a hole with a wider head that ends in a cone.',
    [
      millimetres('CounterdrillDiameter', 15, 'The diameter of the head.'),
      millimetres('CounterdrillDepth', 5, 'The depth of the head, down to the cone.'),
      degrees('CounterdrillAngle', 90, 'The full angle of the cone.'),
    ],
    ({ number }) => ({
      kind: 'counterdrilled',
      diameter: number('CounterdrillDiameter'),
      depth: number('CounterdrillDepth'),
      angle: number('CounterdrillAngle'),
    }),
  ),
];
