import { expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

async function withAction(inputs, body) {
  const desk = await Desk.withPart();
  await desk.parameter('Width', 'Length', '10mm');
  await desk.derived('Twice', 'Length', 'Width * 2');
  await desk.run('list.create', { name: 'Sizes' });
  await desk.run('action.create', { name: 'Act', inputs, body });
  const act = (...given) => desk.run('action.run', { target: ekl`Relations\Act`, arguments: given });
  return { desk, act };
}

test('a parameter that is given as an input takes its last value', async () => {
  const { desk, act } = await withAction('size: Length, log: List', 'log.Append(size)\nsize = size + 5mm');
  await act('Width', 'Sizes');
  expect([await desk.text('Twice'), await desk.text('Sizes')]).toEqual(['30mm', '(10mm)']);
  await desk.run('undo');
  expect([await desk.text('Twice'), await desk.text('Sizes')]).toEqual(['20mm', '()']);
  await act('Width * 1', 'List()');
  expect(await desk.text('Width')).toBe('10mm');
  await refusal(act('Twice', 'Sizes'), 'driven', /Twice/);
});

test('an input that is only read leaves its parameter alone', async () => {
  const { desk, act } = await withAction('size: Length, log: List', 'Width = size + log.Size() * 1mm');
  await act('Twice', 'Sizes');
  expect(await desk.text('Width')).toBe('20mm');
});

test.each([
  ['Sizes.Append(Width.Name)', '(1, Width)'],
  ['Sizes.Append(List(Width)[1] * 2)', '(1, 20mm)'],
  ['Sizes.SetItem(7, List(Width).IndexOf(10mm))', '(7)'],
  ['Sizes[List(Width).IndexOf(10mm)] = 7', '(7)'],
  ['Sizes.InsertItem(Parameters.Query("Length", "x > 0mm").Size(), 1)', '(2, 1)'],
])('a list parameter is changed by what is read from the document: %s', async (statement, text) => {
  const { desk, act } = await withAction('', `Sizes.Append(1)\n${statement}`);
  await act();
  expect(await desk.text('Sizes')).toBe(text);
});

test('a list that holds itself is named when it is shown', async () => {
  const { desk, act } = await withAction('', 'Sizes.Append(Sizes)');
  await act();
  await refusal(desk.text('Sizes'), 'runtime', /The list Sizes holds itself/);
});

test('using a value that is not up to date gives a warning', async () => {
  const { desk, act } = await withAction('x: Real', 'Sizes.Append(x)');
  await desk.derived('Inverse', 'Real', '1mm / Width');
  await desk.check('Small', 'Inverse < 1');
  await desk.set('Width', 0);
  const message = ekl`Inverse is not up to date: Relations\Inverse_f is in error.`;
  const warnings = async (expression) => (await desk.result('evaluate', { expression })).warnings;
  expect((await act('Inverse')).messages).toEqual([{ kind: 'warning', text: message }]);
  expect(await warnings('Inverse')).toEqual([{ severity: 'warning', message }]);
  expect(await warnings(ekl`Relations\Small\Result`)).toMatchObject([{ message: expect.stringMatching(/is stale/) }]);
  expect(await warnings('Twice')).toBeUndefined();
  await desk.set('Width', '1mm');
  expect(await warnings('Inverse')).toBeUndefined();
});

test('Apply changes the parameters in a list', async () => {
  const { desk, act } = await withAction('', 'List(Width, 1mm).Apply("Length", "x = x * 3")');
  await act();
  expect(await desk.text('Twice')).toBe('60mm');
});

test('an expression warns of a law or a function that is not up to date', async () => {
  const own = await Desk.withPart();
  await own.parameter('x', 'Real', 1);
  await own.derived('Inverse', 'Real', '1 / x');
  await own.run('law.create', { name: 'Scale', input: 't', output: 'y', body: 'y = t * Inverse' });
  await own.run('function.create', { name: 'scaled', inputs: 't: Real', returns: 'Real', body: 't * Inverse' });
  await own.set('x', 0);
  const warnings = async (expression) => (await own.result('evaluate', { expression })).warnings;
  expect(await warnings(ekl`Relations\Scale.Evaluate(2) + scaled(2)`)).toEqual(
    expect.arrayContaining(
      ['Scale', 'scaled'].map((name) => ({ severity: 'warning', message: `Relations\\${name} is not up to date.` })),
    ),
  );
});
