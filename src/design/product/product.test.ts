import { describe, expect, test } from 'vitest';
import { ekl, refusal } from '../../workspace/fixtures/desk.ts';
import { at, expectClose, near } from '../fixtures/modelling.ts';
import { Assembly } from './fixtures/assembly.ts';

const close = (numbers) => numbers.map((number) => expect.closeTo(number, 9));
const [STEEL, ALUMINIUM] = [7860e-9, 2710e-9];

/** Top holds Big, and twice the sub-product Pair of two Small, the second time turned about Z and 100mm along X. */
async function nested() {
  const desk = new Assembly();
  await desk.cube('Small', 10);
  await desk.cube('Big', 20, 'Aluminium');
  await desk.product('Pair');
  await desk.insert('Small', 'A');
  await desk.insert('Small', 'B', [30, 0, 0]);
  await desk.run('document.save');
  await desk.product();
  await desk.insert('Pair', 'P');
  await desk.insert('Big', 'Base', [0, 0, -20]);
  await desk.insert('Pair', 'Q', [100, 0, 0], ['0deg', '0deg', '90deg']);
  return desk;
}

describe('components', () => {
  test('lie where the positions on the way put them', async () => {
    const desk = await nested();
    const matrixOf = async (target) => (await desk.result('component.position', { target })).matrix;
    expect(await matrixOf(ekl`Q\B`)).toEqual(close([0, 1, 0, -1, 0, 0, 0, 0, 1, 0.1, 0.03, 0]));
    await desk.derived('Gap', 'Length', ekl`distance(P\B\PartBody, Q\A\PartBody)`);
    expect(await desk.text('Gap')).toBe('50mm');
    await desk.run('component.move', { target: 'Q', at: at(70, 0, 0) });
    await desk.set(ekl`P\A\PartBody\Box\Width`, '12mm');
    expect(await desk.text('Gap')).toBe('18mm');
    await refusal(desk.run('component.move', { target: ekl`Q\B`, at: at(1, 0, 0) }), 'locked', /belongs to Pair/);
  });

  test('can be measured between, where they lie', async () => {
    const desk = await nested();
    const items = [
      { of: ekl`P\B\PartBody`, face: near(40, 5, 5) },
      { of: ekl`Q\A\PartBody`, face: near(90, 5, 5) },
    ];
    await desk.run('measure.create', { name: 'Gap', items, quantities: ['Length'] });
    await desk.set(ekl`P\B\Position\X`, '35mm');
    expect(await desk.text(ekl`Gap\Length`)).toBe('45mm');
    expect(await (await desk.elsewhere()).problem('Gap')).toBe(ekl`P\B\PartBody is missing.`);
  });

  test('have a mass, a centre and an inertia together, without those that are deactivated', async () => {
    const desk = await nested();
    await desk.derived('Total', 'Mass', 'mass(Top)');
    expectClose(await desk.value('Total'), 4000 * STEEL + 8000 * ALUMINIUM);
    // Two cubes 30mm apart along Y: each has m a²/6 about any axis, and m 15² more about X and Z.
    const { centerOfGravity, matrix } = await desk.result('measure.mass', { target: 'Q' });
    const [own, apart] = [(2000 * STEEL * 100e-6) / 6, 2000 * STEEL * 225e-6];
    expect(centerOfGravity).toEqual(close([0.095, 0.02, 0.005]));
    expect([0, 1, 2].map((i) => matrix[i][i] * 1e6)).toEqual(
      close([own + apart, own, own + apart].map((m) => m * 1e6)),
    );
    await desk.edit(ekl`P\B`, { active: false });
    await desk.set(ekl`Base\Material`, 'Steel');
    expectClose(await desk.value('Total'), 10_000 * STEEL);
    await desk.replace('Base', 'Small');
    await desk.insert('Small', 'More');
    expectClose(await desk.value('Total'), 4000 * STEEL);

    const next = await desk.elsewhere('Pair', 'Small', 'Big');
    expect([next.opening.evaluated, next.session.kernelLoader.state.phase]).toEqual([0, 'idle']);
    await next.set(ekl`More\PartBody\Box\Width`, '20mm');
    expectClose(await next.value('Total'), 8000 * STEEL);
    expect(await (await desk.elsewhere('Pair')).status('Total_f')).toBe('stale');
  });

  test('let scripts read attributes of their parts, and search them', async () => {
    const desk = await nested();
    expect(await desk.text(ekl`Base\PartBody\Box.Width`)).toBe('20mm');
    await desk.derived('Boxes', 'Integer', 'Top.Query("Box", "x.Width < 15mm").Size()');
    expect(await desk.value('Boxes')).toBe(4);
    await desk.replace('Base', 'Small');
    expect(await desk.value('Boxes')).toBe(5);
  });

  test('are exported where they lie', async () => {
    const desk = await nested();
    await desk.set(ekl`Base\Show`, false);
    expect((await desk.result('geometry.export', { file: 'top.step' })).bodies).toEqual(['P/A', 'P/B', 'Q/A', 'Q/B']);
    await desk.run('document.create', { kind: 'part', name: 'Read' });
    await desk.run('geometry.import', { file: 'top.step', name: 'All' });
    const { volume, centerOfGravity } = await desk.result('measure.mass');
    expect([volume * 1e9, ...centerOfGravity]).toEqual(close([4000, 0.0575, 0.0125, 0.005]));
  });

  test('cannot make a product contain itself, at any depth', async () => {
    const desk = new Assembly();
    for (const [name, inner] of [['Inner'], ['Middle', 'Inner'], ['Outer', 'Middle']]) {
      await desk.product(name);
      if (inner) await desk.insert(inner, 'C');
      await desk.run('document.save');
    }
    await refusal(desk.insert('Outer', 'Self'), 'cycle', 'Outer cannot contain itself.');
    await refusal(desk.run('document.save', { file: 'Inner.knurl' }), 'cycle');
    await desk.activate('Middle');
    await refusal(desk.replace('C', 'Outer'), 'cycle', 'Middle cannot contain itself, and Outer holds it.');

    const next = new Assembly();
    await next.write('Outer.knurl', await desk.read('Outer.knurl'));
    await next.write('Middle.knurl', String(await desk.read('Middle.knurl')).replace('Inner.knurl', 'Outer.knurl'));
    await refusal(next.run('document.open', { file: 'Outer.knurl' }), 'cycle', /Outer.knurl cannot contain itself/);
    expect(await next.documents()).toEqual([]);
  });

  test('are refused in a part, and from a file that is missing or damaged', async () => {
    const desk = new Assembly();
    await desk.plainPart('Small', 10);
    await desk.plainPart('Other', 10);
    await refusal(desk.insert('Small', 'A'), 'type', /only a product holds components/);
    await desk.product();
    await desk.write('Cut.knurl', '{"format": 1, "kind": "pa');
    await refusal(desk.insert('Smal', 'A'), 'not-found', /Did you mean Small.knurl/);
    await refusal(desk.insert('Cut', 'A'), 'bad-file', /Cut.knurl cannot be opened/);
  });

  test('are copied as further uses of their files', async () => {
    const desk = new Assembly();
    await desk.plainPart('Small', 10);
    await desk.product();
    await desk.insert('Small', 'A', [5, 0, 0]);
    expect(await desk.result('node.paste', await desk.result('node.copy', { targets: ['A'] }))).toEqual({
      paths: ['Small.1'],
    });
    expect([await desk.text(ekl`Small.1\Position\X`), await desk.text(ekl`Small.1\Size`)]).toEqual(['5mm', '10mm']);
  });

  test('raise Insert, Inserted and Remove', async () => {
    const desk = new Assembly();
    const react = (event, source, body) => desk.run('reaction.create', { name: event, sources: [source], event, body });
    await desk.run('document.create', { kind: 'part', name: 'Pin' });
    await react('Inserted', 'Pin', 'Message("I am #", InsertedComponent.Name)');
    await desk.run('document.save');
    await desk.run('document.close');
    await desk.product();
    await react('Insert', 'Top', 'Message("In: #", InsertedComponent.Name)');
    await react('Remove', 'Top', 'Message("Out: #", RemovedComponent.Name)');
    const said = async (outcome) => (await outcome).messages.map(({ text }) => text);
    expect(await said(desk.insert('Pin'))).toEqual(['In: Pin.1', 'I am Pin.1']);
    expect(await said(desk.run('node.delete', { target: 'Pin.1' }))).toEqual(['Out: Pin.1']);
    expect(await said(desk.run('undo'))).toEqual([]);
  });
});

