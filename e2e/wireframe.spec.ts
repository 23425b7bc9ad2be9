import { expect, test } from './support/test.ts';

const SET = 'Geometrical Set.1';
const drilled = (holes: number) => 60 * 40 * 20 - holes * 20 * Math.PI * 9;

test('wireframe is picked from the part, and holes follow it', async ({
  workbench,
  tree,
  tool,
  parameters,
  properties,
  viewportPane,
}) => {
  // The viewport follows the tree a moment later.
  const expectSelected = (point, title) =>
    expect(async () => {
      await viewportPane.clickOn(...point);
      await expect(properties.title).toHaveText(title, { timeout: 2000 });
    }).toPass({ timeout: 30_000 });

  await workbench.visit();
  await workbench.button('New part').click();
  await expect(workbench.activeDocument).toHaveText('Part1');
  await workbench.run({
    op: 'feature.create',
    type: 'Box',
    attributes: { Width: '60mm', Height: '40mm', Length: '20mm' },
  });
  await viewportPane.lookAt([0, 0, 0], [60, 40, 20]);

  await test.step('a point lies between two corners', async () => {
    await workbench.insert('Wireframe', 'Point');
    await tool.field('Defined by').selectOption('Between two points');
    await expect(tool.field('Pick: First point')).toHaveAttribute('aria-pressed', 'true');
    await viewportPane.clickOn(0, 0, 20);
    await expect(tool.field('Pick: Second point')).toHaveAttribute('aria-pressed', 'true');
    await viewportPane.clickOn(60, 40, 20);
    await tool.enter({ Ratio: '1mm' });
    await expect(tool.problem).toBeVisible();
    await tool.enter({ Ratio: '0.25' });
    await workbench.expectAccessible();
    await tool.confirm();
    await expect(properties.title).toHaveText('Point.1');
  });

  await test.step('a datum gets its line from a formula, and is picked through the part', async () => {
    await parameters.create('Axis', 'Line', 'line(point(30mm, 20mm, 0mm), point(30mm, 20mm, 20mm))');
    await expect(tree.row(`${SET}\\Axis`)).toContainText('(30mm, 20mm, 0mm) to (30mm, 20mm, 20mm)');
    await tree.row('PartBody').click();
    await viewportPane.lookAt([0, 0, 0], [60, 40, 20]);
    await expectSelected([30, 20, 15], 'Axis');
  });

  await test.step('a hole goes at the point, and a pattern turns about the line', async () => {
    await tree.row('PartBody').click();
    await workbench.insert('Holes', 'Simple hole');
    await tool.field('Pick: Or at a point').click();
    await viewportPane.clickOn(15, 10, 20);
    await tool.expectPicked('Or at a point', 'Point.1');
    await tool.enter({ Diameter: '6' });
    await tool.confirm();
    await workbench.insert('Repetition', 'Circular pattern');
    await tool.field('Pick: Axis').click();
    await tool.settle();
    await viewportPane.clickOn(30, 20, 15);
    await tool.expectPicked('Axis', 'Axis');
    await tool.enter({ Instances: '2', 'Angular spacing': '180' });
    await tool.confirm();
    await properties.expectVolume(drilled(2));
  });

  await test.step('editing the point moves the holes, and a hidden set cannot be picked', async () => {
    await tree.row(`${SET}\\Point.1`).dblclick();
    await tool.enter({ Ratio: '0.4' });
    await tool.confirm();
    await tree.chooseFromMenu(SET, 'Hide');
    await expectSelected([24, 16, 19], 'Hole.1');
  });
});
