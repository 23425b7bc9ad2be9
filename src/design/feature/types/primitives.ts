import { X, Y } from '../../../geometry/vector.ts';
import { millimetres, position, positionOf } from '../feature-type.ts';
import type { Attribute, FeatureType, Making } from '../feature-type.ts';

const primitive = (name: string, help: string, anchor: string, sizes: readonly Attribute[]) =>
  ({ name, label: name, help, group: 'Primitives', attributes: [...sizes, ...position(anchor)], inputs: [] }) as const;

const placed = (making: Making) => ({ id: making.id, placement: { origin: positionOf(making), h: X, v: Y } });

const upright = (name: string, kind: 'cylinder' | 'cone'): FeatureType => ({
  ...primitive(name, `Adds a ${kind} that stands along Z.`, 'the centre of its base', [
    millimetres('Radius', 15, 'The radius of its base.'),
    millimetres('Length', 20, 'Its size along Z.'),
  ]),
  attributeAliases: { EndLimit: 'Length', 'EndLimit\\Length': 'Length' },
  step: (own) => ({ kind, ...placed(own), radius: own.number('Radius'), length: own.number('Length') }),
});

export const PRIMITIVES: readonly FeatureType[] = [
  {
    ...primitive('Box', 'Adds a box.', 'its first corner', [
      millimetres('Width', 20, 'Its size along X.'),
      millimetres('Height', 20, 'Its size along Y.'),
      millimetres('Length', 20, 'Its size along Z.'),
    ]),
    step: (box) => ({
      kind: 'box',
      ...placed(box),
      width: box.number('Width'),
      height: box.number('Height'),
      length: box.number('Length'),
    }),
  },
  upright('Cylinder', 'cylinder'),
  upright('Cone', 'cone'),
  {
    ...primitive('Sphere', 'Adds a sphere.', 'its centre', [millimetres('Radius', 20, 'The radius.')]),
    step: (sphere) => ({ kind: 'sphere', ...placed(sphere), radius: sphere.number('Radius') }),
  },
  {
    ...primitive('Torus', 'Adds a ring around Z.', 'its centre', [
      millimetres('InnerRadius', 20, 'The radius of its opening.'),
      millimetres('SectionRadius', 10, 'The radius of its section.'),
    ]),
    step: (torus) => ({
      kind: 'torus',
      ...placed(torus),
      innerRadius: torus.number('InnerRadius'),
      sectionRadius: torus.number('SectionRadius'),
    }),
  },
];
