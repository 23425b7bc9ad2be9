import { utils, write } from 'xlsx';
import { expect, illustrate, test } from './support/test.ts';

const RADIUS = String.raw`PartBody\Sketch.1\Radius.3\Radius`;
const BORE = String.raw`PartBody\Hole.1\Diameter`;
const WALL = {
  op: 'check.create',
  name: 'Wall',
  body: `${RADIUS} - ${BORE} / 2 >= 8mm`,
  message: 'The wall is too thin.',
};

function catalogue(mediumRadius: number): Buffer {
  const book = utils.book_new();
  const rows = [
    ['Spacers, series 4'],
    [],
    ['Part', `${RADIUS} (mm)`, BORE],
    ['SP-20', 20, 10],
    ['SP-40', mediumRadius, 30],
    ['SP-60', 60, 110],
    ['SP-80', 80, -1],
  ];
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Sizes');
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}

test('a workbook drives the part, follows its file, and is checked row by row @walkthrough', async ({
  page,
  messages,
  workbench,
  tables,
  tree,
}) => {
  await test.step('make a design table from a workbook', async () => {
    await workbench.visit();
    await workbench.run(WALL);
    await tables.saveOnDisk('spacers.xlsx', catalogue(40));
    await workbench.button('Table').click();
    await expect(tables.dialog.getByLabel('Header row')).toHaveValue('3');
    await expect(tables.dialog).toContainText('has no unit, so its numbers are read in m');
    await workbench.expectAccessible();
    await tables.confirm('Create');
    await tables.button('Read in mm').click();
    await expect(tables.notices).toBeEmpty();
    await messages.dismissAll();
  });

  await test.step('choose a row; the part follows when the file is saved again', async () => {
    await tables.cell('SP-40').click();
    await expect(tree.row(RADIUS)).toContainText('40mm');
    await expect(tree.row(BORE)).toContainText('30mm');
    await tables.saveOnDisk('spacers.xlsx', catalogue(45));
    await expect(tree.row(RADIUS)).toContainText('45mm');
    await workbench.expectAccessible();
  });

  await test.step('the matrix builds and checks every row', async () => {
    await tables.show('Matrix');
    await page.getByLabel('Add an output').fill('smartVolume(PartBody) / (PI * 40mm * 1mm2)');
    await page.keyboard.press('Enter');
    // The volume of a ring 40mm high is 40π(R² - r²).
    await expect(tables.matrix.getByRole('row')).toHaveText([
      /Wall/,
      '1SP-20375',
      '2SP-401800',
      '3SP-60Failed575The wall is too thin.',
      /^4SP-80–Hole\.1: /,
    ]);
    await illustrate('tables');
    await expect(tree.row(RADIUS)).toContainText('45mm');
    await tables.button('Export the matrix').click();
    expect(await tables.exportAs('csv')).toContain('3,SP-60,failed,failed,575,');
  });

  await test.step('the matrix says when it is out of date', async () => {
    await tables.button('Choose row 3').click();
    await expect(tree.row(RADIUS)).toContainText('60mm');
    await expect(tables.notices).toBeEmpty();
    await workbench.run({ op: 'node.edit', target: String.raw`Relations\Wall`, body: 'true' });
    await expect(tables.notices).toContainText('The design has changed');
  });
});

test('cells are edited by keyboard and saved to the file; a vanished column keeps the data', async ({
  page,
  workbench,
  tables,
  tree,
}) => {
  const text = `Part;${RADIUS} (mm)\r\nA;30,5\r\nB;40\r\n`;
  await workbench.visit();
  await tables.saveOnDisk('sizes.csv', Buffer.from(text));
  await workbench.button('Table').click();
  await tables.confirm('Create');
  await tables.cell('40').click();
  // A shortcut is not the start of an edit.
  await page.keyboard.press('Alt+1');
  await expect(tables.grid).toBeHidden();
  await page.getByRole('tab', { name: 'Tables' }).click();
  await tables.cell('40').click();
  await page.keyboard.type('4kg\n');
  await expect(page.getByRole('alert').filter({ hasText: 'a Length is needed' })).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.type('42.5\n');
  await expect(tree.row(RADIUS)).toContainText('42.5mm');
  await tables.button('Save to the file').click();
  await expect.poll(() => tables.textOnDisk('sizes.csv')).toBe(text.replace('B;40', 'B;42,5'));

  await tables.cell('42,5').click();
  await page.keyboard.press('ControlOrMeta+C');
  await tables.button('Add a row of the present values').click();
  await expect(tables.grid.getByRole('rowheader')).toHaveText(['1', '2', '3']);
  await tables.cell('30,5').click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(tables.cell('30,5')).toBeHidden();
  await expect(tree.row(RADIUS)).toContainText('42.5mm');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+Z');
  await expect(tables.grid.getByRole('rowheader')).toHaveText(['1', '2']);

  await tables.saveOnDisk('sizes.csv', Buffer.from('Part;Other\r\nA;1\r\nB;2\r\n'));
  await expect(tables.notices).toContainText('is gone. The table keeps its previous data.');
  await tables.cell('A').click();
  await expect(tree.row(RADIUS)).toContainText('30.5mm');
});

