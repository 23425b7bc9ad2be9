import type { BooleanStep } from '../../../geometry/recipe.ts';
import { alive } from '../../references.ts';
import type { FeatureType } from '../feature-type.ts';

const withBody = (name: string, kind: BooleanStep['kind'], alias: string, help: string): FeatureType => ({
  name,
  label: name,
  help,
  group: 'Bodies',
  aliases: [alias],
  attributes: [],
  inputs: [
    {
      field: 'body',
      label: 'Other body',
      help: 'It is then no longer a solid of the part by itself.',
      picks: ['body'],
      required: true,
    },
  ],
  step: ({ id, placement, modeller }) => ({
    kind,
    id,
    other: alive(placement.body, 'other body').requireSolid(modeller.host, modeller).steps,
  }),
});

export const BOOLEANS = [
  withBody('Union', 'union', 'Add', 'Adds another body.'),
  withBody('Cut', 'cut', 'Remove', 'Removes what another body fills.'),
  withBody('Intersection', 'intersection', 'Intersect', 'Keeps only what another body fills too.'),
];
