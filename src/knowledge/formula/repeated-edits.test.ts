// From the second edit on, formulas of plain arithmetic run from the flat graph. Nobody may be able to tell.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Desk } from '../../workspace/fixtures/desk.ts';

/** A = 2 X and B = A + 1, after enough edits for both to have records. X is 3. */
async function warmedUp() {
  const desk = await Desk.withPart();
  await desk.parameter('X', 'Real', 0);
  await desk.derived('A', 'Real', '2 * X');
  await desk.derived('B', 'Real', 'A + 1');
  await warm(desk);
  return desk;
}

async function warm(desk) {
  for (const value of [1, 2, 3]) await desk.set('X', value);
}

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('X', 'Y', 'X', '0', '3', '0.1', '1e200'),
    fc
      .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/', '**'), tie('expression'))
      .map((parts) => `(${parts.join(' ')})`),
    fc.tuple(fc.constantFrom('-', 'sqrt', 'int', 'abs', 'ln'), tie('expression')).map(([f, x]) => `(${f}(${x}))`),
    fc
      .tuple(fc.constantFrom('min', 'mod'), tie('expression'), tie('expression'))
      .map(([f, a, b]) => `${f}(${a}, ${b})`),
  ),
}));

describe('after repeated edits', () => {
  test('a formula gives the digits of its expression, and fails where that does', async () => {
    const check = async (body, type) => {
      const desk = await Desk.withPart();
      await desk.parameters('Real', { X: 1, Y: 0.7 });
      await desk.derived('F', type, `X + ${body}`);
      for (const x of [2, 0.3, 0, -4, 1e155, 5]) {
        await desk.set('X', x);
        const wanted = await desk.value(type === 'Integer' ? `int(X + ${body})` : `X + ${body}`).catch(() => 'error');
        expect((await desk.status('F_f')) === 'error' ? 'error' : await desk.value('F')).toBe(
          wanted === 0 ? 0 : wanted,
        );
      }
    };
    await fc.assert(fc.asyncProperty(expression, fc.constantFrom('Real', 'Integer'), check), { seed: 13, numRuns: 80 });
  });

  test('each formula runs once, and an unchanged result stops the wave', async () => {
    const desk = await warmedUp();
    await desk.derived('Sum', 'Real', 'A + B + X');
    await desk.derived('Capped', 'Real', 'min(X, 0)');
    await desk.derived('Beyond', 'Real', 'Capped + 1');
    await warm(desk);
    expect((await desk.set('X', 10)).evaluated).toBe(4);
    expect(await desk.value('Sum')).toBe(51);
  });

  test('a rule between formulas runs in its turn', async () => {
    const desk = await warmedUp();
    await desk.parameter('R', 'Real');
    await desk.rule('Middle', 'R = 10 * B');
    await desk.derived('Last', 'Real', 'R + X');
    await warm(desk);
    expect((await desk.set('X', 5)).evaluated).toBe(4);
    expect(await desk.value('Last')).toBe(115);
  });

  test('undo and redo restore every value', async () => {
    const desk = await warmedUp();
    await desk.run('undo');
    expect(await desk.value('B')).toBe(5);
    await desk.run('redo');
    expect(await desk.value('B')).toBe(7);
  });

  test('switching a formula off holds', async () => {
    const desk = await warmedUp();
    await desk.set('X', 8);
    await desk.set(String.raw`Relations\B_f\Activity`, false);
    await warm(desk);
    expect([await desk.status('B_f'), await desk.value('A')]).toEqual(['inactive', 6]);
    expect(await desk.value('B')).toBe(17);
  });

  test('a new range, and its undoing, take effect', async () => {
    const desk = await warmedUp();
    await desk.run('parameter.edit', { target: 'A', max: 10 });
    await desk.run('undo');
    await desk.run('redo');
    await warm(desk);
    await desk.set('X', 6);
    expect([await desk.status('A_f'), await desk.status('B_f')]).toEqual(['error', 'stale']);
  });

  test('a formula cannot choose a row that its table lacks', async () => {
    const desk = await warmedUp();
    await desk.write('rows.csv', 'T\n10\n20\n30\n');
    await desk.parameter('T', 'Real');
    await desk.run('table.create', { name: 'Rows', file: 'rows.csv' });
    await desk.formula(String.raw`Relations\Rows\Configuration`, 'X', 'Row');
    await warm(desk);
    await desk.set('X', 4);
    expect([await desk.status('Row'), await desk.status('Rows')]).toEqual(['error', 'stale']);
    expect(await desk.value(String.raw`Relations\Rows\Configuration`)).toBe(3);
  });

  test('an undone body is not run', async () => {
    const desk = await warmedUp();
    await desk.edit(String.raw`Relations\A_f`, { body: '100 * X' });
    await desk.set('X', 4);
    await desk.run('undo');
    await desk.run('undo');
    await desk.set('X', 5);
    expect(await desk.value('B')).toBe(11);
  });

  test('reactions hear of values and of updates', async () => {
    const desk = await warmedUp();
    await desk.run('reaction.create', { name: 'V', sources: ['B'], event: 'ValueChange', body: 'Message("value")' });
    await warm(desk);
    expect((await desk.set('X', 4)).messages).toEqual([{ kind: 'info', text: 'value' }]);
    const sources = [String.raw`Relations\A_f`];
    await desk.run('reaction.create', { name: 'U', sources, event: 'Update', body: 'Message("update")' });
    // No reaction fires in a trial, which must not leave a record behind.
    await desk.session.trial({ op: 'parameter.set', target: 'X', value: 9 }, () => undefined);
    expect((await desk.set('X', 5)).messages.map(({ text }) => text)).toEqual(['value', 'update']);
  });

  test('a reaction that an action has just put in a product hears the formulas of its part', async () => {
    const desk = await warmedUp();
    await desk.run('document.save', { file: 'part.knurl' });
    await desk.run('document.create', { kind: 'product', name: 'Outer' });
    await desk.run('component.insert', { file: 'part.knurl', name: 'In' });
    const sources = [String.raw`In\Relations\A_f`];
    await desk.run('reaction.create', { name: 'U', sources, event: 'Update', body: 'Message("update")' });
    await desk.run('template.create', { kind: 'powerCopy', name: 'Hears', nodes: [String.raw`Relations\U`] });
    await desk.run('catalog.create', { file: 'own' });
    await desk.run('catalog.add', { file: 'own', target: String.raw`Knowledge Templates\Hears` });
    await desk.run('node.delete', { target: [String.raw`Knowledge Templates\Hears`, String.raw`Relations\U`] });
    await desk.prints(String.raw`In\X = 4
      Message("#", In\B)
      EndModifyTemplate(InstantiateTemplate("own|Hears", Relations))
      In\X = 5`);
    expect((await desk.set(String.raw`In\X`, 6)).messages).toEqual([{ kind: 'info', text: 'update' }]);
  });

  test('large steps and drags undo whole', async () => {
    const desk = await Desk.withPart();
    await desk.parameter('P0', 'Real', 0);
    await desk.session.run(
      Array.from({ length: 1500 }, (_, i) => [
        { op: 'parameter.create', name: `P${i + 1}`, type: 'Real' },
        { op: 'formula.create', target: `P${i + 1}`, body: `P${i} + 1` },
      ]).flat(),
    );
    for (const value of [1, 2]) await desk.set('P0', value);
    for (const value of [3, 4, 5])
      await desk.session.run({ op: 'parameter.set', target: 'P0', value }, { gesture: 'g' });
    const seen = [];
    for (const op of ['undo', 'undo', 'undo', 'redo', 'redo', 'redo']) {
      await desk.run(op);
      seen.push((await desk.value('P1500')) - 1500);
    }
    expect(seen).toEqual([2, 1, 0, 1, 2, 5]);
  });
});

