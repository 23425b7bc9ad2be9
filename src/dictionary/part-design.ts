import { HOLE, PAD, showing } from './family.ts';
import type { KnurlFamily } from './family.ts';
import { childAttribute } from './objects.ts';

export const partDesign: KnurlFamily = {
  name: 'Part design',
  types: [
    { name: 'Body', parents: ['Feature'], help: 'Any geometry: a point, a curve, a surface or a solid.' },
    { name: 'Point', parents: ['Body'], help: 'A point.' },
    { name: 'Curve', parents: ['Body'], help: 'A curve.' },
    { name: 'Line', parents: ['Curve'], help: 'A straight line.' },
    { name: 'Circle', parents: ['Curve'], help: 'A circle or an arc.' },
    { name: 'Surface', parents: ['Body'], help: 'A surface.' },
    { name: 'Plane', parents: ['Surface'], help: 'A plane.' },
    { name: 'Solid', parents: ['Body'], help: 'A body, or its state after one of its features.' },
    { name: 'BodyFeature', parents: ['Solid'], help: 'A body of a part, such as PartBody.' },
    { name: 'Sketch', parents: ['Body'], help: 'Outlines on a plane.' },
    { name: 'Constraint', parents: ['Feature'], help: 'A dimension of a sketch.' },
    { name: 'Limit', parents: ['Feature'], help: 'How far a pad reaches to one side.' },
    { name: 'Pad', parents: ['Solid'], help: 'A sketch, extruded.' },
    { name: 'Hole', parents: ['Solid'], help: 'A hole of any form.' },
    { name: 'SimpleHole', parents: ['Hole'], help: 'A plain round hole.' },
  ],
  attributes: [
    childAttribute(
      'Pad.FirstLimit: Limit',
      'The limit along the normal of the sketch.',
      showing(`${PAD}.FirstLimit.Length`, '30mm'),
    ),
    childAttribute(
      'Pad.SecondLimit: Limit',
      'The limit against the normal of the sketch.',
      showing(`${PAD}.SecondLimit.Length`, '10mm'),
    ),
    childAttribute(
      'Pad.Height: Length',
      'The length of the first limit.',
      showing(`${PAD}.Height`, '30mm'),
      'FirstLimit\\Length',
    ),
    childAttribute(
      'Limit.Length: Length',
      'The distance from the sketch.',
      showing(`${PAD}.FirstLimit.Length`, '30mm'),
    ),
    childAttribute('Hole.Diameter: Length', 'The diameter.', showing(`${HOLE}.Diameter`, '25mm')),
  ],
};
