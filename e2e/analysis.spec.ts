import { readFile } from 'node:fs/promises';
import { expect, illustrate, test } from './support/test.ts';

const hole = (name, Diameter, x) => ({
  op: 'feature.create',
  type: 'SimpleHole',
  name,
  attributes: { Diameter },
  at: [x, '0mm', '30mm'],
});
const parameter = (name, type, value) => ({ op: 'parameter.create', name, type, value });
const BORE = 'PartBody\\Hole.1\\Diameter';

test('failing holes are found, explained, reported and corrected @walkthrough', async ({
  page,
  workbench,
  tree,
  editor,
  checks,
  viewportPane,
}) => {
  await workbench.visit('?sample=hollow-cylinder');
  await workbench.run([hole('Small', '12mm', '32mm'), hole('Tiny', '8mm', '-32mm')]);

  await test.step('write a for-all check in a rule set', async () => {
    await workbench.chooseBelow('Insert', 'Sets and rule bases', 'New rule set');
    await tree.root.getByRole('textbox').press('Enter');
    await workbench.button('Check').click();
    await editor.field('Name').fill('Wide');
    await editor.field('For all').fill('H: Hole');
    await editor.write('H.Diameter >= 16mm');
    await editor.root.getByRole('radio', { name: 'Correction' }).click();
    await editor.write('H.Diameter = 16mm');
    await editor.applyAndClose();
    const urls = [
      { name: 'Drills', url: 'https://example.com/drills' },
      { name: 'Script', url: 'javascript:void 0' },
    ];
    await workbench.run({
      op: 'node.edit',
      target: 'Relations\\RuleSet.1\\Wide',
      comment: '<b>No small drills</b>',
      urls,
    });
  });

  await test.step('see what fails, and by how much', async () => {
    await expect(checks.light).toHaveText('1 check failed');
    await checks.show();
    await expect(checks.details).toContainText('2 of 3 failed');
    await expect(checks.details).toContainText('<b>No small drills</b>');
    await expect(checks.details.getByRole('link')).toHaveText([/Drills/]);
    await expect.poll(async () => (await viewportPane.picture()).red).toBeGreaterThan(0.002);
    await expect(await checks.view('By failure', 'Failures')).toHaveText([
      /Small.*H.Diameter \(12mm\) >= 16mm-4mm -25%/,
      /Tiny.*H.Diameter \(8mm\) >= 16mm-8mm -50%/,
    ]);
    await illustrate('analysis');
  });

  await test.step('write a report of the failures', async () => {
    await page.getByRole('button', { name: 'Report…' }).click();
    const dialog = page.getByRole('dialog');
    await expect(dialog.frameLocator('iframe').getByRole('article')).toContainText('2 of 3 failed (66.7%)');
    await dialog.getByLabel('Format', { exact: true }).selectOption('XML');
    await dialog.getByLabel('XSL style sheet').fill('shop.xsl');
    await dialog.getByLabel('Objects that passed').uncheck();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      dialog.getByRole('button', { name: 'Download' }).click(),
    ]);
    const text = await readFile(await download.path(), 'utf8');
    expect(text).toMatch(/href="shop.xsl"[^]*Small[^]*Tiny/);
    expect(text).not.toContain('Hole.1');
  });

  await test.step('correct one, and then all in one undo step', async () => {
    const failures = page.getByRole('table', { name: 'Failures' }).getByRole('rowheader');
    await page.getByRole('button', { name: 'Correct Tiny' }).click();
    await expect(failures).toHaveText(['Small']);
    await workbench.button('Undo').click();
    await expect(failures).toHaveText(['Small', 'Tiny']);
    await page.getByRole('button', { name: 'Correct all' }).click();
    await expect(checks.light).toHaveText('1 check passed');
    await viewportPane.expectPicture({ red: 0 });
    await workbench.button('Undo').click();
    await expect(failures).toHaveText(['Small', 'Tiny']);
  });
});

