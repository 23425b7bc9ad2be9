/** Works out a joint's two ends from a point and an axis, or from what was picked. */
import { z } from 'zod';
import { pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { direction } from '../../geometry/inputs.ts';
import { carry, compose, inverse, turn } from '../../geometry/pose.ts';
import type { Pose } from '../../geometry/pose.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { across, cross, dot, minus, norm, ORIGIN, plus, rotated, times, unit, Z } from '../../geometry/vector.ts';
import { stagesOf } from '../../numeric/kinematics/pairs.ts';
import { point3Input, readPoint, vectorInput } from '../coordinates.ts';
import { kindPicked, pickerOn, pickFields } from '../picks.ts';
import type { Component } from '../product/component.ts';
import { alongside, anchorOn, frameAt, idsOf, solidsIn } from './joint-end.ts';
import type { Anchor, JointEnd, JointPick } from './joint-end.ts';
import type { Joint } from './joint.ts';

/** `body` is its path from the component, such as `PartBody` or `Wheel.1\PartBody`. A point is in its part's axes. */
const jointPickInput = z.strictObject({ body: pathField.optional(), ...pickFields });

export const placeFields = {
  /** In the product's axes, as the components lie now. */
  origin: point3Input.optional(),
  axis: vectorInput.optional(),
  /** The other pin of a universal joint's cross. */
  secondAxis: vectorInput.optional(),
  /** On the first component and on the second. With both, the two are brought together. */
  picks: z.tuple([jointPickInput.nullable(), jointPickInput.nullable()]).optional(),
  /** Turns the second component over, or with one pick reverses the axis. */
  flip: z.boolean().optional(),
};

type Place = z.infer<z.ZodObject<typeof placeFields>>;

export interface PlacedEnd {
  readonly end: JointEnd;
  readonly origin: Point3;
}

/** In the product's axes. */
interface Picked extends Anchor {
  readonly pick: Omit<JointPick, 'offset'>;
}

const IN_LINE = 1e-8;

function readPick({ host }: Transaction, component: Component, given: z.infer<typeof jointPickInput>): Picked {
  const kind = kindPicked(given);
  const placed = solidsIn(host, component).find(
    ({ components, body }) => !given.body || given.body === [...components, body].map(({ name }) => name).join('\\'),
  );
  if (!placed) throw new KnurlError('unknown-name', `${component.name} has no solid ${given.body ?? 'to pick on'}.`);
  const element = { kind, name: pickerOn(() => placed.solid, host.options)(kind, given[kind]!) };
  const anchor = anchorOn({ solid: placed.solid, pose: compose(component.pose, placed.pose) }, element);
  return { ...anchor, pick: { of: idsOf(placed), ...element } };
}

/** The sense of a round or straight element is arbitrary, so it is taken towards +X, +Y or +Z. */
function forwards({ axis, isFlat }: Anchor): Point3 | undefined {
  return axis && !isFlat
    ? times(axis, Math.sign(axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) + 1e-9 ? b : a))))
    : axis;
}

/** The pins of a cross meet where their axes come nearest. */
function crossOf(first: Pose, pin: Point3, on: Point3): [Pose, Pose] {
  const normal = cross(first.z, pin);
  if (norm(normal) < 1e-6) throw new KnurlError('geometry', 'The two pins of a universal joint must not be parallel.');
  const reach = (other: Point3) => dot(cross(minus(on, first.origin), other), normal) / dot(normal, normal);
  return [
    frameAt(plus(first.origin, times(first.z, reach(pin))), first.z, pin),
    frameAt(plus(on, times(pin, reach(first.z))), unit(across(first.z, pin)), pin),
  ];
}

