import type { Wall } from '../../../geometry/recipe.ts';
import { axisOf } from '../../../geometry/sketch/sketch-profile.ts';
import { alive } from '../../references.ts';
import { degrees, flag, millimetres } from '../feature-type.ts';
import type { FeatureType, Input, Making } from '../feature-type.ts';

const SKETCH: Input = { field: 'sketch', label: 'Sketch', help: 'Closed outlines.', picks: ['sketch'], required: true };
const [FIRST, SECOND] = ['FirstLimit\\Length', 'SecondLimit\\Length'];

const sketchOf = ({ placement, modeller }: Making) => alive(placement.sketch, 'sketch').built(modeller);

const extrusion = {
  group: 'Sketch-based',
  attributeAliases: { 'StartLimit\\Length': FIRST, 'EndLimit\\Length': SECOND },
  inputs: [SKETCH],
  // Once one limit is given, the other is zero.
  implied: (given) => ({ ...((given(SECOND) || given('SecondLimit\\ThroughAll')) && { [FIRST]: 0 }) }),
} satisfies Partial<FeatureType>;

const PAD: FeatureType = {
  ...extrusion,
  name: 'Pad',
  label: 'Pad',
  help: 'Adds a sketch, extruded.',
  attributes: [
    millimetres(FIRST, 20, 'How far it reaches along the normal of the sketch.'),
    millimetres(SECOND, 0, 'How far it reaches the other way.'),
  ],
  step: (pad) => ({
    kind: 'pad',
    id: pad.id,
    profile: sketchOf(pad).profile,
    firstLimit: pad.number(FIRST),
    secondLimit: pad.number(SECOND),
  }),
};

const pocketLimit = (limit: string, initial: number, way: string) => [
  millimetres(`${limit}\\Length`, initial, `How far it cuts ${way}.`, {
    when: [{ path: `${limit}\\ThroughAll`, is: [false] }],
  }),
  flag(`${limit}\\ThroughAll`, false, `Whether it cuts through all ${way}.`),
];

const reachOf = ({ is, number }: Making, limit: string) =>
  is(`${limit}\\ThroughAll`, true) ? 'through' : number(`${limit}\\Length`);

const POCKET: FeatureType = {
  ...extrusion,
  name: 'Pocket',
  label: 'Pocket',
  help: 'Removes a sketch, extruded.',
  attributes: [
    ...pocketLimit('FirstLimit', 5, 'against the normal of the sketch, which is into its face'),
    ...pocketLimit('SecondLimit', 0, 'along the normal of the sketch'),
  ],
  step: (pocket) => ({
    kind: 'pocket',
    id: pocket.id,
    profile: sketchOf(pocket).profile,
    firstLimit: reachOf(pocket, 'FirstLimit'),
    secondLimit: reachOf(pocket, 'SecondLimit'),
  }),
};

const ofWall = { when: [{ path: 'Thinmode', is: [true] }] };

const WALL_ATTRIBUTES = [
  flag('Thinmode', false, 'Whether it is a wall along the curves of the sketch, which may then be open.'),
  millimetres('Thickness1', 1, 'The thickness of the wall on the inside of the curves.', ofWall),
  millimetres('Thickness2', 0, 'The thickness of the wall on the outside of the curves.', {
    when: [...ofWall.when, { path: 'NeutralFiber', is: [false] }],
  }),
  flag('NeutralFiber', false, 'Whether Thickness1 is the whole wall, with half on each side of the curves.', ofWall),
];
const MERGE_END = flag('MergeEnd', false, 'Whether free ends run on until they meet the body or the axis.', ofWall);

function wallOf({ is, number }: Making, mayMerge: boolean): Wall | undefined {
  if (is('Thinmode', false)) return undefined;
  const [first, second] = [number('Thickness1'), number('Thickness2')];
  const sides = is('NeutralFiber', true)
    ? { inside: first / 2, outside: first / 2 }
    : { inside: first, outside: second };
  return { ...sides, mergeEnds: mayMerge && is('MergeEnd', true) };
}

const revolution = (name: string, kind: 'shaft' | 'groove', verb: string): FeatureType => ({
  name,
  label: name,
  help: `${verb} a sketch, turned about an axis.`,
  group: 'Sketch-based',
  attributes: [
    degrees('StartAngle', 0, 'Where the turn starts, from the sketch.'),
    degrees('EndAngle', 360, 'Where the turn ends, from the sketch.'),
    ...WALL_ATTRIBUTES,
    ...(kind === 'shaft' ? [MERGE_END] : []),
  ],
  implied: (given) => ({ ...((given('Thickness1') || given('Thickness2')) && { Thinmode: true }) }),
  inputs: [
    SKETCH,
    {
      field: 'axis',
      label: 'Axis',
      help: 'An axis or a line of the sketch.',
      picks: ['sketch line'],
      choices: ['V', 'H'],
    },
  ],
  step(making) {
    const { id, number, placement } = making;
    const { sketch, profile } = sketchOf(making);
    const axis = axisOf(sketch, typeof placement.axis === 'string' ? placement.axis : 'V');
    const wall = wallOf(making, kind === 'shaft');
    return { kind, id, profile, axis, startAngle: number('StartAngle'), endAngle: number('EndAngle'), wall };
  },
});

export const SKETCH_BASED = [
  PAD,
  POCKET,
  revolution('Shaft', 'shaft', 'Adds'),
  revolution('Groove', 'groove', 'Removes'),
];
