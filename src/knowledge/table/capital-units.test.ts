import { expect, test } from 'vitest';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';

test.each([
  ['REACH (MM)\n20.5\n', 'warning'],
  ['REACH\n20.5MM\n', 'error'],
  ['REACH (mm)\n20.5MM\n', 'error'],
])('a unit in capitals is pointed out, and gives no number: %j', async (table, severity) => {
  const desk = await Desk.withPart();
  await desk.parameter('Reach', 'Length', '1mm');
  await desk.write('arms.csv', table);
  await desk.run('table.create', { name: 'Arms', file: 'arms.csv' });
  await desk.set(ekl`Relations\Arms\Configuration`, 1);
  const { problems } = await desk.inspect(ekl`Relations\Arms`);
  expect(problems).toEqual([{ severity, message: expect.stringContaining('Did you mean mm?') }]);
  expect(await desk.text('Reach')).toBe('1mm');
});

test('such a column cannot drive a length in silence when it is associated by hand', async () => {
  const desk = await Desk.withPart();
  await desk.parameter('Reach', 'Length', '1mm');
  await desk.write('arms.csv', 'REACH (MM)\n20.5\n');
  await desk.run('table.create', { name: 'Arms', file: 'arms.csv' });
  const association = { target: ekl`Relations\Arms`, column: 'REACH (MM)', parameter: 'Reach' };
  const { messages } = await desk.run('table.associate', association);
  expect(messages).toEqual([{ kind: 'warning', text: expect.stringContaining('its numbers are read in m') }]);
});
