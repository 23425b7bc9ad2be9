import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import { deleteNodes } from '../../knowledge/node/delete.ts';
import { requireVariableNames } from '../../knowledge/script/formal-inputs.ts';
import { addRelation, relationSetAt } from '../../knowledge/script/relation.ts';
import { Parameter } from '../../model/parameter.ts';
import { LIST } from '../../units/value.ts';
import { KnowledgePattern } from './knowledge-pattern.ts';

const listsField = z.array(z.string());

export const knowledgePatternCommands = [
  defineCommand(
    'knowledgePattern.create',
    { name: z.string(), lists: listsField.default([]), body: z.string(), under: pathField.optional() },
    ({ name, lists, body, under }, transaction) => {
      const { document, tree } = transaction;
      // Its text may name its own lists, so those come first.
      const pattern = new KnowledgePattern(document, name, '', lists).bind(transaction.host);
      const result = addRelation(transaction, pattern, relationSetAt(transaction, under));
      for (const list of lists) tree.insert(new Parameter(document, list, LIST), pattern);
      pattern.redefine(transaction, body);
      return result;
    },
    { label: ({ name }) => `Add knowledge pattern ${name}` },
  ),

  defineCommand(
    'knowledgePattern.edit',
    { target: pathField, lists: listsField.optional(), body: z.string().optional() },
    ({ target, lists, body }, transaction) => {
      const pattern = transaction.nodeOf(target, KnowledgePattern, 'a knowledge pattern');
      const { listNames: before, document } = pattern;
      const names = lists ?? before;
      requireVariableNames(names);
      for (const name of names)
        if (!pattern.child(name)) transaction.tree.insert(new Parameter(document, name, LIST), pattern);
      transaction.journal.set(pattern, 'listNames', names);
      pattern.redefine(transaction, body);
      const dropped = before.flatMap((name) => (names.includes(name) ? [] : (pattern.child(name) ?? [])));
      if (dropped.length > 0) deleteNodes(transaction, dropped, false);
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),
] as const;
