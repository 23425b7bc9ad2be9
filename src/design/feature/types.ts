import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import { LENGTH } from '../../units/number-type.ts';
import type { FeatureType } from './feature.ts';

const PAD: FeatureType = {
  name: 'Pad',
  attributes: { 'FirstLimit\\Length': [LENGTH, 0], 'SecondLimit\\Length': [LENGTH, 0] },
  needs: ['sketch'],
  step: (pad) => ({
    kind: 'pad',
    id: pad.id,
    profile: pad.placement.sketch!.profile(),
    firstLimit: pad.number('FirstLimit\\Length'),
    secondLimit: pad.number('SecondLimit\\Length'),
  }),
};

const SIMPLE_HOLE: FeatureType = {
  name: 'SimpleHole',
  attributes: { Diameter: [LENGTH, 0.01], Depth: [LENGTH, 0] },
  needs: ['at', 'face'],
  step: (hole) => ({
    kind: 'hole',
    id: hole.id,
    face: hole.placement.face!,
    at: hole.placement.at!,
    diameter: hole.number('Diameter'),
    depth: hole.number('Depth') || undefined,
  }),
};

const FEATURE_TYPES = [PAD, SIMPLE_HOLE];

export function featureTypeNamed(name: string): FeatureType {
  const type = FEATURE_TYPES.find((own) => own.name.toLowerCase() === name.toLowerCase());
  if (type) return type;
  const names = FEATURE_TYPES.map((own) => own.name);
  throw new KnurlError(
    'unsupported',
    `There is no type of feature called ${quoted(name)}.${didYouMean(closest(name, names))}`,
  );
}
