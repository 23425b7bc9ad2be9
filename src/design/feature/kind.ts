import { z } from 'zod';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { DEFAULT_DISPLAY } from '../../units/show.ts';
import { requireInBody } from '../body/commands.ts';
import { pickerOn } from '../picks.ts';
import { pathOf } from '../references.ts';
import { TypedFeature } from './feature.ts';
import { writePlacement } from './placement.ts';
import { placementFields, readPlacement } from './read-placement.ts';
import { featureTypeNamed } from './types/all-types.ts';

const byNameOnly = pickerOn(() => {
  throw new KnurlError('bad-file', 'A file must give faces and edges by their names.');
}, DEFAULT_DISPLAY);

export const featureKind = defineKind(
  'feature',
  { type: z.string(), ...placementFields },
  {
    create: (document, name, { type }) => new TypedFeature(document, name, featureTypeNamed(type)),
    resolve(feature, fields) {
      requireInBody(feature);
      feature.placement = readPlacement(feature.type, fields, feature.parent!, byNameOnly);
    },
    save: ({ type, placement }) => ({ type: type.name, ...writePlacement(placement, pathOf) }),
  },
);
