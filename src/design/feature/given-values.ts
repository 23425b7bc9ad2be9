import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, listed, quoted } from '../../errors/suggestion.ts';
import { readNumber } from '../../model/typed-value.ts';
import type { ValueInput } from '../../model/typed-value.ts';
import { LENGTH } from '../../units/number-type.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { isHole, POSITION_PATHS } from './feature-type.ts';
import type { FeatureType } from './feature-type.ts';
import type { TypedFeature } from './feature.ts';
import { HOLE_MODES, RADIUS_AND_DIAMETER, sizesOfMode } from './types/hole-modes.ts';

function attributePath(type: FeatureType, written: string): string {
  const { name, attributes, attributeAliases = {} } = type;
  const paths = [...attributes.map(({ path }) => path), 'Activity', ...(isHole(type) ? ['Radius', ...HOLE_MODES] : [])];
  const names = [...paths.map((path) => [path, path] as const), ...Object.entries(attributeAliases)];
  const path = names.find(([own]) => own.toLowerCase() === written.toLowerCase())?.[1];
  if (path !== undefined) return path;
  const hint = didYouMean(closest(written, paths)) || ` It has ${listed(paths, 20)}.`;
  throw new KnurlError('unknown-name', `${name} has no attribute ${quoted(written)}.${hint}`);
}

/** Replaces a hole's radius and modes by the sizes that they stand for. */
function spellOut(hole: TypedFeature, values: Map<string, ValueInput>, display: DisplayOptions): void {
  const radius = values.get('Radius');
  if (radius !== undefined) {
    if (values.has('Diameter')) throw new KnurlError('type', RADIUS_AND_DIAMETER);
    values.set('Diameter', 2 * readNumber(radius, LENGTH, display).value).delete('Radius');
  }
  for (const mode of HOLE_MODES.filter((own) => values.has(own))) {
    const sizes = sizesOfMode(hole, mode, String(values.get(mode)), (path) => values.has(path));
    for (const [path, value] of sizes) values.set(path, value);
    values.delete(mode);
  }
}

/** What a command gives a feature, by the paths of its parameters. `at` gives the three of the position. */
export function givenValues(
  feature: TypedFeature,
  { attributes, at }: { attributes: Record<string, ValueInput>; at?: readonly ValueInput[] },
  display: DisplayOptions,
): Map<string, ValueInput> {
  const { type } = feature;
  const values = new Map([
    ...(at?.map((length, i) => [attributePath(type, POSITION_PATHS[i]!), length] as const) ?? []),
    ...Object.entries(attributes).map(([written, value]) => [attributePath(type, written), value] as const),
  ]);
  if (isHole(type)) spellOut(feature, values, display);
  return values;
}
