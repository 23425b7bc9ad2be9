import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { quoted } from '../errors/suggestion.ts';
import { typeNamed } from '../knowledge/script/formal-inputs.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import type { Output } from '../language/entry.ts';
import { requireNumber, sharedType } from '../language/run/dynamic.ts';
import { equalValues, indexIn, kept, supports, valueOf } from '../language/run/values.ts';
import { ANY } from '../language/types.ts';
import type { Type } from '../language/types.ts';
import { boxed, isEntity } from '../units/value.ts';
import type { Value } from '../units/value.ts';
import { showing } from './family.ts';
import type { KnurlFamily, KnurlFunction } from './family.ts';

const OPERATIONS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['min', (a, b) => Math.min(a, b)],
  ['max', (a, b) => Math.max(a, b)],
]);

/** Empty text stands for any type. */
export function wantedType(run: ScriptRun, name: string): Type {
  return name.trim() === '' ? ANY : typeNamed(run.dictionary, name);
}

/** Tells the items that are of a type and meet a condition about `x`. Either may be empty. */
export function matcher(run: ScriptRun, typeName: string, condition = ''): (item: Value) => boolean {
  const type = wantedType(run, typeName);
  const holds = condition.trim() === '' ? undefined : run.embedded('condition', type, condition);
  return (item) => supports(run.dictionary, item, type) && (!holds || holds(item) === true);
}

function combine(run: ScriptRun, operation: string, values: readonly Value[], user: string): Value {
  const operate = OPERATIONS.get(operation.trim().toLowerCase());
  if (!operate) throw new KnurlError('runtime', `${quoted(operation)} is not an operation: write "+", "min" or "max".`);
  const numbers = values.map((value) => requireNumber(run, valueOf(run, value), user));
  if (numbers.length === 0 && operate !== OPERATIONS.get('+')) {
    throw new KnurlError('runtime', `There are no items, so they have no ${operation}.`);
  }
  const result = numbers.length === 0 ? 0 : numbers.map(({ value }) => value).reduce(operate);
  if (!Number.isFinite(result)) throw new KnurlError('runtime', 'The result is too large to be a number.');
  return boxed(result, sharedType(numbers.map(({ type }) => type)));
}

function place(run: ScriptRun, items: Value[], item: Value, position: number, replaces: number): void {
  enforceLimit('listItems', items.length + 1);
  items.splice(indexIn(items, position, 1), replaces, kept(run, item));
}

/** Two parameters are told apart even when their values are equal. */
function positionOf(run: ScriptRun, items: readonly Value[], wanted: Value, from = 1): number {
  const same = (item: Value) => (isEntity(item) && isEntity(wanted) ? item === wanted : equalValues(run, item, wanted));
  return items.findIndex((item, i) => i + 1 >= from && same(item)) + 1;
}

function changing(
  signature: string,
  help: string,
  [call, prints]: [string, string],
  run: KnurlFunction['run'],
): KnurlFunction {
  const script = `let L = List("a", "b", "c")\nL.${call}\nMessage("#", L)`;
  return { signature, help, example: { script, prints }, changes: 'list', run };
}

