import { DIAMETER, FIRST_LIMIT, HOLE, RADIUS, SECOND_LIMIT, tubeVolume } from './support/hollow-cylinder.ts';
import { expect, illustrate, test } from './support/test.ts';

const RULE = String.raw`${HOLE}\Activity = PadLength > 20mm
if PadLength >= 100mm { ${DIAMETER} = 80mm }
else if PadLength > 50mm { ${DIAMETER} = 50mm }
else if PadLength > 20mm { ${DIAMETER} = 20mm }
Message("A pad of # has a bore of #", PadLength, ${DIAMETER})`;

test('a parameter, two formulas, a rule and a check drive the solid @walkthrough', async ({
  page,
  workbench,
  tree,
  properties,
  parameters,
  editor,
  checks,
  messages,
  viewportPane,
}) => {
  async function expectTube(sizes) {
    await tree.row('PartBody').click();
    await properties.expectVolume(tubeVolume(sizes));
  }

  await test.step('the sample is on show', async () => {
    await workbench.visit();
    await viewportPane.expectPart();
    await expectTube({ radius: 50, bore: 25, length: 40 });
  });

  await test.step('add a parameter', async () => {
    await parameters.create('PadLength', 'Length');
    await expect(tree.row('PadLength')).toHaveText('PadLength = 0mm');
  });

  await test.step('add two formulas', async () => {
    await parameters.addFormula(RADIUS);
    await editor.write(`2 * ${DIAMETER}`);
    await editor.applyAndClose();
    await parameters.addFormula('PadLength');
    await editor.write(`${FIRST_LIMIT} + ${SECOND_LIMIT}`);
    await illustrate('tutorial-formula');
    await editor.applyAndClose();
    await expect(tree.row('PadLength')).toContainText('PadLength = 40mm');
    await expect(tree.row('Relations\\Formula.1')).toContainText(`2 * ${DIAMETER}`);
    await expect(tree.row('Relations\\Formula.2')).toBeVisible();
  });

  await test.step('add a rule, which narrows the bore and with it the cylinder', async () => {
    await workbench.button('Rule').click();
    await editor.field('Name').fill('Cylinder_Rule');
    await editor.write(RULE);
    await illustrate('tutorial-rule');
    await editor.applyAndClose();
    await expect(tree.row(DIAMETER)).toContainText('Diameter = 20mm');
    await expect(tree.row(RADIUS)).toContainText('Radius = 40mm');
    await expectTube({ radius: 40, bore: 20, length: 40 });
  });

  await test.step('add a check, which passes', async () => {
    await workbench.button('Check').click();
    await editor.field('Name').fill('Cylinder_Check');
    await editor.field('Severity').selectOption('Information');
    await editor.field('Message').fill('Pad too short');
    await editor.write('PadLength > 20mm');
    await editor.applyAndClose();
    await expect(checks.light).toHaveText('1 check passed');
    await expect(tree.mark('Relations\\Cylinder_Check', 'Passed')).toBeVisible();
    await workbench.choose('View', 'Top view');
    await viewportPane.expectPicture({ solidAtCentre: false, red: 0 });
  });

  await test.step('shorten the pad until the check fails and the hole vanishes', async () => {
    await parameters.enter(FIRST_LIMIT, '5');
    await expect(checks.light).toHaveText('1 check failed');
    await expect(tree.mark('Relations\\Cylinder_Check', 'Failed')).toBeVisible();
    await expect(tree.mark(HOLE, 'Inactive')).toBeVisible();
    await expectTube({ radius: 40, bore: 0, length: 15 });
    await viewportPane.expectPicture({ solidAtCentre: true, red: expect.closeTo(1, 0) });
    await checks.show();
    await expect(checks.details).toContainText('PadLength (15mm) > 20mm');
    await illustrate('tutorial-check');
    await messages.show();
    await expect(messages.logged).toContainText([
      'Pad too short',
      'A pad of 15mm has a bore of 20mm',
      'A pad of 40mm has a bore of 20mm',
    ]);
  });

  await test.step('undo brings the hole back', async () => {
    await workbench.button('Undo').click();
    await expect(checks.light).toHaveText('1 check passed');
    await expect(tree.row('PadLength')).toContainText('PadLength = 40mm');
    await expectTube({ radius: 40, bore: 20, length: 40 });
    await viewportPane.expectPicture({ solidAtCentre: false, red: 0 });
  });

  await test.step('save, reload and open: the knowledge still drives the part', async () => {
    const file = await workbench.save();
    await page.reload();
    await expect(checks.light).toHaveText('1 check passed');
    await workbench.choose('File', 'Close document');
    await expect(page.getByText('No document is open')).toBeVisible();
    await workbench.open(file);
    await expect(checks.light).toHaveText('1 check passed');
    await expectTube({ radius: 40, bore: 20, length: 40 });
    await parameters.enter(FIRST_LIMIT, '2in');
    await expect(tree.row('PadLength')).toContainText('PadLength = 60.8mm');
    await expectTube({ radius: 100, bore: 50, length: 60.8 });
  });
});
