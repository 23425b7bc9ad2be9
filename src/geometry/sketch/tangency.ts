import { type CurveItem, type Item, type Layout, lengthOf, type Segment, type Spot, valueAt } from './layout.ts';
import { angleOf, nearestAngle, type Rule, sideOfLine } from './rule.ts';

const spotsOf = (items: readonly Item[]) => items.flatMap((item) => (item.kind === 'point' ? item.spot : []));

/** A point that the sketch holds on both curves. */
function jointOf(layout: Layout, a: CurveItem, b: CurveItem): Spot | undefined {
  const pairs = layout.sketch.constraints
    .filter(({ kind }) => kind === 'coincident')
    .map(({ id, of }) => of.map((element) => layout.item(element, id)));
  const spotsOn = (curve: CurveItem) => {
    const spots = new Set([...(curve.ends ?? []), ...pairs.filter((pair) => pair.includes(curve)).flatMap(spotsOf)]);
    // The set grows while it is walked, which follows chains of coincidences.
    for (const spot of spots) {
      for (const pair of pairs.map(spotsOf)) if (pair.includes(spot)) pair.forEach((other) => spots.add(other));
    }
    return spots;
  };
  const onFirst = spotsOn(a);
  return [...spotsOn(b)].find((spot) => onFirst.has(spot));
}

/**
 * At a joint, tangency is an angle to the radius there. Stated as a distance it would be a double root, which the
 * solver approaches slowly and takes for a redundancy.
 */
export function tangency(layout: Layout, a?: Item, b?: Item): Omit<Rule, 'id'> | undefined {
  if (a?.kind === 'line' && b?.kind === 'round') return tangency(layout, b, a);
  if (a?.kind !== 'round' || !b || b.kind === 'point') return undefined;
  const { drawn } = layout;
  const joint = jointOf(layout, a, b);
  if (joint !== undefined) {
    const radius: Segment = [joint, a.center];
    const [other, base]: [Segment, number] = b.kind === 'line' ? [b.ends, Math.PI / 2] : [[joint, b.center], 0];
    return { write: (e) => e.angle(radius, other, nearestAngle(angleOf(drawn, radius, other), base, Math.PI)) };
  }
  if (b.kind === 'line') {
    return { write: (e) => e.offLine(a.center, b.ends, a.radius), keepsSide: sideOfLine(drawn, a.center, b.ends) };
  }
  const inside = lengthOf(drawn, [a.center, b.center]) < Math.max(valueAt(drawn, a.radius), valueAt(drawn, b.radius));
  return { write: (e) => e.touch(a, b, inside) };
}
