import { DIAMETER, HOLE, PAD } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

const length = (name, value) => ({ op: 'parameter.create', name, type: 'Length', value });

test.beforeEach(({ workbench }) => workbench.visit());

test('a parameter gets a range, a step, a tolerance and a list', async ({
  page,
  workbench,
  tree,
  parameters,
  properties,
}) => {
  const mass = `${HOLE}\\Plug`;
  await tree.chooseFromMenu(HOLE, 'Add a parameter here');
  await parameters.form.getByLabel('Name').fill('Plug');
  await parameters.form.getByLabel('Type').selectOption('Mass');
  await parameters.form.getByLabel('Value').fill('2');
  await parameters.form.getByLabel('Max').fill('3');
  await parameters.form.getByLabel('Step').fill('250g');
  await parameters.form.getByRole('button', { name: 'Create' }).click();
  await properties.root.getByRole('button', { name: 'Step up' }).click();
  await expect(tree.row(mass)).toHaveText('Plug = 2.25kg');
  await expect(properties.slider).toHaveAttribute('step', '0.25');
  await properties.enter('Minimum', '2.5');
  await expect(properties.field('Minimum')).toHaveAccessibleDescription(/cannot be 2.25kg/);
  await page.keyboard.press('Escape');
  await properties.enter('Upper tolerance', '0.1');
  await expect(tree.row(mass)).toContainText('±0.1kg');
  await properties.enter('Lower tolerance', '0');
  await expect(tree.row(mass)).toContainText('+0.1/0kg');

  await properties.enter('Add to the list', '1; 3');
  const choices = properties.root.getByRole('combobox', { name: 'Value' });
  await expect(choices.getByRole('option')).toHaveText(['2.25kg', '1kg', '3kg']);
  await properties.root.getByRole('button', { name: 'Remove 2.25kg' }).click();
  await expect(choices).toHaveValue('1kg');
  await properties.root.getByRole('checkbox', { name: 'Volatile' }).click();
  await expect(tree.mark(mass, 'Volatile')).toBeVisible();
  await properties.root.getByRole('checkbox', { name: 'Constant' }).click();
  await expect(properties.field('Value')).not.toBeEditable();
  expect(String((await workbench.save()).buffer)).not.toContain('Plug');
});

test('the f(x) table filters, and takes a block from a spreadsheet', async ({
  page,
  workbench,
  tree,
  parameters,
  messages,
}) => {
  await workbench.run([
    length('A', '10mm'),
    length('B', '20mm'),
    { op: 'formula.create', target: DIAMETER, body: 'A' },
  ]);
  await expect(parameters.row('A').getByRole('button', { name: 'Formula.1' })).toBeVisible();
  await parameters.paste('A', '12\r\n1in\r\n');
  await expect(parameters.value('B')).toHaveValue('25.4mm');
  await workbench.button('Undo').click();
  await expect(parameters.value('A')).toHaveValue('10mm');
  await expect(parameters.value('B')).toHaveValue('20mm');
  await parameters.paste('A', '12\r\n3kg\r\n');
  await expect(messages.errors).toContainText('Row 2 (B): "3kg" is a Mass');
  await parameters.paste('A', 'B\t7\r\nTilt\t5deg\r\n');
  await expect(tree.row('Tilt')).toHaveText('Tilt = 5deg');
  await parameters.value('A').fill('11');
  await page.keyboard.press('ArrowDown');
  await expect(parameters.value('B')).toBeFocused();
  await expect(tree.row('A')).toHaveText('A = 11mm');
  const formula = parameters.row(DIAMETER).getByRole('textbox', { name: 'Formula of' });
  await formula.fill('= 2 * A');
  await formula.press('Enter');
  await expect(parameters.value(DIAMETER)).toHaveValue('22mm');

  await page.getByRole('combobox', { name: 'Filter by use' }).selectOption('unused');
  await expect.poll(() => parameters.paths()).toEqual(['B', 'Tilt']);
  await page.getByRole('combobox', { name: 'Filter by type' }).selectOption('Length');
  await expect.poll(() => parameters.paths()).toEqual(['B']);
  await page.getByRole('combobox', { name: 'Filter by use' }).selectOption('all');
  await page.getByRole('button', { name: 'Selection', exact: true }).click();
  await tree.row(PAD).click();
  const limits = [`${PAD}\\FirstLimit\\Length`, `${PAD}\\SecondLimit\\Length`];
  await expect.poll(() => parameters.paths()).toEqual(limits);
  await parameters.enter(limits[0], '31');
  await expect(tree.row(limits[0])).toHaveText('Length = 31mm');
  expect(await parameters.paths()).toEqual(limits);
});

