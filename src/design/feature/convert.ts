import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import { usersOf } from '../../engine/computation.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { relocate } from '../../model/structure.ts';
import type { Parameter } from '../../model/parameter.ts';
import { isHole } from './feature-type.ts';
import { TypedFeature } from './feature.ts';
import { featureTypeNamed } from './types/all-types.ts';

const HEAD_DIAMETER = /^Counter\w+Diameter$/;

/** The hole stays the same node, so that all that names it or stands on it goes on. */
export const convertHole = defineCommand(
  'feature.convert',
  { target: pathField, type: z.string() },
  (fields, transaction) => {
    const { journal, tree } = transaction;
    const [hole, type] = [transaction.nodeOf(fields.target, TypedFeature, 'a hole'), featureTypeNamed(fields.type)];
    if (!isHole(hole.type) || !isHole(type)) {
      throw new KnurlError('type', 'Only a hole can be converted, and only to another type of hole.');
    }
    if (type === hole.type) return;
    transaction.requireUnlocked(hole);
    const model = new TypedFeature(hole.document, hole.name, type);
    const dropped = hole.children.filter(({ builtIn, name }) => builtIn && !model.child(name));
    for (const parameter of dropped) {
      const users = [...usersOf(parameter), ...(parameter.driver ? [parameter.driver] : [])];
      if (users.length > 0)
        throw new KnurlError('in-use', `${parameter.path} is used by ${listed(users.map(({ path }) => path))}.`);
    }
    const [diameter, usual] = [hole, model].map((own) => Number((own.child('Diameter') as Parameter).value));
    const heads = model.children.filter(({ name }) => HEAD_DIAMETER.test(name) && !hole.child(name)) as Parameter[];
    tree.retype(hole, () => {
      journal.set(hole, 'type', type);
      for (const parameter of dropped) relocate(journal, parameter, undefined);
      for (const [position, parameter] of [...model.children].entries()) {
        if (hole.child(parameter.name)?.builtIn) continue;
        if (hole.child(parameter.name))
          throw new KnurlError('duplicate-name', `${hole.path} already has a ${parameter.name}.`);
        model.removeChild(parameter);
        relocate(journal, parameter, { parent: hole, position });
      }
    });
    transaction.rewire(hole);
    // The usual head of a wide hole would be narrower than the hole.
    for (const head of heads.filter(({ value }) => Number(value) <= diameter!))
      transaction.overwrite(head, (Number(head.value) * diameter!) / usual!);
  },
  { label: ({ target }) => `Convert ${lastName(target)}` },
);
