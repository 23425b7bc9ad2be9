import { beforeAll, describe, expect, test } from 'vitest';
import { commonSchema, FORMAT } from '../file/format.ts';
import { ekl } from '../fixtures/desk.ts';
import { allKinds } from '../node-kinds.ts';
import { CLOSED_FORMS } from './fixtures/closed-forms.ts';
import { closeAll, deskWith, filesEndingIn, FORMAT_1, frozenNames, frozenText } from './fixtures/frozen.ts';
import { differences, observe } from './fixtures/observe.ts';

/** `Math.pow` and its kin may differ in the last digit from one JavaScript engine to the next. */
const ROUNDING = { relative: 1e-14 };
const KERNEL_OR_SOLVER = { relative: 1e-6, absolute: 1e-12 };

const valuesOf = (file) => JSON.parse(frozenText(`format-1-values/${file.replace('.knurl', '.json')}`));
/** How a digest is made may change: it only spares a run. */
const withoutDigests = (text) =>
  JSON.parse(text, (key, value) => (key === 'lastRun' ? { ...value, digest: undefined } : value));
const definedIn = (data) => JSON.parse(JSON.stringify(data));

// One workspace, whose kernel builds each solid once.
let desk;
beforeAll(() => void (desk = deskWith()));

async function open(file, data) {
  await closeAll(desk);
  if (data) await desk.write(file, data);
  return desk.run('document.open', { file });
}

describe.each(filesEndingIn('.knurl'))('%s', (file) => {
  const { nodes, sizes } = valuesOf(file);
  const original = String(FORMAT_1.get(file));

  test('opens with its values and sizes, and again after saving', async () => {
    await open(file);
    const saved = await desk.saved();
    for (const text of new Set([original, saved])) {
      await open(file, text);
      const seen = await observe(desk);
      expect(differences(seen.nodes, nodes, ROUNDING)).toEqual([]);
      expect(differences(seen.sizes, sizes, KERNEL_OR_SOLVER)).toEqual([]);
    }
    if (FORMAT === 1) expect(differences(JSON.parse(saved), definedIn(withoutDigests(original)))).toEqual([]);
  });

  if (original.includes('"digest"'))
    test('comes to the same values when all its relations run again', async () => {
      const { evaluated } = await open(file, JSON.stringify(withoutDigests(original)));
      expect(evaluated).toBeGreaterThan(0);
      expect(differences((await observe(desk)).nodes, nodes, KERNEL_OR_SOLVER)).toEqual([]);
    });
});

test.each(Object.keys(CLOSED_FORMS))('the record of %s agrees with closed forms', (file) => {
  const { nodes, sizes } = valuesOf(file);
  const recorded = (path) => [path, sizes[path] ?? nodes[path][2]];
  const expected = CLOSED_FORMS[file];
  expect(differences(Object.fromEntries(Object.keys(expected).map(recorded)), expected, { relative: 1e-6 })).toEqual(
    [],
  );
});

test('what only acts on demand still acts', async () => {
  await open('knowledge.knurl');
  await desk.run('action.run', { target: ekl`Relations\Grow`, arguments: ['2'] });
  await desk.run('macro.run', { target: ekl`Relations\Rate`, arguments: ['6'] });
  await desk.run('checks.correct', { target: ekl`Relations\Slim` });
  await desk.run('update', { target: 'Relations' });
  await desk.set(ekl`Relations\Sizes\Configuration`, 2);
  await desk.run('optimization.run', { target: ekl`Relations\Best` });
  // x y = 12 and x - y = 4 give 6 and 2.
  expect(await desk.text('List(Count, Changes, x, y, Grade, Lags_manual, Bore, Depth, Code)')).toBe(
    '(6, 3, 6, 2, narrow, 8mm, 8.25mm, 100mm, edited)',
  );
  expect(await desk.value('t')).toBeCloseTo(1, 2);
});

test('the entries of the catalogs can be instantiated', async () => {
  const entries = async (file) => (await desk.result('catalog.search', { file })).map(({ name }) => name).join(' ');
  await open('block.knurl');
  expect(await entries('own.catalog')).toBe('Drilling Copy Marker Whole Duo');
  expect(await entries('standard.catalog')).toBe(
    'ClearanceHole CapScrewCounterbore EdgeDistance MinimumEdgeDistance MaximumEdgeDistance MinimumPitch MinimumGauge ListHoles',
  );
  const make = (file, template, more) => desk.run('template.instantiate', { file, template, ...more });
  const on = (x, y) => ({ point: [`${x}mm`, `${y}mm`, '10mm'] });
  const Face = { face: 'Box:end' };
  await make('standard.catalog', 'ClearanceHole', { inputs: { Point: on(2, 2), Face }, values: { Size: 'M2' } });
  await make('own.catalog', 'Drilling', { inputs: { Centre: on(7, 7), Face }, values: { Size: '4mm' } });
  await make('own.catalog', 'Copy', { inputs: { Centre: on(7, 2), Face, Size: { value: '1mm' } } });
  const holes = Math.PI * 10 * (1.2 ** 2 + 2 ** 2 + 0.5 ** 2);
  expect((await desk.value('smartVolume(PartBody)')) * 1e9).toBeCloseTo(1000 - holes, 4);
  await make('own.catalog', 'Whole', { inputs: { Size: { value: '3mm' } } });
  expect(await desk.text(ekl`PartBody\Hole\Diameter`)).toBe('3mm');
  await make('own.catalog', 'Duo');
  expect((await desk.result('measure.mass')).volume * 1e9).toBeCloseTo(2000, 4);
});

test('each kind of node, field and type of feature is in a frozen document', async () => {
  const flattened = (node) => [node, ...(node.children ?? []).flatMap(flattened)];
  const saved = frozenNames('.')
    .filter((folder) => /^format-\d+$/.test(folder))
    .flatMap((folder) => frozenNames(folder).map((name) => `${folder}/${name}`))
    .flatMap((path) => (path.endsWith('.knurl') ? flattened(JSON.parse(frozenText(path))) : []));
  const present = new Set(
    saved.flatMap((node) => [node.type, ...Object.keys(node).flatMap((field) => [field, `${node.kind}.${field}`])]),
  );
  const wanted = [
    ...Object.keys(commonSchema.shape),
    ...allKinds().flatMap(({ kind, schema }) =>
      ['name', ...Object.keys(schema.shape)].map((field) => `${kind}.${field}`),
    ),
    ...(await desk.result('feature.types')).map(({ name }) => name),
  ];
  expect(wanted.filter((name) => !present.has(name))).toEqual([]);
});
