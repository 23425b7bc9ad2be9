import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Computation } from '../engine/computation.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { Parameter } from '../model/parameter.ts';
import { Desk } from './fixtures/desk.ts';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'a b', 'E', 'x', 'a.1', 'Length'];
const index = fc.nat(40);

/** A step names nodes by their position among those that exist when its turn comes. */
const step = fc.record({
  op: fc.constantFrom(
    ...['parameter', 'parameter', 'set', 'set', 'set', 'formula', 'formula', 'formula', 'rule', 'check', 'body'],
    ...['rename', 'delete', 'force', 'toggle', 'move', 'undo', 'undo', 'redo', 'query', 'list', 'switch', 'paste'],
  ),
  picks: fc.tuple(index, index, index, index),
  value: fc.integer({ min: -2, max: 3 }),
});

const pick = (items, position) => items[position % items.length];
const nodesOf = (desk) => desk.session.activeDocument.subtree();
const numbersOf = (desk) => nodesOf(desk).filter((node) => node.valueType?.kind === 'number');
const relationsOf = (desk) => nodesOf(desk).filter((node) => node instanceof Computation && node.counted);

async function commandFor(desk, { op, picks: [i, j, k, l], value }, serial) {
  const numbers = numbersOf(desk);
  const [p, q, r] = [i, j, k].map((position) => pick(numbers, position)?.path);
  const relation = pick(relationsOf(desk), i);
  const own = pick([...numbers, ...relationsOf(desk)], i)?.path;
  const expression = pick(
    [`\`${q}\` + \`${r}\``, `12 / \`${q}\``, `${q} * E`, `max(\`${q}\`, 1)`, `Items.Sum() + 1`],
    l,
  );
  const commands = {
    parameter: { op: 'parameter.create', name: pick(NAMES, i), type: 'Real', value, max: j % 3 ? undefined : 9 },
    set: { op: 'parameter.set', target: p, value },
    formula: { op: 'formula.create', target: p, body: expression },
    rule: {
      op: 'rule.create',
      name: `R${serial}`,
      body: `let x = ${expression}\nif x > 1 \`${p}\` = x else \`${p}\` = 0`,
    },
    check: { op: 'check.create', name: `C${serial}`, body: `${expression} > ${value}` },
    query: { op: 'formula.create', target: p, body: 'Inner.Query("Real", "x > 0").Sum()' },
    list: { op: 'list.add', target: 'Items', items: [q] },
    switch: { op: 'formula.create', target: `${relation?.path}\\Activity`, body: `\`${q}\` > 0` },
    body: { op: 'node.edit', target: relation?.path, body: expression },
    rename: { op: 'node.edit', target: own, name: pick(NAMES, j) },
    delete: { op: 'node.delete', target: own },
    force: { op: 'node.delete', target: own, force: true },
    toggle: { op: 'node.edit', target: relation?.path, active: !relation?.active },
    move: { op: 'node.move', target: p, under: j % 2 ? 'Inner' : 'Parameters' },
  };
  // A rule that reads what it writes gives another result each time it runs, so recomputing proves nothing.
  if (op === 'rule' && (p === q || p === r || expression.includes('Items'))) return commands.check;
  if (op !== 'paste' || !p) return commands[op] ?? { op };
  return { op: 'node.paste', formulas: 'all', ...(await desk.result('node.copy', { targets: [p, q] })) };
}

function stateOf(desk) {
  const describeNode = (node) =>
    node instanceof Parameter ? [node.value].flat().map((item) => item.path ?? item) : node.status;
  return Object.fromEntries(nodesOf(desk).map((node) => [node.path, describeNode(node)]));
}

/** Without the digests, opening trusts no stored result and runs every relation. */
const withoutDigests = (text) => text.replace(/"digest":"\w+"/g, '"digest":"none"');

async function checkHistory(steps, context) {
  const desk = await Desk.withPart();
  await desk.run('set.create', { kind: 'parameters', name: 'Inner' });
  await desk.run('list.create', { name: 'Items' });
  await desk.parameters('Real', { p1: 1, p2: 2, p3: 3, p4: 0 });
  const filesByStep = new Map([[desk.session.history.nextUndo, await desk.saved()]]);
  for (const [serial, next] of steps.entries()) {
    const before = await desk.saved();
    const command = await commandFor(desk, next, serial);
    const error = await desk.session.run(command).then(
      () => undefined,
      (thrown) => thrown,
    );
    const file = await desk.saved();
    if (error) {
      if (!(error instanceof KnurlError)) throw error;
      expect(file, 'a refusal changes nothing').toBe(before);
      continue;
    }
    context.log(JSON.stringify(command).slice(0, 140));
    const position = desk.session.history.nextUndo;
    expect(file, 'undo and redo restore exactly').toBe(filesByStep.get(position) ?? file);
    filesByStep.set(position, file);

    const reopened = await desk.reopened();
    expect(stateOf(reopened), 'reopened').toEqual(stateOf(desk));
    expect(await reopened.saved(), 'saved again').toBe(file);
    expect(stateOf(await desk.reopened(withoutDigests)), 'recomputed').toEqual(stateOf(desk));
  }
}

describe('random edits, renames, deletes and undos', () => {
  test('leave every value and status as recomputing from the stored values gives them', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 45, size: 'max' }), fc.context(), checkHistory),
      {
        seed: Number(process.env.SEED ?? 20),
        // Shrinking a history takes minutes. The failure names the commands instead.
        endOnFailure: true,
        numRuns: Number(process.env.RUNS ?? 120),
      },
    );
  }, 600_000);
});
