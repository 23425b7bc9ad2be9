import { expect, test } from './support/test.ts';

test.use({ withKernel: false, withTour: true });

test('a first visit offers the tour once, and Help has it, the shortcuts and the version', async ({
  page,
  workbench,
  keys,
  tree,
}) => {
  const tour = page.getByRole('region', { name: 'Tour' });
  const dialog = page.getByRole('dialog');
  await workbench.visit('');
  await expect(tour.getByRole('button', { name: 'Show me' })).toBeFocused();
  await keys.press('Enter');
  await expect(page.locator('[data-toured]').getByRole('tree')).toBeVisible();
  await tree.row('PartBody').click();
  await expect(tree.selected).toHaveText('PartBody');
  await tour.getByRole('button', { name: 'Skip tour' }).click();
  await expect(tour).toBeHidden();
  await expect(page.locator('[data-toured]')).toHaveCount(0);

  await page.reload();
  await workbench.run({ op: 'document.list' });
  await keys.press('Shift+?');
  await keys.type(dialog.getByRole('searchbox'), 'new rule');
  await expect(dialog.getByRole('definition')).toHaveText([/^(Alt\+|⌥)R$/]);
  await keys.press('Escape');
  await workbench.choose('Help', 'About Knurl');
  await expect(dialog.getByRole('heading')).toHaveText(/^Knurl \d+\.\d+\.\d+/);
  await keys.press('Escape');
  await expect(tour).toBeHidden();

  await workbench.choose('Help', 'Take the tour');
  await expect(tour.getByRole('button', { name: 'Show me' })).toBeFocused();
  for (let step = 2; step <= 6; step++) {
    await keys.press('Enter');
    await expect(tour).toContainText(`${step} of 6`);
    await expect(page.locator('[data-toured]')).toBeVisible();
  }
  await keys.press('Enter');
  await expect(tree.root).toBeFocused();
});

test('a link opens without the tour, and F1 explains the word at the caret in each language', async ({
  page,
  workbench,
  keys,
  editor,
}) => {
  async function expectHelp(before: string, after: string, help: RegExp) {
    await expect(editor.input).toBeFocused();
    await editor.write(before + after);
    await keys.press(...Array.from(after, () => 'ArrowLeft'), 'F1');
    await expect(page.getByRole('dialog').getByRole('note')).toContainText(help);
    await keys.press('Escape');
    await expect(editor.input).toBeFocused();
  }

  await workbench.visit();
  await keys.command('New rule');
  await expectHelp('let side = sq', 'rt(4m2)', /^sqrt\(/);
  await keys.command('New macro');
  // The last editor has the focus until the new one takes its place.
  await expect(editor.text).not.toContainText('sqrt');
  await expectHelp('x = Mid("abc", 2', ')', /^Mid\(/);
  await expectHelp('CATIA.ActiveDocument.Part.Upd', 'ate', /^Update\(\)A method of .*Part/);
  await keys.command('New generative script');
  await expect(editor.text).not.toContainText('ActiveDocument.Part.Update');
  await expectHelp('Ball isa Sphere { Rad', 'ius = 1mm; }', /^Radius: Length/);
  await expectHelp('Ball isa Sphere { Radius = ab', 's(1mm); }', /^abs\(/);
  await expect(page.getByRole('region', { name: 'Tour' })).toBeHidden();
});

test('typing in the palette brings its best match back into view', async ({ page, workbench, keys }) => {
  const chosen = page.getByRole('dialog').getByRole('option', { selected: true });
  await workbench.visit();
  await keys.press('ControlOrMeta+K');
  await page.getByRole('option', { name: 'About Knurl' }).waitFor();
  await keys.press('ArrowUp');
  await expect(chosen).toHaveText('About Knurl');
  await keys.press('n');
  await page.getByRole('option', { name: /^New / }).nth(16).waitFor();
  await expect(chosen).toContainText('New ');
  await expect(chosen).toBeInViewport();
});
