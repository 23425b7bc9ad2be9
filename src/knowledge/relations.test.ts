import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../workspace/fixtures/desk.ts';

let desk;
beforeEach(async () => {
  desk = await Desk.withPart();
  await desk.parameters('Real', { A: 1, B: 0, C: 0 });
});

describe('formulas', () => {
  test('run once each, whatever order they were made in', async () => {
    await desk.formula('C', 'A + B');
    await desk.formula('B', 'A * 10');
    expect((await desk.set('A', 2)).evaluated).toBe(2);
    expect(await desk.value('C')).toBe(22);
  });

  test('are numbered, and a second one waits inactive', async () => {
    const paths = [(await desk.formula('B', 'A')).result.path, (await desk.formula('B', '-A')).result.path];
    expect(paths).toEqual([ekl`Relations\Formula.1`, ekl`Relations\Formula.2`]);
    await refusal(desk.edit(paths[1], { active: true }), 'driven', /Formula.1/);
    await desk.session.run(
      paths.map((path, i) => ({ op: 'parameter.set', target: `${path}\\Activity`, value: i === 1 })),
    );
    expect(await desk.value('B')).toBe(-1);
  });

  test('keep their text when a new one does not compile or closes a cycle', async () => {
    await desk.formula('B', 'A', 'F');
    await desk.formula('C', 'B');
    await refusal(desk.edit(ekl`Relations\F`, { body: 'A +' }), 'syntax');
    await refusal(desk.edit(ekl`Relations\F`, { body: 'C' }), 'cycle', /B → .* → C/);
    expect(await desk.body('F')).toBe('A');
  });

  test('go into error on a result out of range, and recover when the range widens', async () => {
    await desk.run('parameter.edit', { target: 'B', max: 10 });
    await desk.formula('B', 'A * 2', 'F');
    await desk.set('A', 100);
    expect([await desk.status('F'), await desk.value('B'), (await desk.inspect('B')).status]).toEqual([
      'error',
      2,
      'stale',
    ]);
    await desk.run('parameter.edit', { target: 'B', min: 150, max: 300 });
    expect([await desk.status('F'), await desk.value('B')]).toEqual(['ok', 200]);
  });
});

describe('rules', () => {
  test('see their own writes, and are not fired by them', async () => {
    await desk.rule('Count', 'B = B + A\nC = B * 2');
    await desk.set('A', 5);
    expect(await desk.value('List(B, C)')).toEqual([6, 12]);
  });

  test('write and say nothing when they fail halfway', async () => {
    await desk.rule('R', 'B = A\nMessage("half")\nC = 1 / A');
    expect((await desk.set('A', 0)).messages).toEqual([]);
    expect(await desk.value('B')).toBe(1);
    expect((await desk.inspect(ekl`Relations\R`)).problems).toEqual([
      { severity: 'error', message: 'Division by zero.', line: 3, column: 9 },
    ]);
  });

  test('cannot share a parameter with another driver', async () => {
    await desk.rule('R', 'B = A');
    await refusal(desk.rule('S', 'B = 2'), 'driven', /Relations.R/);
    await refusal(desk.formula('B', '2'), 'driven');
  });

  test('can choose between formulas', async () => {
    await desk.formula('B', 'A * 2', 'Twice');
    await desk.formula('B', 'A * 3', 'Thrice');
    await desk.rule('Choose', ekl`Relations\Thrice\Activity = A > 5; Relations\Twice\Activity = A <= 5`);
    await desk.set('A', 10);
    expect(await (await desk.reopened()).value('B')).toBe(30);
    await desk.set('A', 2);
    expect(await desk.value('B')).toBe(4);
  });

  test('build lists that others follow', async () => {
    await desk.run('list.create', { name: 'Steps' });
    await desk.rule('Fill', 'let i = 1\nSteps.RemoveAll()\nfor i while i <= A { Steps.Append(i * 1mm) }');
    await desk.derived('Total', 'Length', 'Steps.Sum()');
    await desk.set('A', 4);
    expect(await (await desk.reopened()).text('List(Total, Steps[4])')).toBe('(10mm, 4mm)');
    await desk.run('undo');
    expect(await desk.text('Steps')).toBe('(1mm)');
  });
});

describe('checks', () => {
  test('speak by severity when they fail, after the rules', async () => {
    await desk.check('Loud', 'A < 5', { severity: 'warning', message: 'Too much' });
    await desk.check('Plain', 'A < 5', { severity: 'information' });
    await desk.check('Quiet', 'A < 5');
    await desk.rule('R', 'Message("A is #", A)');
    expect((await desk.set('A', 7)).messages).toEqual([
      { kind: 'info', text: 'A is 7' },
      { kind: 'warning', text: 'Too much' },
      { kind: 'info', text: 'Plain is not met.' },
    ]);
  });

  test('need all their conditions, and give their result to others', async () => {
    await desk.check('Between', 'let top = 5\nA > 0\nA < top');
    await desk.formula('B', ekl`Relations\Between\Result ? 1 ; -1`);
    await desk.set('A', 0);
    expect([await desk.status('Between'), await desk.value('B')]).toEqual(['failed', -1]);
  });
});