test('a change is previewed and cancelled, and then applied', async ({
  workbench,
  tree,
  checks,
  inspector,
  viewportPane,
}) => {
  await workbench.visit('?sample=hollow-cylinder');
  await workbench.run([
    parameter('Load', 'Force', '3kN'),
    parameter('BoreRadius', 'Length', '1mm'),
    { op: 'rule.create', name: 'Size', body: `if Load > 5kN\n  ${BORE} = 60mm\nelse\n  ${BORE} = 20mm` },
    { op: 'formula.create', target: 'BoreRadius', body: `${BORE} / 2` },
    { op: 'check.create', name: 'Narrow', body: `${BORE} < 50mm` },
  ]);
  await viewportPane.expectPart();
  const saved = await workbench.save();

  await tree.chooseFromMenu('BoreRadius', 'Why this value');
  await expect(inspector.rows('Reasons')).toHaveText([
    /10mm.*\(20mm\) \/ 2/,
    /Load \(3000N\) > 5kNfalseLine 4/,
    /Load3000N Free/,
  ]);
  await inspector.mode('How to');
  await inspector.button('What if Load').click();
  await expect(inspector.input('Load')).toBeFocused();

  await inspector.suppose('Load', '2mm');
  await expect(inspector.input('Load')).toHaveAttribute('aria-invalid', 'true');
  await inspector.suppose('Load', '4kN');
  await expect(inspector.values('Load')).toHaveText(['3000N', '4000N']);
  await inspector.suppose('Load', '6kN');
  await expect(inspector.values('Load')).toHaveText(['3000N', '4000N', '6000N']);
  await expect(inspector.values('BoreRadius')).toHaveText(['10mm', '10mm', '30mm']);
  await expect(inspector.flips).toHaveText('NarrowPassedFailed');
  await expect(checks.light).toHaveText('1 check passed');
  await inspector.button('Previous step').click();
  await expect(inspector.flips).toContainText('No check would change');
  await inspector.button('Next step').click();
  // The ghost's violet counts as blue.
  await expect.poll(async () => (await viewportPane.picture()).blue).toBeGreaterThan(0.002);

  await inspector.button('Cancel').click();
  await viewportPane.expectPicture({ blue: 0 });
  expect(await workbench.save()).toEqual(saved);

  await inspector.suppose('Load', '6kN');
  await inspector.suppose('PartBody\\Pad.1\\FirstLimit\\Length', '40mm');
  await expect(inspector.values('Pad.1\\FirstLimit\\Length')).toHaveText(['30mm', '30mm', '40mm']);
  await inspector.button('Apply').click();
  await expect(checks.light).toHaveText('1 check failed');
  await workbench.button('Undo').click();
  await expect(checks.light).toHaveText('1 check passed');
  expect(await workbench.save()).toEqual(saved);
});

test.describe('without a solid', () => {
  test.use({ withKernel: false });

  test('a problem is a click from its line, and the graph unfolds', async ({
    page,
    workbench,
    tree,
    editor,
    checks,
    inspector,
  }) => {
    await workbench.visit('?sample=hollow-cylinder');
    await workbench.run([
      parameter('Count', 'Real', 1),
      parameter('Share', 'Real', 1),
      { op: 'formula.create', name: 'Divide', target: 'Share', body: '1 +\n1 / Count' },
      ...Array.from({ length: 20 }, (_, i) => ({ op: 'check.create', name: `Over${i}`, body: `Share > ${i}` })),
      { op: 'parameter.set', target: 'Count', value: 0 },
    ]);
    await checks.show();
    const problems = await checks.view('Problems', 'Problems');
    await expect(problems.first()).toHaveText('ErrorDivide, line 2Division by zero.');
    await expect(problems.nth(1)).toContainText('Out of date');
    await problems.first().click();
    await expect(editor.input).toBeFocused();
    await page.keyboard.type('7');
    await expect(editor.text.locator('.view-line').first()).toHaveText('1 +');
    await expect(editor.text).toContainText('7');

    await tree.chooseFromMenu('Share', 'Dependency graph');
    const readers = inspector.graph.getByRole('button', { name: /^Over/ });
    await expect(readers).toHaveCount(7);
    await inspector.graph.getByRole('button', { name: '13 hidden downstream' }).click();
    await expect(readers).toHaveCount(15);
    await workbench.expectAccessible();
    await inspector.graph.getByRole('button', { name: /^Divide/ }).click();
    await expect(tree.selected).toContainText('Divide');
  });
});
