import { expect, illustrate, test } from '../support/test.ts';

test('a flange follows its table @walkthrough', async ({ workbench, tree, tables, checks, viewportPane }) => {
  await test.step('open the pipe flange', async () => {
    await workbench.visit('?sample=pipe-flange');
    await viewportPane.expectPart();
  });

  await test.step('a row of the table sets every size', async () => {
    await workbench.showPane('Tables');
    await tables.cell('DN80 PN40').click();
    await expect(tree.row('BoltCircle')).toContainText('160mm');
    await illustrate('workbench');
  });

  await test.step('a check fails when the pressure is over the rating', async () => {
    await workbench.run({ op: 'parameter.set', target: 'WorkingPressure', value: '50bar' });
    await expect(checks.light).toContainText('1 check failed');
  });
});
