import { expect, test } from './support/test.ts';

test('a script is written with the object browser and a picked edge, and a loop follows its list', async ({
  page,
  workbench,
  editor,
  tree,
  viewportPane,
}) => {
  await workbench.visit('?sample=drilled-plate');

  await test.step('the loop drills a point that is added to its list', async () => {
    await workbench.run({ op: 'list.add', target: 'Centres', items: ['Layout\\Middle'] });
    await tree.search.fill('Holes');
    await tree.row('Relations\\Holes').dblclick();
    await expect(editor.state).toHaveText('7 instances');
    await expect(editor.field('Path of input 1')).toHaveValue('Centres');
    await editor.field('To').fill('2');
    await editor.apply();
    await expect(editor.state).toHaveText('2 instances');
    await workbench.expectAccessible();
    await editor.close();
  });

  await test.step('attributes are offered, and mistakes are listed as they are typed', async () => {
    await workbench.chooseBelow('Insert', 'Templates and loops', 'New generative script');
    await editor.input.pressSequentially('B isa Box { Wd');
    await expect(editor.suggestions.first()).toContainText('Width');
    await editor.write('B isa Box { Wdth = 1mm; }');
    await expect(editor.problems).toContainText('Did you mean Width?');
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('Delete');
  });

  await test.step('a chamfer comes from the browser, and its edge from the part', async () => {
    const browser = await editor.open('Object browser');
    await browser.getByRole('searchbox').fill('chamfer');
    await page.keyboard.press('Enter');
    await viewportPane.lookAt([0, 0, 0], [160, 90, 8]);
    await editor.root.getByRole('button', { name: 'Get edge' }).click();
    await viewportPane.clickOn(80, 0, 8);
    await expect(editor.text).toContainText('Chamfer("Edge:Plate:end|Plate:front")');
    await editor.root.getByRole('button', { name: 'Generate' }).click();
    await tree.search.fill('Chamfer');
    await expect(tree.row('PartBody\\Chamfer1')).toBeVisible();
  });
});
