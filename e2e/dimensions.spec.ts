import { DIAMETER, FIRST_LIMIT, HOLE, PAD, RADIUS } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test('labels on the part are written in their format, edited in place, and lead to their drivers', async ({
  page,
  workbench,
  tree,
  properties,
}) => {
  const labels = page.getByRole('group', { name: 'Dimensions' });
  const label = (path) => labels.locator(`[data-path=${JSON.stringify(path)}]`);
  await workbench.visit();
  await workbench.run([
    { op: 'parameter.edit', target: FIRST_LIMIT, tolerance: { lower: '0mm', upper: '1/32in' } },
    { op: 'formula.create', target: DIAMETER, body: `${RADIUS} / 2` },
  ]);
  await tree.row(PAD).click();
  await expect(label(RADIUS)).toContainText('R50mm');
  await properties.root.getByRole('combobox', { name: 'Format of lengths' }).selectOption('INCHFRAC');
  // 30 mm is 75.6 sixty-fourths of an inch.
  await expect(label(FIRST_LIMIT)).toHaveAccessibleName('First limit 1 3/16" +1/32" / 0"');

  await label(FIRST_LIMIT).click();
  await page.keyboard.press('Enter');
  expect((await workbench.run({ op: 'evaluate', expression: FIRST_LIMIT })).result.value).toBe(0.03);
  await label(FIRST_LIMIT).click();
  await labels.getByRole('textbox').fill('2kg');
  await page.keyboard.press('Enter');
  await expect(labels.getByRole('textbox')).toHaveAccessibleDescription(/is a Mass/);
  await labels.getByRole('textbox').fill('1 1/2');
  await page.keyboard.press('Enter');
  await expect(tree.row(FIRST_LIMIT)).toContainText('Length = 38.1mm');
  await expect(label(FIRST_LIMIT)).toBeFocused();

  await tree.row(HOLE).click();
  await expect(label(DIAMETER)).toContainText('Ø25mm');
  await label(DIAMETER).click();
  await expect(tree.selected).toContainText('Formula.1');
});