export const lists: KnurlFamily = {
  name: 'Lists',
  functions: [
    {
      signature: 'List(item?: ObjectType, ...): List',
      help: 'A list of values or objects. A parameter in it stays that parameter, and follows its changes.',
      example: showing('List(1, 2mm, PartBody)', '(1, 2mm, PartBody)'),
      run: (_, ...items: Value[]) => items,
    },
    {
      signature: 'Copy(list: List): List',
      help: 'A list with the same items.',
      example: showing('Copy(List(1, 2))', '(1, 2)'),
      run: (run, items: Value[]) => kept(run, items),
    },
    {
      signature: 'List.Size(): Integer',
      help: 'The number of items.',
      example: showing('List(4, 5, 6).Size()', '3'),
      run: (_, items: Value[]) => items.length,
    },
    {
      signature: 'List.GetItem(position: Integer): UndefinedType',
      help: 'The item at a position, counted from 1. list[position] is the same.',
      example: showing('List(4, 5, 6).GetItem(2)', '5'),
      run: (_, items: Value[], position: number) => items[indexIn(items, position)]!,
    },
    {
      signature: 'List.IndexOf(item: ObjectType, from?: Integer): Integer',
      help: 'The first position of an item, at or after from, or 0 if it is not there.',
      example: showing('List("a", "b", "a").IndexOf("a", 2)', '3'),
      run: (run, items: Value[], item: Value, from?: number) => positionOf(run, items, item, from),
    },
    {
      signature: 'List.Contains(item: ObjectType): Boolean',
      help: 'Whether an item is in the list.',
      example: showing('List(6mm, 8mm).Contains(8mm)', 'true'),
      run: (run, items: Value[], item: Value) => positionOf(run, items, item) > 0,
    },
    {
      signature: 'List.Sum(): Literal',
      help: 'The sum of the items, with their unit.',
      example: showing('List(2mm, 3mm).Sum()', '5mm'),
      run: (run, items: Value[]) => combine(run, '+', items, 'Sum'),
    },
    changing(
      'List.Append(item: ObjectType)',
      'Adds an item at the end.',
      ['Append("d")', '(a, b, c, d)'],
      (run, items: Value[], item: Value) => place(run, items, item, items.length + 1, 0),
    ),
    changing(
      'List.InsertItem(item: ObjectType, position: Integer)',
      'Adds an item at a position, and moves the later ones along.',
      ['InsertItem("x", 2)', '(a, x, b, c)'],
      (run, items: Value[], item: Value, position: number) => place(run, items, item, position, 0),
    ),
    changing(
      'List.SetItem(item: ObjectType, position: Integer)',
      'Replaces the item at a position.',
      ['SetItem("x", 2)', '(a, x, c)'],
      (run, items: Value[], item: Value, position: number) => place(run, items, item, position, 1),
    ),
    changing(
      'List.AddItem(item: ObjectType, position: Integer)',
      'With position 0, adds an item at the end. Otherwise replaces the item there.',
      ['AddItem("d", 0)', '(a, b, c, d)'],
      (run, items: Value[], item: Value, position: number) => place(run, items, item, position || items.length + 1, 1),
    ),
    changing(
      'List.RemoveItem(position: Integer)',
      'Removes the item at a position.',
      ['RemoveItem(1)', '(b, c)'],
      (_, items: Value[], position: number) => void items.splice(indexIn(items, position), 1),
    ),
    changing(
      'List.RemoveAll()',
      'Empties the list.',
      ['RemoveAll()', '()'],
      (_, items: Value[]) => void (items.length = 0),
    ),
    changing(
      'List.ReorderItem(from: Integer, to: Integer): UndefinedType',
      'Moves an item to another position, and gives it.',
      ['ReorderItem(3, 1)', '(c, a, b)'],
      (_, items: Value[], from: number, to: number) => {
        const target = indexIn(items, to);
        items.splice(target, 0, ...items.splice(indexIn(items, from), 1));
        return items[target]!;
      },
    ),
    {
      signature: 'List.Filter(type: String, condition: String): List',
      help: 'The items of a type for which a condition about x holds. Either text may be empty.',
      example: showing('List(4mm, 9mm, "a").Filter("Length", "x > 5mm")', '(9mm)'),
      embeds: { type: 0, script: 1, as: 'condition' },
      outside: true,
      run: (run, items: Value[], type: string, condition: string) => items.filter(matcher(run, type, condition)),
    },
    {
      signature: 'List.Compute(operation: String, type: String, expression: String, result: out UndefinedType)',
      help: 'Works out an expression about x for each item of a type, and combines the values with "+", "min" or "max".',
      example: {
        script:
          'let total(Length)\nPartBody.Query("Hole", "").Compute("+", "Hole", "x.Diameter", total)\nMessage("#", total)',
        prints: '25mm',
      },
      embeds: { type: 1, script: 2, as: 'value' },
      outside: true,
      run(run, items: Value[], operation: string, type: string, expression: string, result: Output) {
        const valueFor = run.embedded('value', wantedType(run, type), expression.trim() || 'x');
        result.set(combine(run, operation, items.filter(matcher(run, type)).map(valueFor), 'Compute'));
      },
    },
    {
      signature: 'List.Apply(type: String, statements: String)',
      help: 'Runs statements about x for each item of a type.',
      example: {
        script: 'PartBody.Query("", "").Apply("Hole", "x.Diameter = 30mm")\nMessage("#", PartBody\\Hole.1\\Diameter)',
        prints: '30mm',
      },
      embeds: { type: 0, script: 1, as: 'statements' },
      changes: 'document',
      run: (run, items: Value[], type: string, statements: string) =>
        items.filter(matcher(run, type)).forEach(run.embedded('statements', wantedType(run, type), statements)),
    },
  ],
};
