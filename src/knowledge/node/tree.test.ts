import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

let desk;
beforeEach(async () => {
  desk = await Desk.withPart();
  await desk.parameters('Real', { A: 2, B: 0 });
  await desk.run('set.create', { kind: 'parameters', name: 'Set' });
});

describe('scripts keep their meaning', () => {
  test.each([
    ['if', 'B = `if` + 1 // A'],
    ['2 × a', 'B = `2 × a` + 1 // A'],
    ['Épaisseur', 'B = Épaisseur + 1 // A'],
  ])('when a parameter is renamed %s', async (name, body) => {
    await desk.formula('B', 'B = A + 1 // A', 'F');
    expect((await desk.edit('A', { name })).evaluated).toBe(0);
    expect(await desk.body('F')).toBe(body);
  });

  test('when a parameter takes the name of a variable', async () => {
    await desk.rule('R', 'let x = 10\nB = x + A');
    await desk.edit('A', { name: 'x' });
    await desk.set('x', 3);
    expect(await (await desk.reopened()).value('B')).toBe(13);
  });

  test('when a new parameter hides a constant, or extends a name', async () => {
    await desk.formula('B', 'ln(E) + A.InferiorRange', 'F');
    await desk.parameters('Real', { E: 210, 'A.InferiorRange': 100 });
    await desk.run('parameter.edit', { target: 'A', min: 1 });
    expect(await (await desk.reopened()).value('B')).toBe(2);
  });

  test('when a parameter, its set or the document changes place or name', async () => {
    await desk.formula('B', ekl`A + Part1\A`, 'F');
    await desk.edit('Part1', { name: 'Plate' });
    await desk.run('node.move', { target: 'A', under: 'Set' });
    await desk.edit('Set', { name: 'Loads' });
    expect(await desk.body('F')).toBe(ekl`Loads\A + Loads\A`);
  });
});

test.each([
  ['B', 'duplicate-name'],
  ['PartBody', 'duplicate-name'],
  ['a\\b', 'bad-command'],
  ['', 'bad-command'],
])('the name "%s" is refused', (name, code) => refusal(desk.edit('A', { name }), code));

test('nodes are reordered, and never moved into themselves or among relations', async () => {
  await desk.run('node.move', { target: 'Set', before: 'A' });
  expect((await (await desk.reopened()).inspect('Parameters')).children).toEqual(['Set', 'A', 'B']);
  await refusal(desk.run('node.move', { target: 'Set', under: 'Set' }), 'cycle');
  await refusal(desk.run('node.move', { target: 'A', under: 'Relations' }), 'type');
});

test('a lock reaches all below, and stops people, actions and new drivers', async () => {
  await desk.run('node.move', { target: 'A', under: 'Set' });
  await desk.edit('Set', { locked: true });
  await refusal(desk.prints(ekl`Set\A = 1`), 'locked');
  await refusal(desk.formula(ekl`Set\A`, '1'), 'locked');
  await refusal(desk.run('node.delete', { target: 'Set' }), 'locked');
  await desk.edit('Set', { locked: false });
  await desk.set(ekl`Set\A`, 1);
});

describe('deleting', () => {
  test('takes a parameter with its own formula, and undo brings both back', async () => {
    await desk.formula('B', 'A', 'F');
    await desk.run('node.delete', { target: 'B' });
    expect((await desk.inspect('Relations')).children).toEqual([]);
    await desk.run('undo');
    await desk.set('A', 9);
    expect(await desk.value('B')).toBe(9);
  });

  test('is refused for what is used or built in', async () => {
    await desk.check('Positive', 'A > 0');
    await desk.run('list.create', { name: 'Items', items: ['A'] });
    expect((await desk.inspect('A')).usedBy).toEqual([ekl`Relations\Positive`, 'Items']);
    await refusal(desk.run('node.delete', { target: 'A' }), 'in-use', /Positive, Items/);
    await refusal(desk.run('node.delete', { target: 'Material' }), 'locked');
  });

  test('by force leaves scripts a clone, and lists without it', async () => {
    await desk.formula('B', 'A * 2', 'F');
    await desk.run('list.create', { name: 'Items', items: ['A', 'B'] });
    expect(await desk.result('node.delete', { target: 'A', force: true })).toEqual({ clones: ['A_clone'] });
    expect([await desk.body('F'), await desk.value('Items')]).toEqual(['A_clone * 2', [4]]);
  });

  test('an object by force breaks its users until the name returns', async () => {
    await desk.rule('R', 'B = Set.Children.Size() + 1');
    await desk.check('Small', 'B < 5');
    await desk.run('node.delete', { target: 'Set', force: true });
    const reopened = await desk.reopened();
    expect([await reopened.status('R'), await reopened.status('Small')]).toEqual(['error', 'stale']);
    await reopened.run('set.create', { kind: 'parameters', name: 'Set' });
    expect([await reopened.status('R'), await reopened.status('Small')]).toEqual(['ok', 'ok']);
  });
});

test('lists are edited by position', async () => {
  await desk.run('list.create', { name: 'L', items: ['A'] });
  await desk.run('list.add', { target: 'L', items: ['Set', 'B'], position: 1 });
  await desk.run('list.reorder', { target: 'L', from: 1, to: 3 });
  await desk.run('list.remove', { target: 'L', position: 1 });
  expect(await desk.value('L')).toEqual([2, 'Set']);
  await refusal(desk.run('list.remove', { target: 'L', position: 3 }), 'out-of-range', /items 1 to 2/);
});
