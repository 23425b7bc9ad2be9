import { expect, test } from 'vitest';
import { ekl, refusal } from '../../workspace/fixtures/desk.ts';
import { at, expectClose, Workshop } from '../fixtures/modelling.ts';

/** Two cubes of 100mm, whose centres are 300mm apart along X. */
async function cubes() {
  const shop = await Workshop.withBox(100, 100, 100);
  await shop.run('body.create', { name: 'Other' });
  await shop.box(100, 100, 100, { under: 'Other', at: at(300, 0, 0) });
  return shop;
}

test('mass follows the material of the part, then that of the body, then its own density', async () => {
  const shop = await cubes();
  await shop.derived('M', 'Mass', 'mass(Part1)');
  expect(await shop.problem(ekl`Relations\M_f`)).toMatch(/has no material/);
  const masses = [];
  for (const [target, value] of [
    ['Material', 'Steel'],
    [ekl`Other\Material`, 'aluminum'],
    [ekl`Other\Density`, '1g_cm3'],
  ]) {
    await shop.set(target, value);
    masses.push(await (await shop.reopened()).text('M'));
  }
  expect(masses).toEqual(['15.72kg', '10.57kg', '8.86kg']);
  await shop.run('body.create', { name: 'Third' });
  await shop.box(100, 100, 100, { under: 'Third' });
  expect(await shop.text('M')).toBe('16.72kg');
  await shop.feature('Intersection', 'Common', {}, { body: 'Third' });
  expect(await shop.text('M')).toBe('8.86kg');
  await shop.set('Material', 'Stel');
  expect(await shop.problem(ekl`Relations\M_f`)).toMatch(/no material "Stel".*Steel/);
});

test('a material colours a body, unless that has a colour', async () => {
  const shop = await cubes();
  await shop.set('Material', 'Bronze');
  await shop.set(ekl`Other\Color`, 'red');
  const bronze = (await shop.result('material.list')).find(({ name }) => name === 'Bronze');
  const colours = ['PartBody', 'Other'].map((name) => shop.session.activeDocument.find(name).colour);
  expect(colours).toEqual([bronze.colour, '#ff0000']);
});

test('bodies of different densities combine by the parallel axis theorem', async () => {
  const shop = await cubes();
  await shop.derived('X', 'Length', 'centerofgravity(PartBody, Other).coord(1)');
  expect([await shop.text('X'), (await shop.result('measure.mass')).whyNoMass]).toEqual([
    '200mm',
    expect.stringMatching(/no material/),
  ]);
  await shop.set(ekl`PartBody\Density`, 2000);
  await shop.set(ekl`Other\Density`, 1000);
  expect(await shop.text('X')).toBe('150mm');
  const own = (3 * 0.1 ** 2) / 6;
  const { mass, principalMoments } = await shop.result('measure.mass');
  expectClose(mass, 3);
  expectClose(principalMoments[0], own);
  expectClose(await shop.value('inertiaMoment(3, PartBody, Other)'), own + 2 * 0.1 ** 2 + 0.2 ** 2);
  const ends = (await shop.text('InertiaAxis(1, PartBody, Other)')).split(' to ');
  expect(ends.sort()).toEqual(['(0mm, 50mm, 50mm)', '(400mm, 50mm, 50mm)']);
  await refusal(shop.value('InertiaAxis(4, PartBody)'), 'runtime', /1, 2 or 3/);
});

test('distances between solids, points, lines and planes', async () => {
  const shop = await cubes();
  await shop.set(ekl`Other\Box\Height`, '200mm');
  await shop.derived('Gap', 'Length', 'distance(PartBody, Other)');
  await shop.set(ekl`PartBody\Box\Width`, '120mm');
  expectClose(await shop.value('Gap'), 0.18);
  expectClose(await shop.value('distance(centerofgravity(PartBody), centerofgravity(Other))'), Math.hypot(0.29, 0.05));
  expectClose(await shop.value('distance(Other, `yz plane`)'), 0.3);
  expectClose(await shop.value('distance(InertiaAxis(1, Other), PartBody)'), 0.23);
  await refusal(shop.value('centerofgravity(Other).coord(0)'), 'runtime', /1, 2 and 3/);
});

test('the centre of a symmetric part lies exactly on its axis, so that a check can say so', async () => {
  const shop = await Workshop.withPart();
  await shop.feature('Cone', 'Cone', { Radius: '17mm', Length: '40mm' });
  expect(await shop.text('centerofgravity(PartBody)')).toBe('(0mm, 0mm, 10mm)');
  expect(await shop.value('centerofgravity(PartBody).coord(1) == 0mm')).toBe(true);
});
