import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KnurlError } from '../errors/knurl-error.ts';
import { at, near, Workshop } from './fixtures/modelling.ts';

const NODES = ['Box', 'Hole', 'Row', 'S', 'Pin', 'Round', 'Cut', 'Rim'].map((name) => `PartBody\\${name}`);
const SIZES = ['Box\\Length', 'Hole\\Diameter', 'Round\\Radius', 'S\\Radius.3\\Radius'].map(
  (path) => `PartBody\\${path}`,
);

async function part() {
  const shop = await Workshop.withBox(40, 30, 10);
  const of = await shop.feature('SimpleHole', 'Hole', { Diameter: '4mm' }, { at: at(8, 8, 10) });
  await shop.feature('Pattern', 'Row', { Step1: '12mm' }, { of });
  const sketch = await shop.sketch('S', near(20, 20, 10), [{ circle: { center: at(20, 20), radius: '3mm' } }]);
  await shop.feature('Pad', 'Pin', {}, { sketch });
  await shop.feature('Fillet', 'Round', {}, { edges: [near(40, 30, 5)] });
  await shop.run('body.create', { name: 'Tool' });
  await shop.feature('Sphere', 'Ball', { Radius: '3mm' }, { under: 'Tool' });
  await shop.feature('Cut', 'Cut', {}, { body: 'Tool' });
  await shop.run('extract.create', { name: 'Rim', edge: near(10, 8, 10) });
  await shop.run('measure.create', { name: 'M', items: [{ face: near(10, 8, 5) }], quantities: ['Area'] });
  await shop.derived('V', 'Volume', 'smartVolume(PartBody)');
  return shop;
}

const node = fc.constantFrom(...NODES);
const edit = fc.oneof(
  fc.record({ op: fc.constant('node.move'), target: node, before: node }),
  fc.record({ op: fc.constant('node.delete'), target: fc.constantFrom(...NODES, 'Tool'), force: fc.boolean() }),
  fc.record({ op: fc.constant('node.edit'), target: node, active: fc.boolean() }),
  fc.record({
    op: fc.constant('parameter.set'),
    target: fc.constantFrom(...SIZES),
    value: fc.constantFrom('-1mm', '2mm', '6mm'),
  }),
  fc.record({ op: fc.constantFrom('undo', 'redo') }),
);

async function stateOf(shop) {
  const { activeDocument } = shop.session;
  const statuses = await shop.statuses(...activeDocument.subtree().map(({ path }) => path));
  const results = ['V', 'M\\Area'].map((path) => activeDocument.find(path));
  return [statuses, results.map(({ driver, value }) => !driver.troubled && value)];
}

test('after any edits the part is as it would be if computed afresh, and undo brings back the file', async () => {
  const start = await (await part()).saved();
  const property = fc.asyncProperty(fc.array(edit, { minLength: 2, maxLength: 8 }), async (edits) => {
    const shop = new Workshop();
    await shop.write('a.knurl', start);
    await shop.run('document.open', { file: 'a.knurl' });
    for (const command of edits)
      await shop.session.run(command).catch((error) => expect(error).toBeInstanceOf(KnurlError));
    const afresh = await shop.reopened((text) => text.replaceAll(/"digest":"\w+"/g, '"digest":"0"'));
    expect(await stateOf(shop)).toEqual(await stateOf(afresh));
    while ((await shop.result('undo')).label !== null);
    expect(await shop.saved()).toBe(start);
  });
  await fc.assert(property, { seed: 6, numRuns: 25 });
});