test('options change how values are shown, and never a value', async ({ page, workbench, tree, parameters }) => {
  await workbench.run(length('A', '10mm'));
  await workbench.choose('Tools', 'Options…');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox', { name: 'Length' }).selectOption('in');
  await dialog.getByRole('tab', { name: 'Numbers' }).click();
  await dialog.getByRole('combobox', { name: 'Decimal places' }).selectOption('2');
  await dialog.getByRole('textbox', { name: 'Angle, upper tolerance' }).fill('0.5');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('textbox', { name: 'Angle, lower tolerance' })).toHaveValue('-0.5deg');
  await dialog.getByRole('tab', { name: 'Workbench' }).click();
  await dialog.getByRole('checkbox', { name: 'Relations' }).click();
  await workbench.answer('Options', 'Done');
  await expect(tree.row('A')).toHaveText('A = 0.39in');
  await expect(tree.row('Relations')).toHaveCount(0);
  await parameters.value('A').click();
  await expect(parameters.value('A')).toHaveValue(/^0\.393700787401574\d+in$/);
  await page.keyboard.press('Enter');
  await parameters.create('Tilt', 'Angle', '30');
  await expect(tree.row('Tilt')).toHaveText('Tilt = 30deg ±0.5deg');
  expect((await workbench.run({ op: 'evaluate', expression: 'A' })).result.value).toBe(0.01);

  await page.reload();
  await expect(tree.row('Parameters')).toBeVisible();
  await expect(tree.row('Relations')).toHaveCount(0);
});

test('a value format is previewed, kept, imported and embedded', async ({ page, workbench }) => {
  await workbench.choose('Tools', 'Value formats…');
  const dialog = page.getByRole('dialog', { name: 'Value formats' });
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  const field = (name) => dialog.getByRole('textbox', { name, exact: true });
  const preview = dialog.getByRole('group', { name: 'Preview' }).getByRole('img').first();
  await button('FEETINCH').click();
  await field('Try a value').fill('64.1875in');
  await expect(preview).toHaveAccessibleName(`5'4 3/16"`);
  await button('Duplicate').click();
  await field('Name').fill('SITE');
  await field('Factor of term 2').fill('1');
  await expect(dialog.getByRole('alert')).toContainText('NDFact_2: It must be above NDFact_1.');
  await expect(button('Save')).toBeDisabled();
  await field('Factor of term 2').fill('36');
  await field('Suffix of term 2').fill('yd');
  await expect(preview).toHaveAccessibleName('1yd28 3/16"');
  await button('Save').click();
  await button('Use in this document').click();
  await expect(field('Factor of term 2')).not.toBeEditable();

  const standard = `<std:node xmlns:std="urn:std"><std:typeval name="NumericalDisplay">
    <std:strval name="Name">CM</std:strval><std:intval name="NDType">1</std:intval>
    <std:floatval name="NDGlobFact">10</std:floatval></std:typeval></std:node>`;
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Import…').click()]);
  await chooser.setFiles({ name: 'works.xml', mimeType: 'text/xml', buffer: Buffer.from(standard) });
  await expect(field('Name')).toHaveValue('CM');
  await expect(preview).toHaveAccessibleName('163.04');
  await workbench.expectAccessible();
});
