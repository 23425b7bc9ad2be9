import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { deleteNodes } from '../../knowledge/node/delete.ts';
import { enterValue } from '../../knowledge/parameter/values.ts';
import { numberedName } from '../../model/names.ts';
import { Parameter } from '../../model/parameter.ts';
import { numberInput } from '../../model/typed-value.ts';
import type { Component } from '../product/component.ts';
import { alive } from '../references.ts';
import { componentAt, mechanismAt } from './commands.ts';
import { commandsOffered, JOINT_TYPES } from './joint-types.ts';
import { Joint } from './joint.ts';
import type { Coupled } from './joint.ts';
import type { Mechanism } from './mechanism.ts';
import { placeEnds, placeFields } from './place-joint.ts';

const twoPaths = z.tuple([pathField, pathField]);

const jointFields = {
  between: twoPaths.optional(),
  ...placeFields,
  /** The joints that a gear, rack or cable ties, where `between` does not tell them. */
  joints: twoPaths.optional(),
  /** The coordinates that commands drive. */
  command: z.union([z.string(), z.array(z.string())], 'must be a name such as "Angle", or several').optional(),
  pitch: numberInput.optional(),
  ratio: numberInput.optional(),
};

type JointFields = z.infer<z.ZodObject<typeof jointFields>>;

/** The joint that carries a component: one in which it is the second, or else any that it has. */
function carrierOf(mechanism: Mechanism, component: Component, coordinates: readonly string[]): Joint[] {
  const types = coordinates.map((name) => (name === 'Angle' ? 'Revolute' : 'Prismatic'));
  const all = mechanism.joints.filter(
    (own) => types.some((type) => type === own.type) && own.components.includes(component),
  );
  const carrying = all.filter(({ components }) => components[1] === component);
  const [only, ...others] = carrying.length > 0 ? carrying : all;
  if (only && others.length === 0) return [only];
  const wanted = [...new Set(types)].join(' or ');
  const why = only ? `several ${wanted} joints: choose with "joints"` : `no ${wanted} joint yet`;
  throw new KnurlError('bad-command', `${component.name} has ${why}.`);
}

function coupledFor(transaction: Transaction, mechanism: Mechanism, joint: Joint, fields: JointFields): Coupled[] {
  const ties = joint.form.ties!;
  const given =
    fields.joints?.map((path) => transaction.nodeOf(mechanism.child(path)?.path ?? path, Joint, 'a joint')) ??
    fields.between?.flatMap((path) => carrierOf(mechanism, componentAt(transaction, path), ties));
  if (!given) throw new KnurlError('bad-command', `A ${joint.type} joint needs "between" or "joints".`);
  if (given[0] === given[1]) throw new KnurlError('bad-command', `A ${joint.type} joint ties two different joints.`);
  const fits = (other: Joint, i: number) =>
    other.parent === mechanism && commandsOffered(other.type).includes(ties[i]!);
  // A rack and its pinion may be given in either order.
  const ordered = given.every(fits) ? given : given.toReversed();
  if (!ordered.every(fits))
    throw new KnurlError(
      'type',
      `A ${joint.type} joint ties the ${ties[0]} of one joint of ${mechanism.name} to the ${ties[1]} of another.`,
    );
  return ordered.map((other, i) => ({ joint: other, start: (other.child(ties[i]!) as Parameter).value as number }));
}

/** Gives a joint its ends, or the joints that it ties. */
function attach(transaction: Transaction, mechanism: Mechanism, joint: Joint, fields: JointFields): void {
  const { journal } = transaction;
  if (!joint.form.pair) return journal.set(joint, 'coupled', coupledFor(transaction, mechanism, joint, fields));
  const components =
    fields.between?.map((path) => componentAt(transaction, path)) ??
    joint.ends.map(({ component }) => alive(component, 'component'));
  if (new Set(components).size < 2)
    throw new KnurlError('bad-command', 'A joint is "between" two different components.');
  const placed = placeEnds(transaction, joint, components, fields);
  const ends = placed.map(({ end }) => end);
  journal.set(joint, 'ends', ends);
  // What was picked no longer drives the origins, or does from now on.
  if (joint.attached) transaction.rewire(joint);
  placed.forEach(({ origin, end }, side) =>
    joint.origins[side]!.forEach((parameter, i) => end.pick || transaction.assign(parameter, origin[i]!)),
  );
}

