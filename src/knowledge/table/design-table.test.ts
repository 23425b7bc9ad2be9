import { describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';
import { CONFIGURATION, problems, SHEET, SIZES, target, texts, withTable } from './fixtures/sizes.ts';

describe('configurations', () => {
  test('with none chosen, people may set the parameters but no other relation may drive them', async () => {
    const desk = await withTable(SIZES, { chosen: 0 });
    await desk.set('W', '7mm');
    await refusal(desk.formula('W', '3mm'), 'driven');
    await desk.set(CONFIGURATION, 3);
    expect(await desk.text('W')).toBe('30mm');
    await refusal(desk.set('W', '7mm'), 'driven');
    await refusal(desk.set(CONFIGURATION, -1), 'out-of-range', /from 1 to 3/);
  });

  test('one table chooses the row of another', async () => {
    const desk = await withTable();
    await desk.write('kits.csv', `Kit,${CONFIGURATION}\nsmall,1\nlarge,3\nodd,9\n`);
    await desk.run('table.create', { name: 'Kits', file: 'kits.csv' });
    await desk.set(ekl`Relations\Kits\Configuration`, 2);
    expect(await desk.text('W')).toBe('30mm');
    await desk.set(ekl`Relations\Kits\Configuration`, 3);
    expect((await desk.inspect(ekl`Relations\Kits`)).problems[0].message).toMatch(/^Cell B4 .* cannot be 9/);
    expect(await desk.status('T')).toBe('stale');
  });

  test('a formula whose row is missing recovers when the row arrives', async () => {
    const desk = await withTable();
    await desk.formula(CONFIGURATION, '4', 'Pick');
    expect(await desk.status('Pick')).toBe('error');
    await desk.write('t.csv', `${SIZES}XL,40,15\n`);
    expect(await desk.text('W')).toBe('40mm');
  });
});

describe('associations', () => {
  test('an exact name wins over another case, and a driven parameter is left with a warning', async () => {
    const desk = await Desk.withPart();
    await desk.parameters('Length', { d: '0mm', D: '0mm', Depth: '0mm' });
    await desk.derived('Twice', 'Length', '2 * d');
    await desk.write('t.csv', 'D (mm),d (mm),DEPTH (mm),Twice (mm)\n1,2,3,99\n');
    const creation = await desk.run('table.create', { name: 'T', file: 't.csv' });
    expect(texts(creation)).toEqual([expect.stringMatching(/"Twice" is not associated. Twice is driven/)]);
    await desk.set(CONFIGURATION, 1);
    expect(await desk.value('D == 1mm and d == 2mm and Depth == 3mm and Twice == 4mm')).toBe(true);
  });

  test.each([
    ['ColumnDoesntExist', { column: 'Nope', parameter: 'Free' }],
    ['ColumnAlreadyAssociated', { column: 'W', parameter: 'Free' }],
    ['ParameterAlreadyAssociated', { column: 'Name', parameter: 'W' }],
    ['BadCellType', { column: 'Name', parameter: 'Free' }],
    ['BadColumnType', { column: 'Turn', parameter: 'Free' }],
    ['NotAMagnitude', { column: 'Name', parameter: 'Material', unit: 'mm' }],
    ['AttributeProblem', { column: 'Name', parameter: 'Items' }],
  ])('%s', async (reason, fields) => {
    const desk = await withTable('Name,W (mm),Turn (deg)\nS,10,5\nM,20,8\n');
    await desk.parameter('Free', 'Length');
    await desk.run('list.create', { name: 'Items' });
    const before = await desk.saved();
    expect((await refusal(desk.run('table.associate', { target, ...fields }), 'table')).reason).toBe(reason);
    expect(await desk.saved()).toBe(before);
  });

  test('follow a parameter that is renamed, and let go of one that is deleted', async () => {
    const desk = await withTable();
    await desk.edit('W', { name: 'Width' });
    await refusal(desk.run('node.delete', { target: 'H' }), 'in-use');
    await desk.run('node.delete', { target: 'H', force: true });
    const next = await desk.reopened();
    await next.set(CONFIGURATION, 3);
    expect(await next.text('Width')).toBe('30mm');
  });
});

describe('units', () => {
  test('a column without one is SI until it is given one, which lasts until the header has its own', async () => {
    const desk = await withTable('W,H\n1,2mm\n3,0\n');
    expect(texts(desk.creation)).toEqual([expect.stringMatching(/"W" has no unit, so its numbers are read in m\./)]);
    expect(await desk.value('W')).toBe(3);
    await desk.run('table.setUnit', { target, column: 'W', unit: 'mm' });
    expect([await desk.text('W'), await desk.value(`${SHEET}.MaxInColumn(1)`), await problems(desk)]).toEqual([
      '3mm',
      0.003,
      [],
    ]);
    await desk.write('t.csv', 'W,H\n1,2mm\n4,0\n');
    expect(await desk.text('W')).toBe('4mm');
    await desk.write('t.csv', 'W (in),H\n1,2mm\n4,0\n');
    expect(await desk.text('W')).toBe('101.6mm');
  });

  test('a line of units counts although the first row has an empty cell', async () => {
    const desk = await withTable('W,H\ncm,in\n2,\n3,1\n');
    expect(await desk.value('W == 3cm and H == 1in')).toBe(true);
  });

  test('an ambiguous number is named at once, and settled by choosing the mark', async () => {
    const desk = await withTable('Name\tW (mm)\nS\t5\nM\t1,234\n');
    expect(texts(desk.creation)).toEqual([expect.stringMatching(/Cell B3 .* may be 1234 or 1.234/)]);
    expect(await desk.status('T')).toBe('error');
    await desk.run('table.sync', { target, decimalMark: ',' });
    expect([await desk.text('W'), await problems(desk)]).toEqual(['1.234mm', []]);
  });
});

describe('the saved file', () => {
  test('has a line for each row, and opens without running or needing the source', async () => {
    const desk = await withTable(`Catalogue\n\n${SIZES.replace('L,', '\nL,')}`);
    const text = await desk.saved();
    expect(text).toMatch(/\n +\["M","20","8"\],\n/);
    const next = await desk.reopened();
    expect(next.opening.evaluated).toBe(0);
    expect(await next.saved()).toBe(text);
  });

  test('follows a cell that was changed by hand, in the table and in look-ups', async () => {
    const desk = await withTable();
    await desk.parameter('Most', 'Length');
    await desk.rule('Find', `Most = ${SHEET}.MaxInColumn(2)`);
    const next = await desk.reopened((text) => text.replace('"M","20"', '"M","90"'));
    expect([await next.text('W'), await next.text('Most')]).toEqual(['90mm', '90mm']);
  });

  test('opens in error when the chosen row was lost, and is refused with a short row', async () => {
    const desk = await withTable(SIZES, { chosen: 3 });
    const next = await desk.reopened((text) => text.replace('["S","10","5"],', ''));
    expect(await problems(next)).toEqual(['There is no configuration 3: the table has 2.']);
    await refusal(
      desk.reopened((text) => text.replace('"10","5"', '"10"')),
      'bad-file',
      /Configuration 1 has 2 cells/,
    );
  });
});

test('a table whose columns were associated out of order reopens up to date', async () => {
  const desk = await withTable('Outer (mm),W (mm)\n1,2\n3,4\n');
  await desk.run('table.associate', { target, column: 'Outer', parameter: 'H' });
  await desk.edit(target, { update: 'manual' });
  expect(await (await desk.reopened()).status('T')).toBe('ok');
});

test("a new table never overwrites another table's source", async () => {
  const desk = await withTable();
  await desk.parameter('Depth', 'Length', '3mm');
  await refusal(desk.run('table.createFromValues', { file: 't.csv', parameters: ['Depth'] }), 'in-use', /Relations\\T/);
  expect(String(await desk.read('t.csv'))).toBe(SIZES);
});
