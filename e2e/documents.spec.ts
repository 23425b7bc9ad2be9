import { RADIUS } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

test('a damaged or newer file is refused by name and leaves open work alone', async ({
  workbench,
  tree,
  parameters,
  messages,
}) => {
  await workbench.visit();
  const { buffer } = await workbench.save();
  await parameters.enter(RADIUS, '61');
  await workbench.open({ name: 'cut-short.knurl', buffer: buffer.subarray(0, buffer.length / 2) });
  await expect(messages.errors.last()).toContainText('cut-short.knurl');
  const newer = JSON.stringify({ ...JSON.parse(buffer.toString()), format: 99 });
  await workbench.open({ name: 'future.knurl', buffer: Buffer.from(newer) });
  await expect(messages.errors.last()).toContainText(/future\.knurl.*newer/);

  await expect(tree.row(RADIUS)).toHaveText('Radius = 61mm');
  await workbench.button('Undo').click();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
});

test('opening the file of an open document asks before it loses changes', async ({ workbench, tree, parameters }) => {
  await workbench.visit();
  const file = await workbench.save();
  await parameters.enter(RADIUS, '61');
  await workbench.open(file);
  await workbench.answer('Discard changes?', 'Keep them');
  await expect(tree.row(RADIUS)).toHaveText('Radius = 61mm');
  await workbench.open(file);
  await workbench.answer('Discard changes?', 'Discard');
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
});

test('documents stand side by side, and closing a changed one asks first', async ({ workbench, tree, parameters }) => {
  await workbench.visit();
  const sample = await workbench.activeDocument.innerText();
  await workbench.button('New part').click();
  await expect(workbench.activeDocument).toHaveText('Part1');
  await parameters.create('Width', 'Length', '1in');
  await expect(workbench.activeDocument.getByRole('img', { name: 'not saved' })).toBeVisible();
  await workbench.documents.getByText(sample).click();
  await expect(tree.row(RADIUS)).toBeVisible();
  await expect(tree.row('Width')).toHaveCount(0);

  await workbench.button('Close Part1').click();
  await workbench.answer('Discard changes?', 'Keep them');
  await workbench.documents.getByText('Part1').click();
  await expect(tree.row('Width')).toHaveText('Width = 25.4mm');
  expect((await workbench.save()).name).toBe('Part1.knurl');
  await expect(workbench.activeDocument.getByRole('img', { name: 'not saved' })).toHaveCount(0);
  await workbench.button('Close Part1').click();
  await expect(workbench.activeDocument).toHaveText(sample);
});

test('an unknown sample is named, and a known one opens', async ({
  page,
  workbench,
  tree,
  messages,
  expectedErrors,
}) => {
  expectedErrors.push(/404/);
  await page.goto('./?sample=gearbox-x');
  await expect(messages.errors).toContainText('There is no sample named "gearbox-x".');
  await expect(page.getByText('No document is open')).toBeVisible();
  await workbench.visit('?sample=hollow-cylinder');
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
});

test('the palette runs a command from the keyboard', async ({ page, workbench, editor }) => {
  await workbench.visit();
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('combobox', { name: 'Command' }).fill('new check');
  await expect(page.getByRole('option', { selected: true })).toContainText('New check');
  await page.keyboard.press('Enter');
  await expect(editor.field('Name')).toHaveValue('Check.1');
});

test('an engine that cannot be loaded is announced and tried again', async ({
  page,
  context,
  tree,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED|worker/i);
  await context.route('**/engine-*.js', (route) => route.abort(), { times: 1 });
  await page.goto('./?sample=hollow-cylinder');
  await page.getByRole('banner').getByRole('button', { name: 'Try again' }).click();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
});

test('Stop ends a command, and keeps documents, drafts and the undo history', async ({
  workbench,
  tree,
  parameters,
  editor,
}) => {
  await workbench.visit();
  await parameters.create('Volume', 'Volume');
  await parameters.enter(RADIUS, '61');
  await parameters.addFormula('Volume');
  // The kernel never arrives here, so this never ends.
  await editor.write('smartVolume(PartBody)');
  await editor.apply();
  await workbench.button('Stop').click();

  await expect(editor.problems).toHaveText(['Stopped. Nothing was changed.']);
  await expect(editor.text).toHaveText('smartVolume(PartBody)');
  await expect(tree.row(RADIUS)).toHaveText('Radius = 61mm');
  await workbench.button('Undo').click();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
  await expect(tree.row('Volume')).toBeVisible();
  await expect(tree.row('Relations\\Formula.1')).toHaveCount(0);
});