/** What already lies on the joint's axis stays. Anything else meets it by the least turn, flat faces face to face. */
function meeting(joint: Joint, frame: Pose, first: Anchor, second: Anchor, flip: boolean): Pose {
  const given = second.axis ?? frame.z;
  const natural = first.isFlat && second.isFlat ? times(given, -1) : alongside(given, frame.z);
  const axis = flip ? times(natural, -1) : natural;
  const [gap, tilt] = [minus(second.origin, frame.origin), cross(frame.z, axis)];
  const away =
    joint.type === 'Planar' ? Math.abs(dot(gap, axis)) : norm(joint.type === 'Spherical' ? gap : across(gap, axis));
  if (norm(minus(axis, frame.z)) < IN_LINE && away < IN_LINE) return frame;
  const x = norm(tilt) < IN_LINE ? frame.x : rotated(frame.x, unit(tilt), Math.atan2(norm(tilt), dot(frame.z, axis)));
  return frameAt(second.origin, axis, x);
}

/** The frames are such that the joint keeps its present coordinates. */
function framesOf(
  { host }: Transaction,
  joint: Joint,
  place: Place,
  [first, second]: readonly (Picked | undefined)[],
): [Pose, Pose] {
  const values = joint.coordinates.map(({ value }) => value as number);
  const motion = stagesOf(joint.form.pair!, values).at(-1)!;
  const lead = first ?? second;
  const needsAxis = joint.type !== 'Rigid' && joint.type !== 'Spherical';
  if (lead && (place.origin ?? place.axis ?? place.secondAxis))
    throw new KnurlError('bad-command', 'Give either "picks", or "origin" and "axis".');
  if (needsAxis && [first, second].some((own) => own && !own.axis))
    throw new KnurlError('geometry', `A ${joint.type} joint needs an axis: pick something round, straight or flat.`);
  if (!lead && ((needsAxis && !place.axis) || (!place.origin && !['Rigid', 'Prismatic'].includes(joint.type))))
    throw new KnurlError(
      'bad-command',
      `A ${joint.type} joint needs "origin"${needsAxis ? ' and "axis"' : ''}, or "picks".`,
    );

  const axis = (lead && forwards(lead)) ?? direction(place.axis ?? Z, 'axis');
  const origin = lead?.origin ?? readPoint(place.origin ?? ORIGIN, host.options);
  const pin = place.secondAxis && direction(place.secondAxis, 'second axis');
  if (pin && Math.abs(dot(pin, axis)) > 1e-3)
    throw new KnurlError('geometry', 'The two pins of a universal joint must be square to each other.');
  const [angle = 0, secondAngle = 0] = values;
  const sense = place.flip && !(first && second) ? times(axis, -1) : axis;
  const frame = frameAt(origin, sense, pin && rotated(pin, sense, -angle));
  if (joint.type === 'Universal' && lead) {
    if (!first || !second)
      throw new KnurlError('bad-command', 'A universal joint needs a pin picked on each component.');
    const [onFirst, onSecond] = crossOf(frame, forwards(second)!, second.origin);
    return [
      frameAt(onFirst.origin, onFirst.z, rotated(onFirst.x, onFirst.z, -angle)),
      frameAt(onSecond.origin, rotated(onSecond.z, onSecond.x, secondAngle), onSecond.x),
    ];
  }
  if (!first && second) return [compose(frame, inverse(motion)), frame];
  const moved = compose(frame, motion);
  return [frame, first && second ? meeting(joint, moved, first, second, place.flip ?? false) : moved];
}

export function placeEnds(
  transaction: Transaction,
  joint: Joint,
  components: readonly Component[],
  place: Place,
): PlacedEnd[] {
  const picked = components.map((component, side) => {
    const given = place.picks?.[side];
    return given ? readPick(transaction, component, given) : undefined;
  });
  const tidy = (vector: Point3) => vector.map((own) => Number(own.toFixed(14)) + 0) as unknown as Point3;
  return framesOf(transaction, joint, place, picked).map((frame, side) => {
    const [component, own] = [components[side]!, picked[side]];
    const back = inverse(component.pose);
    const [axis, zero] = joint.type === 'Universal' && side === 1 ? [frame.x, frame.z] : [frame.z, frame.x];
    const pick = own && { ...own.pick, offset: tidy(turn(back, minus(frame.origin, own.origin))) };
    return {
      end: { component, axis: tidy(turn(back, axis)), zero: tidy(turn(back, zero)), pick },
      origin: tidy(carry(back, frame.origin)),
    };
  });
}
