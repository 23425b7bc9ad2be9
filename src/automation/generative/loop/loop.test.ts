import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ekl, refusal } from '../../../workspace/fixtures/desk.ts';
import { childrenOf, expectPoint, generated, loop, pointAt } from '../fixtures/scripting.ts';

const { PI } = Math;
const ROW = 'P_$i$ isa GSMPoint { X = $i$ * ?Pitch; Y = $i$mm; }';
const target = ekl`Relations\Row`;

async function withRow(body = ROW) {
  const shop = await generated('N = 3; Pitch = 10mm; Holder isa OpenBodyFeature {}');
  await loop(shop, body, 'N', { context: 'Holder' });
  return shop;
}

describe('instances', () => {
  test('follow the bounds, and those that stay keep their relations and edits', async () => {
    const shop = await withRow();
    await shop.derived('Second', 'Length', ekl`Holder\P_2.coord(1)`);
    await shop.set(ekl`Holder\P_2\Z`, '7mm');
    await shop.edit(ekl`Holder\P_2`, { name: 'Mine' });
    await shop.set('N', 5);
    await shop.set(ekl`Relations\Row\From`, 2);
    await shop.set('Pitch', '1mm');
    expect(await childrenOf(shop, 'Holder')).toEqual(['Mine', 'P_3', 'P_4', 'P_5']);
    await expectPoint(shop, ekl`Holder\Mine`, 2, 2, 7);
    expect(await shop.text('Second')).toBe('2mm');
    await shop.set(ekl`Relations\Row\From`, 0);
    expect(await childrenOf(shop, 'Holder')).toEqual(['P_0', 'P_1', 'Mine', 'P_3', 'P_4', 'P_5']);
    await shop.set('N', -1);
    expect([await childrenOf(shop, 'Holder'), await childrenOf(shop, 'Relations')]).toEqual([
      [],
      ['Row', 'Formula.1', 'Second_f'],
    ]);
  });

  test('follow what lies behind another instance whose value the body has read', async () => {
    const shop = await withRow('Gap_$i$ = $i$ * ?Pitch; P_$i$ isa GSMPoint { X = $Gap_1 / 1mm * 2$mm }');
    for (const own of [await shop.reopened(), shop]) {
      await own.set('Pitch', '4mm');
      await expectPoint(own, ekl`Holder\P_3`, 8, 0, 0);
    }
  });

  test('a relation on one that goes is in error until it comes back', async () => {
    const shop = await withRow();
    await shop.derived('Third', 'Length', ekl`Holder\P_3.coord(1)`);
    const { messages } = await shop.set('N', 2);
    expect(messages).toEqual([{ kind: 'warning', text: expect.stringContaining('Third_f') }]);
    expect(await shop.status('Third_f')).toBe('error');
    await shop.set('Pitch', '2mm');
    await shop.set('N', 3);
    expect([await shop.status('Third_f'), await shop.text('Third')]).toEqual(['ok', '6mm']);
  });

  test('are changed in place when the body is, and what it no longer sets goes back', async () => {
    const shop = await withRow();
    await shop.edit(ekl`Holder\P_1`, { comment: 'kept' });
    await refusal(shop.set(ekl`Holder\P_1\Y`, '5mm'), 'driven', /Row/);
    await shop.edit(target, { body: 'P_$i$ isa GSMPoint { Y = ?Pitch; Z = $i$ * 2mm }' });
    await expectPoint(shop, ekl`Holder\P_3`, 0, 10, 6);
    expect((await shop.inspect(ekl`Holder\P_1`)).settings.comment).toBe('kept');
    await shop.edit(target, { body: 'P_$i$ isa GSMDirection {}' });
    expect((await shop.inspect(ekl`Holder\P_1`)).type).toBe('Line');
  });

  test('may stand on each other, and on several contexts', async () => {
    const shop = await withRow(`P_$i$ isa GSMPoint { RefPoint = point($i$mm, 0mm, 0mm); X = 1mm }
      context PartBody
      Gap_$i$ = $i$ * ?Pitch`);
    expect(await shop.text(ekl`PartBody\Gap_3`)).toBe('30mm');
    await generated(`context Holder ${pointAt('P_0', 0, 5, 0)}`, shop);
    await shop.edit(target, { body: 'P_$i$ isa GSMPoint { RefPoint = object: P_$i - 1$; X = 1mm }' });
    await expectPoint(shop, ekl`Holder\P_3`, 3, 5, 0);
    expect(await childrenOf(shop, 'PartBody')).toEqual([]);
  });

  test('move to a new context, go with the loop, or stay when it is isolated', async () => {
    const shop = await withRow();
    await generated('Other isa OpenBodyFeature {}', shop);
    await shop.run('loop.edit', { target, context: 'Other', to: 2 });
    expect([await childrenOf(shop, 'Holder'), await childrenOf(shop, 'Other')]).toEqual([[], ['P_1', 'P_2']]);
    await refusal(shop.run('node.delete', { target: ekl`Other\P_1` }), 'in-use', /Row/);
    await shop.run('node.delete', { target });
    expect([await childrenOf(shop, 'Other'), await childrenOf(shop, 'Relations')]).toEqual([[], []]);
    await shop.run('undo');
    await shop.run('loop.isolate', { target });
    await shop.set(ekl`Other\P_2\Y`, '9mm');
    await shop.set('Pitch', '1mm');
    await expectPoint(shop, ekl`Other\P_2`, 2, 9, 0);
  });
});

