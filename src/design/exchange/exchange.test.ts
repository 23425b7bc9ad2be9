import { expect, test } from 'vitest';
import { ekl, refusal } from '../../workspace/fixtures/desk.ts';
import { at, near, Workshop } from '../fixtures/modelling.ts';

async function boxAsStep() {
  const shop = await Workshop.withBox(40, 30, 20);
  await shop.run('geometry.export', { file: 'box.STP' });
  return String(await shop.read('box.STP'));
}

test('an imported solid is kept in the document, opens without the kernel, and can be worked on', async () => {
  const shop = await Workshop.withPart();
  const windows = (await boxAsStep()).replaceAll('\n', '\r\n').replace('HEADER;', 'HEADER;/* Träger */');
  await shop.write('box.step', Buffer.from(windows, 'latin1'));
  const { path: under } = await shop.result('geometry.import', { file: 'box.step' });
  await shop.feature('SimpleHole', 'Hole', {}, { under, at: at(10, 10, 20) });
  await shop.feature('Chamfer', 'Edge', { Length1: '2mm' }, { under, edges: [near(40, 30, 10)] });
  await shop.derived('V', 'Volume', 'smartVolume(Body.1)');
  const reopened = await shop.reopened();
  expect([reopened.session.kernelLoader.state.phase, await reopened.saved()]).toEqual(['idle', await shop.saved()]);
  expect(await reopened.saved()).toContain('Träger');
  await reopened.set(ekl`Body.1\Hole\Diameter`, '4mm');
  await reopened.expectVolume(24000 - 80 * Math.PI - 40, under);
});

test('a bad file is refused, and leaves no body', async () => {
  const shop = await Workshop.withPart();
  const [before, step] = [await shop.saved(), await boxAsStep()];
  for (const [file, data, code, message] of [
    ['junk.step', 'hello', 'bad-file', /junk.step: This is not a STEP file/],
    ['short.step', step.slice(0, 2000), 'bad-file', /cut short/],
    ['mesh.stl', 'solid', 'unsupported', /Only STEP/],
    ['huge.step', step + '\n'.repeat(3_500_000), 'limit', /40 MB/],
  ]) {
    await shop.write(file, data);
    await refusal(shop.run('geometry.import', { file }), code, message);
  }
  await refusal(shop.run('geometry.import', { file: 'none.step' }), 'not-found');
  expect(await shop.saved()).toBe(before);
});

test('export writes the bodies that are shown, or those that are named', async () => {
  const shop = await Workshop.withPart();
  await refusal(shop.run('geometry.export', { file: 'a.stl' }), 'geometry', /no solid/);
  await shop.box(1, 2, 3);
  await shop.run('body.create', { name: 'Spare' });
  await shop.box(1, 2, 3, { under: 'Spare' });
  await shop.set(ekl`Spare\Show`, false);
  await shop.run('geometry.export', { file: 'a.stl' });
  await shop.run('geometry.export', { file: 'b.stl', bodies: ['PartBody', 'Spare'] });
  await shop.run('geometry.export', { file: 'c.glb' });
  const triangles = async (file) => (await shop.read(file)).readUInt32LE(80);
  expect([
    await triangles('a.stl'),
    await triangles('b.stl'),
    String((await shop.read('c.glb')).subarray(0, 4)),
  ]).toEqual([12, 24, 'glTF']);
  await refusal(shop.run('geometry.export', { file: 'a.obj' }), 'bad-command', /\.step/);
});

test('a solid whose formula is in error is not exported at its old size', async () => {
  const shop = await Workshop.withBox(1, 2, 3);
  await shop.parameter('N', 'Real', 1);
  await shop.formula(ekl`PartBody\Box\Width`, '10mm / N');
  await shop.set('N', 0);
  await refusal(shop.run('geometry.export', { file: 'a.step' }), 'geometry', /not up to date/);
});
