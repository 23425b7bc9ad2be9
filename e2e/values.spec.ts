import { DIAMETER, FIRST_LIMIT, RADIUS } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

test.beforeEach(({ workbench }) => workbench.visit());

test('a field takes numbers, units, fractions and formulas', async ({ tree, properties }) => {
  await tree.row(FIRST_LIMIT).click();
  await expect(properties.title).toHaveText('Length');
  for (const [typed, shown] of [
    ['25', '25mm'],
    ['1in', '25.4mm'],
    ['1 1/2in', '38.1mm'],
    [`=${DIAMETER}/2`, '12.5mm'],
  ]) {
    await properties.enter('Value', typed);
    await expect(tree.row(FIRST_LIMIT)).toContainText(`Length = ${shown}`);
  }
  await expect(properties.field('Value')).not.toBeEditable();
  await properties.root.getByRole('button', { name: 'Driven by Formula.1' }).click();
  await expect(tree.selected).toContainText('Formula.1');
});

test('a field says why it refuses and keeps the text until Escape', async ({ page, tree, parameters }) => {
  await parameters.enter(RADIUS, '3kg');
  await expect(parameters.value(RADIUS)).toHaveAccessibleDescription(/"3kg" is a Mass, and a Length is needed/);
  await expect(parameters.value(RADIUS)).toHaveValue('3kg');
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
  await page.keyboard.press('Escape');
  await expect(parameters.value(RADIUS)).toHaveValue('50mm');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('entering and leaving a field keeps every digit', async ({ page, workbench, parameters }) => {
  await workbench.run({ op: 'parameter.set', target: RADIUS, value: '33.123456789mm' });
  const field = parameters.value(RADIUS);
  await expect(field).toHaveValue('33.123mm');
  await field.click();
  await expect(field).toHaveValue('33.123456789mm');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(field).toHaveValue('33.123mm');
  expect((await workbench.run({ op: 'evaluate', expression: RADIUS })).result.value).toBe(0.033123456789);
});

test('a drag of the slider is one undo step', async ({ page, workbench, tree, properties }) => {
  await tree.row(FIRST_LIMIT).click();
  const { x, y, width, height } = await properties.slider.boundingBox();
  await page.mouse.move(x + width * 0.3, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.6, y + height / 2, { steps: 5 });
  await expect(tree.row(FIRST_LIMIT)).not.toHaveText('Length = 30mm');
  await page.mouse.move(x + width + 5, y + height / 2, { steps: 5 });
  await page.mouse.up();
  await expect(tree.row(FIRST_LIMIT)).toHaveText('Length = 100mm');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(tree.row(FIRST_LIMIT)).toHaveText('Length = 30mm');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(tree.row(FIRST_LIMIT)).toHaveText('Length = 100mm');
  await expect(workbench.button('Redo')).toBeDisabled();
});

test('a refused parameter keeps its form, and text stays text', async ({ tree, parameters }) => {
  await parameters.create('Material', 'String');
  await expect(parameters.form.getByRole('alert')).toContainText('Material');
  await parameters.form.getByLabel('Name').fill('Note');
  await parameters.form.getByLabel('Value').fill('<b>bold</b>');
  await parameters.form.getByLabel('Value').press('Enter');
  await expect(tree.row('Note')).toHaveText('Note = <b>bold</b>');
});

test('window.knurl rejects with the code, line and column', async ({ page }) => {
  const refusal = await page.evaluate(() =>
    window.knurl
      .run({ op: 'rule.create', name: 'Bad', body: '\nlet x = Nowhere' })
      .catch(({ name, code, line, column }) => ({ name, code, line, column })),
  );
  expect(refusal).toEqual({ name: 'KnurlError', code: 'unknown-name', line: 2, column: 9 });
});