describe('a loop', () => {
  test('is undone, tried and reopened without a trace', async () => {
    const shop = await withRow();
    await shop.check('Few', 'Holder.Query("Point", "").Size() < 5');
    const before = await shop.saved();
    const { checks } = await shop.result('inspect.whatIf', { changes: { N: 6 } });
    expect(checks).toMatchObject([{ before: 'ok', after: 'failed' }]);
    await shop.write('counts.csv', 'N\n2\n7\n4\n');
    await shop.run('table.create', { name: 'Counts', file: 'counts.csv' });
    const { rows } = await shop.result('table.matrix', { target: ekl`Relations\Counts` });
    expect(rows.map(({ failed }) => failed.length)).toEqual([0, 1, 0]);
    await shop.run('undo');
    await shop.set('N', 1);
    await shop.run('undo');
    expect(await shop.saved()).toBe(before);
    await shop.run('redo');
    expect(await childrenOf(shop, 'Holder')).toEqual(['P_1']);
    await shop.run('undo');

    const again = await shop.reopened();
    expect(await again.saved()).toBe(before);
    expect(again.opening.evaluated).toBe(4);
    await again.set('N', 2);
    expect(await childrenOf(again, 'Holder')).toEqual(['P_1', 'P_2']);
  });

  test('runs again on opening a file that was edited by hand', async () => {
    const shop = await withRow();
    const again = await shop.reopened((text) => text.replace('Y = $i$mm', 'Y = 4mm'));
    await expectPoint(again, ekl`Holder\P_1`, 10, 4, 0);
    expect(await (await shop.reopened((text) => text.replace('isa GSM', 'is GSM'))).status('Row')).toBe('error');
  });

  test('follows renaming, and keeps what it names from being deleted', async () => {
    const shop = await withRow();
    await shop.set('N', 0);
    await shop.edit('Pitch', { name: 'Step size' });
    await shop.edit('Holder', { name: 'Points' });
    expect(await shop.body('Row')).toContain('?`Step size`');
    await refusal(shop.run('node.delete', { target: 'Step size' }), 'in-use', /Row/);
    await shop.set('N', 1);
    await expectPoint(shop, ekl`Points\P_1`, 10, 1, 0);
  });

  test('follows its lists; when one is too short it is in error and its instances are stale', async () => {
    const shop = await generated('N = 2; Sizes = 2mm, 4mm; Kinds = "Sphere", "Cylinder", "Cone"');
    await loop(shop, 'F_$i$ isa Types[$i$] { Radius = Radii[$i$] }', 'N', {
      context: 'PartBody',
      inputs: { Radii: 'Sizes', Types: 'Kinds' },
    });
    await shop.check('Small', ekl`PartBody\F_2.Radius > 0mm`);
    await shop.run('execute', { body: 'Sizes.SetItem(5mm, 2)' });
    expect(await shop.text(ekl`PartBody\F_2\Radius`)).toBe('5mm');
    await shop.set('N', 3);
    expect((await shop.inspect(target)).problems).toMatchObject([
      { message: expect.stringMatching(/i = 3: Sizes has no item 3/), line: 1 },
    ]);
    expect([await shop.status('Small'), await childrenOf(shop, 'PartBody')]).toEqual(['stale', ['F_1', 'F_2']]);
    const again = await shop.reopened();
    expect(await again.status('Small')).toBe('stale');
    await again.run('execute', { body: 'Sizes.Append(1mm)' });
    expect([await again.status('Small'), (await again.inspect(ekl`PartBody\F_3`)).type]).toEqual(['ok', 'Cone']);
  });

  test('waits while it is off or set to manual', async () => {
    const shop = await withRow();
    await shop.edit(target, { active: false });
    await shop.set('N', 1);
    await shop.set(ekl`Holder\P_1\Y`, '9mm');
    await shop.edit(target, { active: true });
    await expectPoint(shop, ekl`Holder\P_1`, 10, 1, 0);
    await shop.edit(target, { update: 'manual' });
    await shop.set('N', 2);
    expect([await shop.status('Row'), await childrenOf(shop, 'Holder')]).toEqual(['stale', ['P_1']]);
    await shop.run('update', { target });
    expect(await childrenOf(shop, 'Holder')).toEqual(['P_1', 'P_2']);
  });

  test('refuses bounds past the limit, a mistake, and a count that feeds itself', async () => {
    const shop = await withRow();
    const before = await shop.saved();
    await refusal(shop.set('N', 10_001), 'limit', /10,000/);
    await refusal(shop.run('loop.edit', { target, to: 'Nn' }), 'unknown-name', /^To: /);
    await refusal(shop.run('loop.edit', { target, to: 'Holder.Query("Point", "").Size() + 1' }), 'limit', /100 times/);
    await refusal(shop.edit(target, { body: 'P isa GSMPoint {}' }), 'duplicate-name', /\$i\$/);
    expect((await refusal(shop.edit(target, { body: '\nP_$i$ isa GSMPoint { W = 1mm }' }), 'unknown-name')).line).toBe(
      2,
    );
    expect(await shop.saved()).toBe(before);
  });

  test('in a product places components', async () => {
    const shop = await generated('Ball isa Sphere {}');
    await shop.run('document.save', { file: 'ball.knurl' });
    await generated('D isa CATProduct { N = 3 }', shop);
    await loop(shop, ekl`B_$i$ isa Product from "ball.knurl" { Position\X = $i$ * 50mm }`, 'N');
    await shop.set('N', 4);
    expect((await shop.result('component.position', { target: 'B_4' })).matrix[9]).toBeCloseTo(0.2, 12);
    await shop.set('N', 1);
    expect((await shop.result('loop.read', { target })).instances).toEqual(['B_1']);
  });
});

