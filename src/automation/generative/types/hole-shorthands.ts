import type { TypedFeature } from '../../../design/feature/feature.ts';
import { HOLE_MODES, RADIUS_AND_DIAMETER, sizesOfMode } from '../../../design/feature/types/hole-modes.ts';
import { KnurlError } from '../../../errors/knurl-error.ts';
import type { Order } from '../order.ts';
import type { AttributeEntry } from './type-entry.ts';

export const HOLE_SHORTHANDS: readonly AttributeEntry[] = [
  { name: 'Radius', type: 'Length', help: 'Half the diameter.' },
  { name: 'HoleType', type: 'String', help: 'Its own type, such as "Simple".' },
  { name: 'LimitType', type: 'String', help: '"Blind" or "UpToLast".' },
  { name: 'BottomType', type: 'String', help: '"Flat" or "VBottom".' },
];

/** Sets the parameters that a hole's shorthands stand for. */
export function takeHoleShorthands(order: Order, hole: TypedFeature): void {
  const { valuation, reader, places } = order.generation;
  const radius = order.takeOne('Radius');
  if (radius) {
    if (order.has('Diameter')) places.fail(radius, 'type', RADIUS_AND_DIAMETER);
    const doubled = () => ['2 * (', ...reader.render(radius.expression, radius.frame), ')'];
    places.at(radius, () => valuation.give(hole.parameter('Diameter'), doubled(), radius.frame, radius));
  }
  for (const mode of HOLE_MODES) {
    const given = order.takeOne(mode);
    if (!given) continue;
    order.use(given, (meaning) => {
      if (!('word' in meaning)) throw new KnurlError('type', 'Give it as a word in quotes.');
      const sizes = sizesOfMode(hole, mode, meaning.word, (path) => order.has(path));
      for (const [path, value] of sizes) valuation.set(hole.parameter(path), value);
    });
  }
}
