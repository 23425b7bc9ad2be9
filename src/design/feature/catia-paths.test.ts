import { expect, test } from 'vitest';
import { ekl } from '../../workspace/fixtures/desk.ts';
import { at, near, Workshop } from '../fixtures/modelling.ts';

test("CATIA's path to a hole's depth works in formulas and table headings", async () => {
  const shop = await Workshop.withBox(40, 30, 20);
  await shop.feature('SimpleHole', 'Hole.1', { Diameter: '10mm' }, { at: at(20, 15, 20) });
  await shop.write('depths.csv', ekl`PartBody\Hole.1\HoleLimit.1\Depth (mm)` + '\n4\n');
  await shop.run('table.create', { name: 'Depths', file: 'depths.csv' });
  await shop.set(ekl`Relations\Depths\Configuration`, 1);
  await shop.expectVolume(24000 - Math.PI * 25 * 4);
  await shop.derived('Half', 'Length', ekl`PartBody\Hole.1\HoleLimit.12\Depth / 2`);
  await shop.edit(ekl`PartBody\Hole.1`, { name: 'Bore' });
  expect(await shop.body('Half_f')).toBe(ekl`PartBody\Bore\Depth / 2`);
  expect(await (await shop.reopened()).text('Half')).toBe('2mm');
});

test("CATIA's paths reach limits, fillets and chamfers", async () => {
  const shop = await Workshop.withBox(40, 30, 20);
  const sketch = await shop.sketch('Disc', 'xy plane', [{ circle: { center: [0, 0], radius: '5mm' } }]);
  await shop.feature('Fillet', 'Round', { Radius: '3mm' }, { edges: [near(20, 0, 20)] });
  await shop.feature('Chamfer', 'Bevel', { Length1: '4mm' }, { edges: [near(20, 30, 20)] });
  await shop.feature('Pad', 'Boss', { 'FirstLimit\\Length': '5mm', 'SecondLimit\\Length': '6mm' }, { sketch });
  await shop.feature('Cylinder', 'Pin', { Length: '7mm' });
  const paths = [
    ekl`Round\CstEdgeRibbon.1\Radius`,
    ekl`Bevel\ChamferRibbon.2\Length1`,
    ekl`Boss\StartLimit\Length`,
    ekl`Boss\EndLimit\Length`,
    ekl`Pin\EndLimit\Length`,
  ];
  expect(await shop.text(`List(${paths.map((path) => `PartBody\\${path}`).join()})`)).toBe('(3mm, 4mm, 5mm, 6mm, 7mm)');
});
