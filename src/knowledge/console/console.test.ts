import { expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

async function openConsole() {
  const desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Width', 'Length', '20mm');
  let variables = [];
  async function enter(body) {
    const { result, messages } = await desk.run('console.run', { body, variables });
    variables = result.variables;
    return result.answer?.text ?? messages.map(({ text }) => text);
  }
  return { desk, enter };
}

test('an entry that ends in an expression answers, and only a change can be undone', async () => {
  const { desk, enter } = await openConsole();
  const before = desk.session.history.nextUndo;
  expect(await enter('Width * 2')).toBe('40mm');
  expect(await enter('Message("Hello")')).toEqual(['Hello']);
  expect(desk.session.history.nextUndo).toBe(before);
  expect(await enter('Width = 1in; Width > 25mm')).toBe('true');
  await desk.run('undo');
  expect(await desk.text('Width')).toBe('20mm');
});

test.each([
  ['let a = -1in / 3', 'a * 3', '-25.4mm'],
  ['let a = 2kg * 3m', 'a / 2m', '3kg'],
  ['let a = 2.0', 'a = a / 4; a', '0.5'],
  ['let a = 1', 'let a = "n" + a; a', 'n1'],
  [ekl`let a = "\"\\"`, 'a.Length()', '2'],
  ['let a = List(1mm, "b", List(true, NULL), Width)', 'a', '(1mm, b, (true, NULL), 20mm)'],
  [ekl`let a = PartBody\Hole.1`, 'a.Diameter', '25mm'],
])('after %s, %s gives %s', async (first, second, answer) => {
  const { enter } = await openConsole();
  await enter(first);
  expect(await enter(second)).toBe(answer);
});

test('a variable whose node is gone is forgotten, with a warning', async () => {
  const { desk, enter } = await openConsole();
  await enter('let a = List(Width), b = 1');
  await desk.run('node.delete', { target: 'Width' });
  expect(await enter('b = 2')).toEqual([expect.stringContaining('a is forgotten')]);
  await refusal(enter('a'), 'unknown-name');
});
