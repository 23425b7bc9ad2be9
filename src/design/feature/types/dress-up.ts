import { choice, degrees, flag, millimetres } from '../feature-type.ts';
import type { FeatureType, Input, Making } from '../feature-type.ts';
import { planeOf } from './datums.ts';

const faces = (help: string, required?: Input['required']): Input => ({
  field: 'faces',
  label: 'Faces',
  help,
  picks: ['face'],
  many: true,
  required,
});

const EDGES: readonly Input[] = [
  {
    field: 'edges',
    label: 'Edges',
    help: 'It runs on along tangent edges.',
    picks: ['edge'],
    many: true,
    required: 'either',
  },
  faces('Each stands for all the sharp edges round it.', 'either'),
];

const picked = ({ id, placement: { edges = [], faces = [] } }: Making) => ({ id, edges, faces });
const onFaces = ({ id, placement: { faces = [] } }: Making) => ({ id, faces });

export const DRESS_UP: readonly FeatureType[] = [
  {
    name: 'ConstantEdgeFillet',
    label: 'Fillet',
    help: 'Rounds edges.',
    group: 'Dress-up',
    parent: 'Fillet',
    stem: 'EdgeFillet',
    catiaHolder: 'CstEdgeRibbon',
    aliases: ['Fillet', 'EdgeFillet'],
    attributes: [millimetres('Radius', 1, 'The radius.')],
    inputs: EDGES,
    step: (fillet) => ({ kind: 'fillet', ...picked(fillet), radius: fillet.number('Radius') }),
  },
  {
    name: 'Chamfer',
    label: 'Chamfer',
    catiaHolder: 'ChamferRibbon',
    help: 'Bevels edges.',
    group: 'Dress-up',
    attributes: [
      choice('Mode', ['LengthAngle', 'TwoLengths'], 'Whether Angle or Length2 gives the slope.'),
      millimetres('Length1', 1, 'How much it takes off the first face.'),
      degrees('Angle', 45, 'Its angle to the first face.', { when: [{ path: 'Mode', is: ['LengthAngle'] }] }),
      millimetres('Length2', 1, 'How much it takes off the second face.', {
        when: [{ path: 'Mode', is: ['TwoLengths'] }],
      }),
      flag('Reversed', false, 'Whether the two faces change places.'),
    ],
    inputs: EDGES,
    implied: (given) => ({ Mode: given('Length2') && !given('Angle') ? 'TwoLengths' : 'LengthAngle' }),
    step: (chamfer) => ({
      kind: 'chamfer',
      ...picked(chamfer),
      length: chamfer.number('Length1'),
      slope: chamfer.is('Mode', 'TwoLengths')
        ? { length: chamfer.number('Length2') }
        : { angle: chamfer.number('Angle') },
      reversed: chamfer.is('Reversed', true),
    }),
  },
  {
    name: 'Draft',
    label: 'Draft',
    help: 'Tilts faces, so that a part leaves its mould.',
    group: 'Dress-up',
    attributes: [degrees('Angle', 5, 'When positive, the body narrows along the pull.')],
    inputs: [
      faces('The faces to tilt.', true),
      {
        field: 'plane',
        label: 'Neutral plane',
        help: 'Where the faces stay as they are. The pull is along the normal of a plane, or from a face into the body.',
        picks: ['plane', 'face'],
        required: true,
      },
    ],
    step: (draft) => ({ kind: 'draft', ...onFaces(draft), neutral: planeOf(draft), angle: draft.number('Angle') }),
  },
  {
    name: 'Shell',
    label: 'Shell',
    help: 'Hollows the body out.',
    group: 'Dress-up',
    attributes: [
      millimetres('DefaultInsideThickness', 1, 'The wall inside the present faces.'),
      millimetres('DefaultOutsideThickness', 0, 'The wall outside the present faces.'),
    ],
    inputs: [faces('The faces to open. With none the hollow is closed.')],
    step: (shell) => ({
      kind: 'shell',
      ...onFaces(shell),
      insideThickness: shell.number('DefaultInsideThickness'),
      outsideThickness: shell.number('DefaultOutsideThickness'),
    }),
  },
  {
    name: 'Thickness',
    label: 'Thickness',
    help: 'Adds a layer to faces, or takes one off.',
    group: 'Dress-up',
    attributes: [millimetres('DefaultThickness', 1, 'The layer that is added. When negative, it is taken off.')],
    inputs: [faces('The faces to move.', true)],
    step: (layer) => ({ kind: 'thickness', ...onFaces(layer), thickness: layer.number('DefaultThickness') }),
  },
];