describe('formulas that look alike', () => {
  test('differ by a constant that a parameter hides', async () => {
    const desk = await Desk.withPart();
    await desk.derived('A', 'Real', 'PI + 1');
    await desk.parameter('PI', 'Real', 3);
    await desk.derived('B', 'Real', 'PI + 1');
    expect(await desk.value('B')).toBe(4);
  });

  test('differ by the text in their strings', async () => {
    const desk = await Desk.withPart();
    await desk.parameters('String', { S: 's', T: 't' });
    await desk.derived('A', 'String', 'S + "S"');
    await desk.derived('B', 'String', 'T + "T"');
    expect([await desk.value('A'), await desk.value('B')]).toEqual(['sS', 'tT']);
  });

  test('differ by the types of their parameters, and by which of them are the same', async () => {
    const desk = await Desk.withPart();
    await desk.parameters('Real', { X: 5, Y: 3 });
    await desk.parameter('L', 'Length', '1m');
    for (const [name, body] of Object.entries({ A: 'X - X', B: 'X - Y', C: 'X - L' }))
      await desk.derived(name, 'Real', body);
    expect([await desk.value('A'), await desk.value('B')]).toEqual([0, 2]);
    expect((await desk.inspect(String.raw`Relations\C_f`)).problems).not.toEqual([]);
  });
});
