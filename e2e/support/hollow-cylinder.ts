export const RADIUS = String.raw`PartBody\Sketch.1\Radius.3\Radius`;
export const PAD = String.raw`PartBody\Pad.1`;
export const FIRST_LIMIT = String.raw`PartBody\Pad.1\FirstLimit\Length`;
export const SECOND_LIMIT = String.raw`PartBody\Pad.1\SecondLimit\Length`;
export const HOLE = String.raw`PartBody\Hole.1`;
export const DIAMETER = String.raw`PartBody\Hole.1\Diameter`;

/** In mm and mm³. */
export function tubeVolume({ radius, bore, length }: Record<'radius' | 'bore' | 'length', number>) {
  return Math.PI * (radius ** 2 - (bore / 2) ** 2) * length;
}
