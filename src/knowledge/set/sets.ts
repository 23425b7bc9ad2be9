import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { ParameterSet, RelationSet } from '../../model/containers.ts';
import { addGeometricalSet, geometricalSetKind } from '../datum/geometrical-set.ts';
import { parameterHolderAt } from '../parameter/holder.ts';
import { relationSetAt } from '../script/relation.ts';

/** Where Knowledge Expert keeps for-all rules and checks. Here it may hold any relation. */
export class RuleSet extends RelationSet {
  override get kind(): string {
    return 'rule-set';
  }

  override get typeName(): string {
    return 'RuleSet';
  }
}

/** Holds rule sets. */
export class RuleBase extends RelationSet {
  override get kind(): string {
    return 'rule-base';
  }

  override get typeName(): string {
    return 'RuleBase';
  }
}

const RELATION_SETS = { relations: RelationSet, ruleSet: RuleSet, ruleBase: RuleBase };

export const setKinds = [
  geometricalSetKind,
  defineKind('rule-set', {}, { create: (document, name) => new RuleSet(document, name), save: () => ({}) }),
  defineKind('rule-base', {}, { create: (document, name) => new RuleBase(document, name), save: () => ({}) }),
  defineKind('parameter-set', {}, { create: (document, name) => new ParameterSet(document, name), save: () => ({}) }),
  defineKind('relation-set', {}, { create: (document, name) => new RelationSet(document, name), save: () => ({}) }),
];

export const setCommands = [
  defineCommand(
    'set.create',
    {
      kind: z.enum(['parameters', 'relations', 'ruleBase', 'ruleSet', 'geometry']),
      name: z.string(),
      under: pathField.optional(),
    },
    ({ kind, name, under }, transaction) => {
      const { tree, document } = transaction;
      if (kind === 'geometry')
        return {
          path: addGeometricalSet(transaction, under === undefined ? document : transaction.node(under), name).path,
        };
      const set =
        kind === 'parameters'
          ? tree.insert(new ParameterSet(document, name), parameterHolderAt(transaction, under))
          : tree.insert(new RELATION_SETS[kind](document, name), relationSetAt(transaction, under));
      return { path: set.path };
    },
    { label: ({ name }) => `Add set ${name}` },
  ),
] as const;
