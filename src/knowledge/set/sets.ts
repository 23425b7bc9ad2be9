import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { ParameterSet, RelationSet } from '../../model/containers.ts';
import { parameterHolderAt } from '../parameter/commands.ts';
import { relationSetAt } from '../script/relation.ts';

export const setKinds = [
  defineKind('parameter-set', {}, { create: (document, name) => new ParameterSet(document, name), save: () => ({}) }),
  defineKind('relation-set', {}, { create: (document, name) => new RelationSet(document, name), save: () => ({}) }),
];

export const setCommands = [
  defineCommand(
    'set.create',
    { kind: z.enum(['parameters', 'relations']), name: z.string(), under: pathField.optional() },
    ({ kind, name, under }, transaction) => {
      const { tree, document } = transaction;
      const set =
        kind === 'parameters'
          ? tree.insert(new ParameterSet(document, name), parameterHolderAt(transaction, under))
          : tree.insert(new RelationSet(document, name), relationSetAt(transaction, under));
      return { path: set.path };
    },
    { label: ({ name }) => `Add set ${name}` },
  ),
] as const;
