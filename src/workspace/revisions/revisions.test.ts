import { expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../fixtures/desk.ts';

async function plate() {
  const desk = await Desk.withPart({}, 'Plate');
  await desk.parameters('Length', { Width: '20mm', Spare: '1mm' });
  await desk.derived('Height', 'Length', 'Width / 2');
  await desk.check('Wide', 'Width > 10mm');
  const { file } = await desk.result('revision.create', { name: 'First' });
  const differences = async () => (await desk.result('document.compare', { from: file })).differences;
  const lines = async () =>
    (await differences()).map(({ change, path, aspects }) => [
      change,
      path,
      ...aspects.flatMap((own) => [own.aspect, own.before, own.after]),
    ]);
  return { desk, file, lines };
}

test('a comparison gives old and new values and scripts, and what came and went', async () => {
  const { desk, lines } = await plate();
  expect(await lines()).toEqual([]);
  await desk.set('Width', '30mm');
  await desk.edit(ekl`Relations\Height_f`, { body: 'Width / 3 + 2mm' });
  await desk.run('node.delete', { target: 'Spare' });
  await desk.parameter('Count', 'Integer', 4);
  expect(await lines()).toEqual([
    ['changed', 'Width', 'value', '20mm', '30mm'],
    ['changed', 'Height', 'value', '10mm', '12mm'],
    ['added', 'Count', 'value', undefined, '4'],
    ['changed', ekl`Relations\Height_f`, 'script', 'Width / 2', 'Width / 3 + 2mm'],
    ['removed', 'Spare', 'value', '1mm', undefined],
  ]);
});

test('a rename is one difference, though it rewrote scripts, and hides no real edit', async () => {
  const { desk, lines } = await plate();
  await desk.edit('Width', { name: 'Outer width' });
  await desk.edit('Height', { name: 'Rise' });
  const renames = [
    ['changed', 'Outer width', 'name', 'Width', 'Outer width'],
    ['changed', 'Rise', 'name', 'Height', 'Rise'],
  ];
  expect(await lines()).toEqual(renames);
  await desk.edit(ekl`Relations\Wide`, { body: 'Rise > 10mm' });
  expect(await lines()).toEqual([
    ...renames,
    ['changed', ekl`Relations\Wide`, 'script', 'Width > 10mm', 'Rise > 10mm'],
    ['changed', ekl`Relations\Wide\Result`, 'value', 'true', 'false'],
  ]);
});

test('a change below the shown decimals, a bound and a switched-off relation all show', async () => {
  const { desk, lines } = await plate();
  await desk.set('Spare', '1.00001mm');
  await desk.run('parameter.edit', { target: 'Width', max: '50mm' });
  await desk.set(ekl`Relations\Wide\Activity`, false);
  expect(await lines()).toEqual([
    ['changed', 'Width', 'max', undefined, '50mm'],
    ['changed', 'Spare', 'value', '1mm', '1.00001mm'],
    ['changed', ekl`Relations\Wide\Activity`, 'value', 'true', 'false'],
  ]);
});

test('restoring keeps the present state as a revision, and the file that the document has', async () => {
  const { desk, file } = await plate();
  await desk.run('document.save', { file: 'plate.knurl' });
  await desk.set('Width', '30mm');
  const { kept } = await desk.result('revision.restore', { file, time: '2030-01-31T13:00:00+01:00' });
  expect(kept).toMatchObject({ number: 2, name: 'Before restoring revision 1', time: '2030-01-31T12:00:00Z' });
  expect(await desk.text('Height')).toBe('10mm');
  expect(await desk.result('document.list')).toMatchObject([{ file: 'plate.knurl', modified: true }]);
  expect((await desk.result('document.compare', { from: file, to: kept.file })).differences).toHaveLength(2);
  await desk.run('revision.restore', { file: kept.file });
  expect(await desk.text('Height')).toBe('15mm');
});

test('a restored table keeps its rows, though its file has changed', async () => {
  const { desk } = await plate();
  await desk.write('sizes.csv', 'Width (mm)\n40\n');
  await desk.run('table.create', { name: 'Sizes', file: 'sizes.csv' });
  await desk.set(ekl`Relations\Sizes\Configuration`, 1);
  const { file } = await desk.result('revision.create', { name: 'Forty' });
  await desk.write('sizes.csv', 'Width (mm)\n50\n');
  expect(await desk.text('Width')).toBe('50mm');
  await desk.edit('Width', { name: 'Span' });
  const { differences } = await desk.result('document.compare', { from: file });
  expect(differences.at(-1).aspects).toEqual([{ aspect: 'rows', before: '40', after: '50' }]);
  await desk.run('revision.restore', { file });
  expect(await desk.text('Width')).toBe('40mm');
});

test('any text can name a revision, and bad input changes nothing', async () => {
  const { desk } = await plate();
  const name = '[2030-01-31T12.00.00Z] ../<b>50%2F</b>?';
  await desk.run('revision.create', { name });
  expect(await desk.result('revision.list')).toMatchObject([{ number: 2, name, time: undefined }, { name: 'First' }]);
  await refusal(desk.run('revision.create', { name: ' ' }), 'bad-command', /empty/);
  await desk.write('revisions/Plate/9 Broken.knurl', '{');
  await refusal(desk.run('revision.restore', { file: 'revisions/Plate/9 Broken.knurl' }), 'bad-file', /9 Broken/);
  expect(await desk.result('revision.list')).toHaveLength(3);
  expect(await desk.text('Width')).toBe('20mm');
});

test('a changed curve is named by its fingerprint, without the recipe that makes it', async () => {
  const { desk } = await plate();
  await desk.parameter('Arc', 'Curve');
  await desk.formula(ekl`Geometrical Set.1\Arc`, 'spline(point(0, 0, 0), point(5mm, Height, 0), point(Width, 0, 0))');
  const { file } = await desk.result('revision.create', { name: 'Drawn' });
  await desk.set('Width', '30mm');
  const { differences } = await desk.result('document.compare', { from: file });
  const [{ before, after }] = differences.find(({ path }) => path.endsWith('Arc')).aspects;
  expect(`${before} to ${after}`).toMatch(/^curve #(\w+) to curve #(?!\1)\w+$/);
});

test('a revision of a product has the values that follow from its mechanism', async () => {
  const desk = await Desk.withSample('four-bar');
  const { file } = await desk.result('revision.create', { name: 'Drawn' });
  const differences = async () => (await desk.result('document.compare', { from: file })).differences;
  expect(await differences()).toEqual([]);
  await desk.set('CrankLength', '45mm');
  // By the law of cosines, with the crank at 30deg, a frame of 100, a coupler of 90 and a rocker of 70.
  const transmission = (crank) => {
    const diagonal = crank ** 2 + 100 ** 2 - 2 * crank * 100 * Math.cos(Math.PI / 6);
    return `${((Math.acos((90 ** 2 + 70 ** 2 - diagonal) / (2 * 90 * 70)) * 180) / Math.PI).toFixed(3)}deg`;
  };
  expect(Object.fromEntries((await differences()).map(({ path, aspects }) => [path, aspects]))).toMatchObject({
    Transmission: [{ before: transmission(30), after: transmission(45) }],
    Crank: [{ before: 'Span = 30mm', after: 'Span = 45mm' }],
  });
  await desk.run('revision.restore', { file });
  expect(await desk.text('Transmission')).toBe(transmission(30));
});

test.each(['four-bar', 'screw-and-nut', 'syringe'])(
  'the product %s does not differ from its own file',
  async (name) => {
    const desk = await Desk.withSample(name);
    const { file } = await desk.result('document.save');
    expect(await desk.result('document.compare', { from: file })).toEqual({ differences: [] });
  },
);
