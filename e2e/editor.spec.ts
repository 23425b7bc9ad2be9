import { DIAMETER, FIRST_LIMIT, RADIUS } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

test.beforeEach(async ({ workbench }) => {
  await workbench.visit();
  await workbench.run({ op: 'parameter.create', name: 'Width', type: 'Length', value: '20mm' });
});

test('a mistake gets a line, a column and the likely name, and the draft stays', async ({
  workbench,
  tree,
  editor,
}) => {
  await workbench.button('Rule').click();
  await editor.write(`// The bore follows the width\n${DIAMETER} = Widht / 2`);
  await expect(editor.problems).toHaveText([/^Line 2, column 28: .*Widht.*Did you mean Width\?/]);
  await editor.apply();
  await expect(editor.state).toHaveText('Not applied');
  await expect(editor.problems).toHaveCount(1);
  await expect(editor.text).toContainText('Widht / 2');
  await expect(tree.row('Relations\\Rule.1')).toHaveCount(0);

  await editor.close();
  await workbench.answer('Discard the draft?', 'Keep editing');
  await editor.problems.getByRole('button').last().click();
  await expect(editor.problems).toHaveCount(0);
  await editor.applyAndClose();
  await expect(tree.row(DIAMETER)).toContainText('Diameter = 10mm');
});

test('a formula is typed key by key, with completion and a double click', async ({
  page,
  tree,
  parameters,
  editor,
}) => {
  await parameters.addFormula(RADIUS);
  await expect(editor.input).toBeFocused();
  await page.keyboard.type('2 * diam');
  await expect(editor.suggestions.first()).toContainText(DIAMETER);
  await page.keyboard.press('Tab');
  await page.keyboard.type(' + ');
  await tree.row(FIRST_LIMIT).dblclick();
  await expect(editor.text).toHaveText(`2 * ${DIAMETER} + ${FIRST_LIMIT}`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(tree.row(RADIUS)).toContainText('Radius = 80mm');
});

test('an open editor follows a rename, and outlives its relation', async ({ workbench, tree, editor, checks }) => {
  await workbench.run({ op: 'check.create', name: 'Wide', body: 'Width > 30mm' });
  await tree.row('Relations\\Wide').dblclick();
  await expect(editor.state).toHaveText('Failed');
  await workbench.run({ op: 'node.edit', target: 'Width', name: 'Span' });
  await expect(editor.text).toHaveText('Span > 30mm');
  await editor.field('Message').fill('Too narrow');
  await editor.field('Severity').selectOption('Warning');
  await editor.apply();
  await expect(editor.state).toHaveText('Failed');

  await tree.chooseFromMenu('Relations\\Wide', 'Delete');
  await expect(checks.light).toHaveText('No active checks');
  await editor.applyAndClose();
  await checks.show();
  await expect(checks.row('Wide')).toContainText('Span > 30mm');
  await expect(checks.details).toContainText('Too narrow');

  await workbench.button('Rule').click();
  await editor.write('if Span > 1mm Message("Span")');
  await expect(editor.lineValues).not.toHaveCount(0);
  await workbench.run({ op: 'node.edit', target: 'Span', name: 'Reach' });
  await expect(editor.text).toContainText('if Reach > 1mm Message("Span")');
});

test('a failure while running is marked, and a check behind it is not passed', async ({
  workbench,
  tree,
  properties,
  checks,
}) => {
  await workbench.run([
    { op: 'parameter.create', name: 'Count', type: 'Integer', value: 2 },
    { op: 'formula.create', target: 'Width', body: '40mm / Count' },
    { op: 'check.create', name: 'Wide', body: 'Width > 1mm' },
    { op: 'parameter.set', target: 'Count', value: 0 },
  ]);
  await expect(checks.light).toHaveText('1 check not run');
  await expect(tree.mark('Width', 'Out of date')).toBeVisible();
  await tree.mark('Relations\\Formula.1', 'In error').click();
  await expect(properties.root.getByRole('list', { name: 'Problems' })).toContainText(/zero/i);
});

test("a rule's question waits for the user", async ({ workbench, tree, editor }) => {
  await workbench.button('Rule').click();
  await editor.write('if Question("Widen it?") { Width = 30mm }');
  await editor.apply();
  await workbench.answer('Question', 'Yes');
  await expect(tree.row('Width')).toHaveText('Width = 30mm');
});
