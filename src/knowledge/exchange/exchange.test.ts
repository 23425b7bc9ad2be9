import { expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

async function imported(desk, ...rows) {
  await desk.write('p.txt', rows.map((row) => row.join('\t')).join('\n'));
  return desk.run('parameters.import', { file: 'p.txt' });
}

test('rows come in any order, and a formula gives the type of a row without a value', async () => {
  const desk = await Desk.withPart();
  const rows = [
    ['Bulk', '', ekl`Face * Plate\Depth`],
    ['Face', '', 'Face = `Side length` ** 2'],
    ['Side length', '10mm'],
    [ekl`Plate\Depth`, '2mm'],
  ];
  await imported(desk, ...rows);
  expect([(await desk.inspect('Bulk')).type, await desk.value('Bulk == 200mm3')]).toEqual(['Volume', true]);
  expect((await imported(desk, ...rows)).result).toEqual({ created: [], updated: [] });
});

test('formulas are replaced together, so that one may turn round another', async () => {
  const desk = await Desk.withPart();
  await imported(desk, ['a', '0', '1'], ['b', '0', 'a + 1']);
  const { result } = await imported(desk, ['a', '0', 'b * 2'], ['b', '0', '5']);
  expect([result.updated, await desk.value('a')]).toEqual([['a', 'b'], 10]);
  expect((await desk.inspect('Relations')).children).toHaveLength(2);
});

test('a driven parameter keeps its value, with a warning', async () => {
  const desk = await Desk.withPart();
  await desk.derived('a', 'Length', '1mm');
  const { messages } = await imported(desk, ['a', '5mm']);
  expect([messages[0].text, await desk.text('a')]).toEqual([expect.stringContaining('keeps its value'), '1mm']);
});

test.each([
  ['unknown-name', [['b', '1mm', 'Nope']], /Row 2 \(b\)/],
  [
    'cycle',
    [
      ['b', '', 'c'],
      ['c', '', 'b'],
    ],
    /b \(row 2\), c \(row 3\)/,
  ],
  [
    'cycle',
    [
      ['b', '1', 'c'],
      ['c', '1', 'b'],
    ],
    /Row 3 \(c\)/,
  ],
  ['out-of-range', [['Bounded', '9mm']], /Row 2 \(Bounded\)/],
  ['type', [['PartBody', '9mm']], /not a parameter/],
])('%s names the row and imports nothing', async (code, rows, cause) => {
  const desk = await Desk.withPart();
  await desk.parameter('Bounded', 'Length', '1mm', { max: '2mm' });
  const before = await desk.saved();
  await refusal(imported(desk, ['a', '1mm'], ...rows), code, cause);
  expect(await desk.saved()).toBe(before);
});

test.each(['txt', 'csv', 'xlsx', 'ods'])('an export to .%s rebuilds the parameters', async (type) => {
  const desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Bore', 'Length', '0.5in', { values: ['0.25in', '0.5in'], comment: '=not a formula' });
  await desk.parameter('Code', 'String', '007');
  await desk.parameter('Bolts', 'Integer', 4, { values: [4, 6] });
  await desk.parameter('Ratio', 'Real', 2);
  await desk.formula(ekl`PartBody\Hole.1\Diameter`, '-(-Bore)\n* 2');
  await desk.run('parameters.export', { file: `p.${type}` });
  const next = await Desk.withSample('hollow-cylinder');
  await next.write(`p.${type}`, await desk.read(`p.${type}`));
  await next.run('parameters.import', { file: `p.${type}` });
  expect(await next.saved()).toBe(await desk.saved());
});