describe('the bill of materials', () => {
  const lines = ({ rows }) => rows.map(({ item, partNumber, quantity }) => `${item} ${partNumber} x${quantity}`);

  test('counts within each product, or in the whole', async () => {
    const desk = await nested();
    await desk.set(ekl`Base\Product Properties\Part Number`, 'B-7');
    const [tree, summary] = [await desk.result('bom.list'), await desk.result('bom.list', { layout: 'summary' })];
    expect([lines(tree), lines(summary)]).toEqual([
      ['1 Pair x2', '1.1 Small x2', '2 B-7 x1'],
      ['1 Small x4', '2 B-7 x1'],
    ]);
    expectClose(tree.rows[0].totalMass, 4000 * STEEL);
    expectClose(summary.mass, 4000 * STEEL + 8000 * ALUMINIUM);
    await desk.set(ekl`Base\Material`, 'None');
    expect(await desk.result('bom.list')).toMatchObject({
      parts: 5,
      mass: null,
      whyNoMass: expect.stringMatching(/^Big/),
    });
  });

  test.each(['csv', 'xlsx'])('keeps text as text in %s', async (ending) => {
    const desk = new Assembly();
    await desk.plainPart('Small', 10);
    await desk.run('execute', { body: 'Small.PartNumber = "007"\nSmall.Nomenclature = "=1+1"' });
    await desk.product();
    await desk.insert('Small', 'A');
    await desk.run('bom.export', { file: `bill.${ending}`, mass: false });
    await desk.parameters('String', { 'Part Number': '', Nomenclature: '' });
    await desk.run('table.create', { name: 'T', file: `bill.${ending}` });
    await desk.set(ekl`Relations\T\Configuration`, 1);
    expect([await desk.value('`Part Number`'), await desk.value('Nomenclature')]).toEqual(['007', '=1+1']);
    expect(String(await desk.read(`bill.${ending}`))).not.toContain(',=1+1');
  });
});

test('checking and inspecting a product reach into its parts', async () => {
  const desk = new Assembly();
  await desk.plainPart('Small', 10);
  await desk.derived('Twice', 'Length', '2 * Size');
  await desk.check('Short', 'Size < 15mm');
  await desk.product();
  await desk.insert('Small', 'A');
  await desk.derived('Total', 'Length', ekl`A\Twice + 1mm`);
  expect((await desk.result('inspect.howTo', { target: 'Total' })).inputs).toEqual([ekl`A\Size`]);
  const { parameters, checks } = await desk.result('inspect.whatIf', { changes: { [ekl`A\Size`]: '20mm' } });
  expect([...parameters, ...checks].map(({ path }) => path)).toEqual([
    ekl`A\Size`,
    ekl`A\Twice`,
    'Total',
    ekl`A\Relations\Short`,
  ]);
  await desk.set(ekl`A\Size`, '20mm');
  expect((await desk.result('document.check')).findings).toMatchObject([
    { path: ekl`A\Relations\Short`, status: 'failed' },
  ]);
  await desk.activate('Small');
  expect((await desk.result('inspect.whatIf', { changes: { Size: '1mm' } })).parameters.at(-1).path).toBe('Top!Total');
});