function setFactor(transaction: Transaction, { factor, type }: Joint, { pitch, ratio }: JointFields): void {
  for (const [name, value] of [
    ['Pitch', pitch],
    ['Ratio', ratio],
  ] as const) {
    if (value === undefined) continue;
    if (factor?.name !== name) throw new KnurlError('bad-command', `A ${type} joint has no ${name.toLowerCase()}.`);
    enterValue(transaction, factor, value);
  }
  if (factor?.value === 0 && !factor.driver)
    throw new KnurlError('bad-command', `A ${type} joint needs a "${factor.name.toLowerCase()}" other than 0.`);
}

/** A new command starts where its coordinate stands, so that nothing moves. */
function setCommands(transaction: Transaction, joint: Joint, names: readonly string[]): void {
  const { mechanism, document, type, commands } = joint;
  const offered = commandsOffered(type);
  const wrong = names.find((name) => !offered.includes(name));
  if (wrong !== undefined) {
    const choice = offered.length > 0 ? `only ${listed(offered)}` : 'nor any other';
    throw new KnurlError('bad-command', `A ${type} joint has no ${wrong} command, ${choice}.`);
  }
  const dropped = commands.filter(({ coordinate }) => !names.includes(coordinate.name)).map(({ command }) => command);
  if (dropped.length > 0) deleteNodes(transaction, dropped, false);
  for (const { name, valueType, value } of joint.coordinates) {
    if (!names.includes(name) || joint.commanded.get(name)?.attached) continue;
    const command = new Parameter(document, numberedName(mechanism, 'Command'), valueType, value);
    transaction.tree.insert(command, mechanism);
    transaction.journal.set(joint, 'commanded', new Map([...joint.commanded, [name, command]]));
  }
  mechanism.rearrange(transaction);
}

/** The command of a gear, rack or cable goes to the first of its joints that has such a coordinate. */
function addCommands(transaction: Transaction, joint: Joint, names: readonly string[]): string[] {
  return names.map((name) => {
    const owner = joint.coupled[joint.form.ties?.indexOf(name) ?? -1]?.joint ?? joint;
    setCommands(transaction, owner, [...owner.commands.map(({ coordinate }) => coordinate.name), name]);
    return owner.commanded.get(name)!.path;
  });
}

export const jointCommands = [
  defineCommand(
    'joint.create',
    { mechanism: pathField, type: z.enum(JOINT_TYPES), name: z.string().optional(), ...jointFields },
    ({ mechanism: path, type, name, ...fields }, transaction) => {
      const mechanism = mechanismAt(transaction, path);
      transaction.requireUnlocked(mechanism);
      const joint = new Joint(transaction.document, name ?? numberedName(mechanism, type), type);
      attach(transaction, mechanism, joint, fields);
      setFactor(transaction, joint, { ...fields, ratio: fields.ratio ?? (type === 'Cable' ? 1 : undefined) });
      transaction.tree.insert(joint, mechanism);
      // Components that the joint brings together do so before a command holds it.
      transaction.scheduler.settle();
      return { path: joint.path, commands: addCommands(transaction, joint, [fields.command ?? []].flat()) };
    },
    { label: ({ type }) => `Add ${type.toLowerCase()} joint` },
  ),

  defineCommand(
    'joint.edit',
    { target: pathField, ...jointFields },
    ({ target, command, pitch, ratio, ...place }, transaction) => {
      const joint = transaction.nodeOf(target, Joint, 'a joint');
      transaction.requireUnlocked(joint);
      if (Object.values(place).some((value) => value !== undefined)) {
        attach(transaction, joint.mechanism, joint, place);
        transaction.rewire(joint);
        joint.mechanism.rearrange(transaction);
      }
      setFactor(transaction, joint, { pitch, ratio });
      if (command !== undefined) setCommands(transaction, joint, [command].flat());
      return { commands: joint.commands.map((own) => own.command.path) };
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),
] as const;
