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
    when: { path: `${limit}\\ThroughAll`, is: [false] },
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

const revolution = (name: string, kind: 'shaft' | 'groove', verb: string): FeatureType => ({
  name,
  label: name,
  help: `${verb} a sketch, turned about an axis.`,
  group: 'Sketch-based',
  attributes: [
    degrees('StartAngle', 0, 'Where the turn starts, from the sketch.'),
    degrees('EndAngle', 360, 'Where the turn ends, from the sketch.'),
  ],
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
    return { kind, id, profile, axis, startAngle: number('StartAngle'), endAngle: number('EndAngle') };
  },
});

export const SKETCH_BASED = [
  PAD,
  POCKET,
  revolution('Shaft', 'shaft', 'Adds'),
  revolution('Groove', 'groove', 'Removes'),
];