describe('update modes', () => {
  beforeEach(async () => {
    await desk.formula('B', 'A * 2', 'First');
    await desk.formula('C', 'B + 1', 'Second');
  });

  test('a waiting relation stays stale through reopening, with all that follows it', async () => {
    await desk.edit(ekl`Relations\First`, { update: 'global' });
    await desk.set('A', 5);
    const reopened = await desk.reopened();
    expect([await reopened.status('Second'), await reopened.value('C')]).toEqual(['stale', 3]);
    await reopened.run('update');
    expect([await reopened.status('Second'), await reopened.value('C')]).toEqual(['ok', 11]);
  });

  test('one update goes through a chain of global relations', async () => {
    await desk.edit('Relations', { update: 'global' });
    await desk.set('A', 5);
    expect((await desk.run('update')).evaluated).toBe(2);
    expect(await desk.value('C')).toBe(11);
  });

  test('naming a manual relation also updates the global ones that it waits for', async () => {
    await desk.edit(ekl`Relations\First`, { update: 'global' });
    await desk.edit(ekl`Relations\Second`, { update: 'manual' });
    await desk.set('A', 5);
    await desk.run('update', { target: 'C' });
    expect(await desk.value('C')).toBe(11);
  });

  test('new relations take the mode of the options, and still run once', async () => {
    await desk.run('options.set', { update: 'manual' });
    await desk.derived('D', 'Real', 'A + 1');
    await desk.set('A', 5);
    expect([await desk.status('D_f'), await desk.value('D')]).toEqual(['stale', 2]);
    await desk.edit(ekl`Relations\D_f`, { update: 'auto' });
    expect(await desk.value('D')).toBe(6);
  });
});

describe('actions, laws and functions', () => {
  test('an action sees what its writes lead to, and drives nothing', async () => {
    await desk.formula('B', 'A * 2');
    await desk.run('action.create', { name: 'Grow', inputs: 'by: Real', body: 'while B < 10 { A = A + by }' });
    await desk.run('action.run', { target: ekl`Relations\Grow`, arguments: ['A + 1'] });
    expect(await desk.value('A')).toBe(5);
    await desk.set('A', 0);
    await refusal(desk.prints('B = 1'), 'driven');
    await refusal(desk.run('action.run', { target: ekl`Relations\Grow`, arguments: ['"x"'] }), 'type', /Input by/);
    await refusal(desk.run('action.run', { target: ekl`Relations\Grow` }), 'type', /by: Real/);
  });

  test('the callers of a law follow what the law reads', async () => {
    await desk.run('law.create', { name: 'L', input: 'x', output: 'y', body: 'y = A / x' });
    await desk.formula('B', ekl`Relations\L.Evaluate(2)`);
    await desk.set('A', 8);
    expect(await desk.value('B')).toBe(4);
    const { points } = await desk.result('law.sample', { target: ekl`Relations\L`, count: 3 });
    expect(points.map(({ y }) => y)).toEqual([null, 16, 8]);
  });

  test('the callers of a function follow its name, body and signature', async () => {
    const target = ekl`Relations\scaled`;
    await desk.run('function.create', { name: 'twice', inputs: 'v: Real', returns: 'Real', body: '2 * v' });
    await desk.formula('B', 'Twice(A)', 'F');
    await desk.edit(ekl`Relations\twice`, { name: 'scaled', body: '3 * v' });
    expect([await desk.body('F'), await (await desk.reopened()).value('B')]).toEqual(['scaled(A)', 3]);
    await refusal(desk.edit(target, { body: 'scaled(v)' }), 'cycle');
    await refusal(desk.edit(target, { name: 'sin' }), 'duplicate-name');
    await desk.run('function.edit', { target, inputs: 'v, w: Real' });
    expect(await desk.status('F')).toBe('error');
    await desk.run('function.edit', { target, inputs: 'v: Real' });
    expect(await desk.status('F')).toBe('ok');
  });
});

test('equivalent dimensions drive their members, which must be of one type', async () => {
  await desk.parameter('Width', 'Length');
  await refusal(desk.run('equivalence.create', { name: 'Same', parameters: ['B', 'Width'] }), 'type', /Width/);
  await desk.run('equivalence.create', { name: 'Same', parameters: ['A', 'B', 'C'] });
  await desk.run('node.delete', { target: 'C', force: true });
  const reopened = await desk.reopened();
  expect(await reopened.value('B')).toBe(1);
  await reopened.set(ekl`Relations\Same\Value`, 7);
  expect(await reopened.value('A + B')).toBe(14);
});
