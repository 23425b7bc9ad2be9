// No edge leads from a loop to a relation that only searches for what it makes.
import { beforeEach, expect, test } from 'vitest';
import { Desk, ekl, refusal } from './fixtures/desk.ts';

const ROW = ekl`Relations\Row`;

let desk;
const statuses = (...names) => Promise.all(names.map((name) => desk.status(name)));

beforeEach(async () => {
  desk = await Desk.withPart();
  await desk.parameters('Integer', { Wanted: 2, Share: 1 });
  await desk.run('set.create', { kind: 'geometry', name: 'Dots' });
  await desk.derived('Found', 'Integer', 'Dots.Query("Point", "").Size()');
  await desk.check('Few', 'Found < 4');
  await desk.check('Named', 'P.Name <> "P_4"', { forAll: 'P: Point' });
  await desk.check('Apart', 'H.Diameter > 0mm', { forAll: 'H: Hole' });
  await desk.run('loop.create', { name: 'Row', context: 'Dots', to: 'Wanted / Share', body: 'P_$i$ isa GSMPoint {}' });
});

test('a search is stale while the loop waits for an update, also after reopening', async () => {
  await desk.edit(ROW, { update: 'manual' });
  await desk.set('Wanted', 5);
  expect(await statuses('Few', 'Named', 'Apart')).toEqual(['stale', 'stale', 'ok']);
  desk = await desk.reopened();
  expect(await statuses('Few', 'Named', 'Apart')).toEqual(['stale', 'stale', 'ok']);
  await desk.run('update', { target: ROW });
  expect([await desk.value('Found'), ...(await statuses('Few', 'Named'))]).toEqual([5, 'failed', 'failed']);
});

test.each([
  ['mended', () => desk.set('Share', 1), 2],
  ['switched off', () => desk.edit(ROW, { active: false }), 2],
  ['isolated', () => desk.run('loop.isolate', { target: ROW }), 2],
  ['deleted', () => desk.run('node.delete', { target: ROW }), 0],
  ['made to follow that search', () => desk.run('loop.edit', { target: ROW, to: 'min(Found + 1, 3)' }), 3],
])('a search is stale while the loop cannot run, until that is %s', async (_, change, found) => {
  await desk.set('Share', 0);
  expect(await statuses('Few', 'Named')).toEqual(['stale', 'stale']);
  await change();
  expect([await desk.value('Found'), ...(await statuses('Few', 'Named'))]).toEqual([found, 'ok', 'ok']);
});

test('a loop that reads a count of its own instances runs again when that has changed', async () => {
  await desk.run('loop.edit', { target: ROW, body: 'P_$i$ isa GSMPoint { X = $i * 12 / Found$ * 1mm }' });
  await desk.set('Wanted', 3);
  expect(await desk.text(ekl`Dots\P_1.coord(1)`)).toBe('4mm');
});

test('new instances are stale if they have made their own loop stale', async () => {
  const body = 'P_$i$ isa GSMPoint {} Fits_$i$ isa Check { Body = "Share > 0" }';
  await desk.run('loop.edit', { target: ROW, body, to: 'Wanted * (3 - Found) / (3 - Found)' });
  await desk.set('Wanted', 3);
  expect(await statuses('Row', 'Fits_1', 'Fits_3')).toEqual(['stale', 'stale', 'stale']);
});

test('a loop whose count of its own instances never settles is refused, and changes nothing', async () => {
  await refusal(desk.run('loop.edit', { target: ROW, to: '5 - Found' }), 'limit', /Row: Relations that keep changing/);
  expect([await desk.value('Found'), await desk.status('Row')]).toEqual([2, 'ok']);
});