describe('holes on a list of points', () => {
  const HOLES =
    'import "standard.catalog"; H_$i$ isa ClearanceHole { Point = At[$i$]; Face = "Face:Plate:end"; Size = ?Bolt }';

  async function withPlate() {
    const shop = await generated(`Bolt = "M6"; Plate isa Box { Width = 100mm; Height = 40mm; Length = 5mm }
      G isa OpenBodyFeature { ${pointAt('A', 20, 20, 5)} ${pointAt('B', 50, 20, 5)} ${pointAt('C', 80, 20, 5)} }`);
    await shop.write(
      'standard.catalog',
      readFileSync(new URL('../../../../public/samples/standard.catalog', import.meta.url)),
    );
    await shop.run('list.create', { name: 'Centres', items: [ekl`G\A`, ekl`G\B`] });
    await loop(shop, HOLES, 'At.Size()', { context: 'PartBody', inputs: { At: 'Centres' } });
    return shop;
  }
  // ISO 273, medium: 6.6 mm for M6 and 11 mm for M10.
  const drilled = (count, diameter) => 20000 - count * 5 * PI * (diameter / 2) ** 2;

  test('are user features that follow the list, above what came later', async () => {
    const shop = await withPlate();
    await generated('Late isa Thickness("Face:Plate:left") { Activity = false }', shop);
    await shop.run('list.add', { target: 'Centres', items: [ekl`G\C`], position: 1 });
    expect(await childrenOf(shop, 'PartBody')).toEqual(['Plate', 'H_1', 'H_2', 'H_3', 'Late']);
    await shop.expectVolume(drilled(3, 6.6));
    await shop.set('Bolt', 'M10');
    await shop.run('list.remove', { target: 'Centres', position: 2 });
    await (await shop.reopened()).expectVolume(drilled(2, 11));
  });

  test('may be computed, and an input of the wrong type is refused by name', async () => {
    const shop = await withPlate();
    await shop.formula('Centres', 'List(point(20mm, 20mm, 5mm))');
    await shop.expectVolume(drilled(1, 6.6));
    await refusal(shop.edit(target, { body: HOLES.replace('At[$i$]', '?Bolt') }), 'type', /Point/);
  });

  test('travel in a power copy', async () => {
    const shop = await withPlate();
    await generated('Bore = 4mm', shop);
    await shop.edit(target, { body: 'H_$i$ isa SimpleHole { Point = At[$i$]; Diameter = ?Bore }' });
    const { inputs } = await shop.result('template.create', { kind: 'powerCopy', name: 'Drill', nodes: [target] });
    expect(inputs.toSorted()).toEqual(['Bore', 'Centres', 'PartBody']);
    await shop.run('document.save', { file: 'drill.knurl' });
    await generated(
      `D isa CATPart { Wide = 6mm; Slab isa Box { Length = 5mm } G isa OpenBodyFeature { ${pointAt('A', 10, 10, 5)} } }`,
      shop,
    );
    await shop.run('list.create', { name: 'Spots', items: [ekl`G\A`] });
    await shop.run('template.instantiate', {
      file: 'drill.knurl',
      template: 'Drill',
      inputs: { Centres: 'Spots', Bore: 'Wide', PartBody: 'PartBody' },
    });
    await shop.expectVolume(2000 - 45 * PI);
  });
});

test('a long run of holes is the same solid, with the same faces and the same failures', async () => {
  const shop = await generated('Pitch = 10mm; Plate isa Box { Width = 100mm; Height = 40mm; Length = 5mm }');
  const body = ekl`H_$i$ isa SimpleHole("Face:Plate:end") { Diameter = 4mm; Position\X = 1mm + $i$ * ?Pitch; Position\Y = 10mm }`;
  await loop(shop, body, 9, { context: 'PartBody' });
  await generated('Again isa Pattern[1, 2] of H_3 {} C isa Chamfer("Edge:H_2:wall|Plate:end") {}', shop);
  await shop.expectVolume(20000 - 10 * 20 * PI - PI * (2 + 1 / 3));
  await shop.expectVolume(20000 - 2 * 20 * PI, ekl`PartBody\H_2`);
  await shop.set('Pitch', '12mm');
  expect(await shop.problem(ekl`PartBody\H_9`)).toMatch(/removes no material/);
  // Each hole now shares a lens with the one before.
  await shop.set('Pitch', '2mm');
  await shop.expectVolume(20000 - 5 * (9 * 4 * PI - 8 * ((8 * PI) / 3 - 2 * Math.sqrt(3))), ekl`PartBody\H_9`);
});
