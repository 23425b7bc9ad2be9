import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import { drivenError } from '../../engine/graph.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { addFormula } from '../../knowledge/formula/formula.ts';
import { addRelation } from '../../knowledge/script/relation.ts';
import { writePath } from '../../language/write-path.ts';
import { numberedName } from '../../model/names.ts';
import { followingLengths, showQuantity } from '../../units/show.ts';
import { pathOf } from '../references.ts';
import { Shape } from '../shape.ts';
import { requireUpToDate } from '../solid-shape.ts';
import { itemsField, Measure, quantitiesField } from './measure.ts';
import { QUANTITIES, quantitiesIn, takeReading, typeOfQuantity } from './reading.ts';
import type { QuantityName } from './reading.ts';
import { readTarget, sourcesOf, writeTarget } from './target.ts';
import type { Target } from './target.ts';

const linkField = z.strictObject({
  parameter: pathField,
  quantity: z.enum(QUANTITIES).optional(),
  invert: z.boolean().optional(),
});

const readItems = ({ document, host }: Transaction, items: z.infer<typeof itemsField>) =>
  items.map((item) => readTarget(document, item, host));

function report({ host, document }: Transaction, items: readonly Target[]) {
  for (const source of sourcesOf(items)) if (source instanceof Shape) requireUpToDate(source);
  const reading = takeReading(host, document, items);
  return {
    items: items.map((item) => writeTarget(item, pathOf)),
    form: reading.form,
    points: structuredClone(reading.points),
    quantities: quantitiesIn(reading).map((name) => {
      const [value, type] = [reading.values[name]!, typeOfQuantity(name)];
      return { name, type: type.name, value, text: showQuantity(value, type, followingLengths(host.options)) };
    }),
  };
}

/** Gives the quantities to keep: those wanted, or else all that these items have. */
function available({ host, document }: Transaction, items: readonly Target[], wanted?: readonly QuantityName[]) {
  const found = quantitiesIn(takeReading(host, document, items));
  const missing = wanted?.find((name) => !found.includes(name));
  if (missing) throw new KnurlError('geometry', `There is no ${missing} to measure here, only ${listed(found, 12)}.`);
  return wanted ?? found;
}

/** Without a `quantity`, the first one of the parameter's type. */
function link(
  transaction: Transaction,
  measure: Measure,
  { parameter: path, quantity, invert }: z.infer<typeof linkField>,
) {
  const parameter = transaction.parameter(path);
  if (parameter.driver) throw drivenError(parameter, parameter.driver);
  const results = [...measure.results.values()];
  const result = results.find(
    ({ name, valueType }) => valueType === parameter.valueType && name === (quantity ?? name),
  );
  if (!result) {
    const gives = listed(
      results.map(({ name }) => name),
      12,
    );
    throw new KnurlError(
      'type',
      `${parameter.path} needs a ${quantity ?? 'value'} of type ${parameter.valueType.name}, but the measure gives ${gives}.`,
    );
  }
  addFormula(transaction, parameter, `${invert ? '-' : ''}${writePath(result.path)}`, transaction.document.relations);
}

const measureAt = (transaction: Transaction, path: string) => transaction.nodeOf(path, Measure, 'a measure');

export const measureCommands = [
  defineCommand('measure.take', { items: itemsField }, ({ items }, transaction) =>
    report(transaction, readItems(transaction, items)),
  ),

  defineCommand(
    'measure.create',
    {
      name: z.string().optional(),
      items: itemsField,
      quantities: quantitiesField.optional(),
      drives: linkField.optional(),
    },
    ({ name, items: given, quantities, drives }, transaction) => {
      const { document } = transaction;
      const items = readItems(transaction, given);
      const stem = items.length > 1 ? 'MeasureBetween' : 'MeasureItem';
      const measure = new Measure(
        document,
        name ?? numberedName(document, stem),
        available(transaction, items, quantities),
      );
      measure.items = items;
      addRelation(transaction, measure, document);
      if (drives) link(transaction, measure, drives);
      return { path: measure.path, parameters: [...measure.results.values()].map(({ path }) => path) };
    },
    { label: ({ name }) => `Add measure ${name ?? ''}`.trim() },
  ),

  defineCommand('measure.read', { target: pathField }, ({ target }, transaction) => {
    const { items, results } = measureAt(transaction, target);
    return {
      items: items.map((item) => writeTarget(item, pathOf)),
      parameters: [...results.values()].map(({ path }) => path),
    };
  }),

  defineCommand(
    'measure.edit',
    { target: pathField, items: itemsField.optional(), drives: linkField.optional() },
    ({ target, items: given, drives }, transaction) => {
      const measure = measureAt(transaction, target);
      if (given) {
        transaction.requireUnlocked(measure);
        const items = readItems(transaction, given);
        available(transaction, items, [...measure.results.keys()]);
        transaction.journal.set(measure, 'items', items);
        transaction.rewire(measure);
      }
      if (drives) link(transaction, measure, drives);
      return { path: measure.path };
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),
] as const;
