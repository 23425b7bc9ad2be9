import { z } from 'zod';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { norm, ORIGIN } from '../../geometry/vector.ts';
import { Parameter } from '../../model/parameter.ts';
import { vectorInput } from '../coordinates.ts';
import { ELEMENT_KINDS } from '../picks.ts';
import { Component } from '../product/component.ts';
import { pathOf, referenceAt } from '../references.ts';
import { commandsOffered, JOINT_TYPES } from './joint-types.ts';
import { Joint } from './joint.ts';
import { Mechanism } from './mechanism.ts';

const unitField = vectorInput.refine((own) => Math.abs(norm(own) - 1) < 1e-9, 'must have a length of 1');

const endField = z.strictObject({
  component: z.string().nullable(),
  axis: unitField,
  zero: unitField,
  pick: z
    .strictObject({
      of: z.array(z.string()).min(1),
      kind: z.enum(ELEMENT_KINDS),
      name: z.string(),
      offset: vectorInput.optional(),
    })
    .optional(),
});

const copied = ([x, y, z]: Point3): [number, number, number] => [x, y, z];

function requireThat(holds: boolean, complaint: string): void {
  if (!holds) throw new KnurlError('bad-file', complaint);
}

const mechanismKind = defineKind(
  'mechanism',
  { fixed: z.string().nullable(), approach: z.array(z.number()).optional() },
  {
    create: (document, name) => new Mechanism(document, name),
    resolve(mechanism, { fixed, approach }) {
      enforceLimit('joints', mechanism.joints.length);
      mechanism.fixed = referenceAt(mechanism.document, fixed, Component, 'a component');
      mechanism.approach = approach;
    },
    save: ({ fixed, approach }) => ({ fixed: pathOf(fixed), approach: approach && [...approach] }),
  },
);

const jointKind = defineKind(
  'joint',
  {
    type: z.enum(JOINT_TYPES),
    ends: z.array(endField).length(2).optional(),
    couples: z
      .array(z.strictObject({ joint: z.string().nullable(), start: z.number() }))
      .length(2)
      .optional(),
    commands: z.record(z.string(), z.string()).optional(),
  },
  {
    create: (document, name, { type }) => new Joint(document, name, type),
    resolve(joint, { ends = [], couples = [], commands = {} }) {
      const { document, form, type, parent } = joint;
      requireThat(parent instanceof Mechanism, 'A joint must stand in a mechanism.');
      const [wanted, unwanted] = form.pair ? [ends, couples] : [couples, ends];
      requireThat(wanted.length > unwanted.length, `A ${type} joint has "${form.pair ? 'ends' : 'couples'}" alone.`);
      joint.ends = ends.map(({ component, pick, ...own }) => ({
        component: referenceAt(document, component, Component, 'a component'),
        ...own,
        pick: pick && { of: pick.of, kind: pick.kind, name: pick.name, offset: pick.offset ?? ORIGIN },
      }));
      const [first, second] = joint.ends.map(({ component }) => component);
      requireThat(!first || first !== second, 'Its two components must differ.');
      joint.coupled = couples.map(({ joint: path, start }, i) => {
        const other = referenceAt(document, path, Joint, 'a joint');
        const fits = !other || (other.parent === parent && commandsOffered(other.type).includes(form.ties![i]!));
        requireThat(fits, `${path} cannot be coupled by a ${type} joint here.`);
        return { joint: other, start };
      });
      joint.commanded = new Map(
        Object.entries(commands).map(([name, path]) => {
          const command = referenceAt(document, path, Parameter, 'a parameter');
          const fits = commandsOffered(type).includes(name) && joint.child(name)!.valueType === command.valueType;
          requireThat(fits, `${path} cannot be the ${name} command of a ${type} joint.`);
          return [name, command];
        }),
      );
    },
    save({ type, form, ends, coupled, commands }) {
      const kept = commands.filter(({ command }) => !command.settings.volatile);
      const savedEnds = ends.map(({ component, axis, zero, pick }) => ({
        component: pathOf(component),
        axis: copied(axis),
        zero: copied(zero),
        pick: pick && { ...pick, of: [...pick.of], offset: norm(pick.offset) > 0 ? copied(pick.offset) : undefined },
      }));
      const paths = kept.map(({ coordinate, command }) => [coordinate.name, command.path] as const);
      return {
        type,
        ...(form.pair
          ? { ends: savedEnds }
          : { couples: coupled.map((own) => ({ ...own, joint: pathOf(own.joint) })) }),
        commands: paths.length > 0 ? Object.fromEntries(paths) : undefined,
      };
    },
  },
);

export const mechanismKinds = [mechanismKind, jointKind];
