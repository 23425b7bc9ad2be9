import { expect, test } from 'vitest';
import { SHEET, texts, withTable } from '../knowledge/table/fixtures/sizes.ts';
import { refusal } from '../workspace/fixtures/desk.ts';

const TABLE = 'Grade,W (mm),H (mm),Sealed\nstandard,0.3,5,true\n42CrMo4,20,,FALSE\nstandard,20,8,\nlight,1in,8,yes\n';

test.each([
  ['CloserSupConfig("W", 0.1mm + 0.2mm)', 1],
  ['CloserSupConfig("W", 1mm)', 2],
  ['CloserSupConfig("W", 1mm, "H", 0mm)', 3],
  ['CloserInfConfig("H", 9mm, "W", 1m)', 4],
  ['CloserInfConfig("W (mm)", 0.2mm)', 0],
  ['CloserConfig("W", "<", 20mm)', 1],
  ['CloserConfig("W", ">=", 20mm, "Grade", "!=", "42CrMo4")', 3],
  ['CloserConfig("Grade", "<", "light")', 4],
  ['CloserConfig("W", "!=", 20mm)', 4],
  ['CloserValueSupInColumn(2, 21mm)', 0.0254],
  ['CloserValueSupInColumn(2, 1m)', 0],
  ['CloserValueInfInColumn(9, 1m)', 0],
  ['MinInColumn(3)', 0.005],
  ['MaxInColumn(1)', 0],
  ['LocateInColumn(4, false)', 2],
  ['LocateInColumn(2, 25.4mm)', 4],
  ['LocateInColumn(1, "Light")', 0],
  ['LocateInRow(3, 8mm)', 3],
  ['LocateInRow(0, "Grade")', 0],
  ['CellAsReal(2, 1)', 0],
  ['CellAsBoolean(4, 4)', true],
  ['CellAsBoolean(1, 1)', false],
  ['CellAsString(2, 3)', ''],
  ['RowsNb', 4],
  ['ColumnsNb', 4],
])('%s is %j', async (call, expected) => {
  expect(await (await withTable(TABLE)).value(`${SHEET}.${call}`)).toBe(expected);
});

test('a misspelt column finds nothing and says so; a wrong comparison is refused', async () => {
  const desk = await withTable(TABLE);
  const outcome = await desk.run('evaluate', { expression: `${SHEET}.CloserSupConfig("Graed", 1)` });
  expect([outcome.result.value, texts(outcome)]).toEqual([0, [expect.stringContaining('Did you mean Grade?')]]);
  await refusal(desk.value(`${SHEET}.CloserConfig("W", "about", 1mm)`), 'runtime', /no comparison/);
});

test('a look-up drives a length without a warning about units', async () => {
  const desk = await withTable(TABLE);
  await desk.derived('Tallest', 'Length', `${SHEET}.MaxInColumn(3)`);
  expect([await desk.text('Tallest'), (await desk.inspect('Relations\\Tallest_f')).problems]).toEqual(['8mm', []]);
});

test('a look-up by a value of another dimension than its column warns', async () => {
  const desk = await withTable(TABLE);
  const said = async (value) =>
    (await desk.run('evaluate', { expression: `${SHEET}.CloserSupConfig("W", ${value})` })).messages;
  expect(await said('20')).toMatchObject([{ kind: 'warning', text: expect.stringMatching(/"W" is in mm, so 20 is/) }]);
  expect(await said('20deg')).toHaveLength(1);
  expect([...(await said('1in')), ...(await said('0'))]).toEqual([]);
});

test('a row that cannot exist is refused in the terms it was asked for', async () => {
  const desk = await withTable('W (mm),H (mm)\n', { chosen: 0 });
  await refusal(desk.prints(`${SHEET}.SetCell(0, 1, 1mm)`), 'out-of-range', /no row 0/);
  await refusal(desk.set(SHEET.replace('Sheet', 'Configuration'), 1), 'out-of-range', /has no rows/);
});

test('long article numbers are told apart', async () => {
  const desk = await withTable('Article,W (mm)\n4006381333931,1\n4006381333932,2\n');
  expect(await desk.value(`${SHEET}.LocateInColumn(1, 4006381333932)`)).toBe(2);
});