test('an uploaded file is corrected in the preview, and associated by hand', async ({
  page,
  workbench,
  tables,
  tree,
}) => {
  await workbench.visit();
  // The header is 外径 in Shift-JIS.
  const bytes = Buffer.concat([Buffer.from([0x8a, 0x4f, 0x8c, 0x61]), Buffer.from(' (cm)\tName\n4,125\tA\n')]);
  await tables.upload('japan.txt', bytes, () => workbench.button('Table').click());
  await tables.dialog.getByLabel('Encoding').selectOption('Shift-JIS');
  await tables.dialog.getByLabel('Decimal mark').selectOption(',');
  await expect(tables.dialog.getByRole('columnheader', { name: '外径' })).toBeVisible();
  await tables.confirm('Create');
  await page.getByLabel('Parameter of 外径').fill(RADIUS);
  await page.keyboard.press('Enter');
  await expect(tables.button('Dissociate 外径')).toBeVisible();
  await tables.show('Rows');
  await tables.cell('A').click();
  await expect(tree.row(RADIUS)).toContainText('41.25mm');
});

test('a long table is filtered and sorted, and its matrix stops', async ({ page, workbench, tables }) => {
  await workbench.visit();
  const rows = Array.from({ length: 50_000 }, (_, row) => `P${row + 1},${30 + row / 1000}`);
  await workbench.run([
    { op: 'file.write', name: 'long.csv', data: [`Part,${RADIUS} (mm)`, ...rows].join('\n') },
    { op: 'table.create', file: 'long.csv' },
  ]);
  await page.getByRole('tab', { name: 'Tables' }).click();
  await tables.cell('P1').click();
  await page.keyboard.press('Control+ArrowDown');
  await expect(tables.cell('P50000')).toBeInViewport();
  expect(await tables.grid.getByRole('row').count()).toBeLessThan(100);
  await page.getByRole('searchbox', { name: /^Filter: / }).fill(`${RADIUS} < 3.0003cm`);
  await tables.button('Part').click();
  await tables.button('Part').click();
  await expect(tables.grid.getByRole('rowheader')).toHaveText(['3', '2', '1']);

  await tables.show('Matrix');
  await tables.button('Run').click();
  await expect(tables.matrix).toContainText('P2');
  await tables.button('Stop').click();
  await expect(tables.notices).toContainText(/Stopped after [\d,]+ of 50,000 rows/);
});

test('parameters are previewed, imported, put in a table and exported', async ({ workbench, tables, tree }) => {
  await workbench.visit();
  const file = Buffer.from(`${BORE}\t\tGap * 2\nGap\t7mm\t\tall round\n${RADIUS}\t44mm\n`);
  await tables.upload('parameters.txt', file, () => workbench.choose('File', 'Import parameters…'));
  await expect(tables.dialog).toContainText('50mm → 44mm');
  await expect(tables.dialog).toContainText('1 new, 2 changed, 0 unchanged');
  await tables.confirm('Import');
  await expect(tree.row(BORE)).toContainText('14mm');

  await workbench.choose('Insert', 'New design table from values…');
  await tables.dialog.getByRole('checkbox', { name: 'Gap' }).check();
  await tables.confirm('Create');
  await expect(tables.cell('7')).toBeVisible();

  await workbench.choose('File', 'Export parameters…');
  expect(await tables.exportAs('txt')).toContain('Gap\t7mm\t\tall round');
});
