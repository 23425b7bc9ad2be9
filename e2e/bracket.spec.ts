import { expect, illustrate, test } from './support/test.ts';

/** An angle of 60 by 40 and 30 wide, with a root fillet of 3 and a hole of 8 through its arm, in mm³. */
const bracketVolume = (wall: number) =>
  30 * (wall * (60 + 40 - wall) + 3 ** 2 * (1 - Math.PI / 4)) - Math.PI * 4 ** 2 * wall;

test('a bracket is built from an empty part with the mouse, and a rule drives its wall @walkthrough', async ({
  workbench,
  tree,
  sketcher,
  tool,
  parameters,
  editor,
  properties,
  viewportPane,
}) => {
  await workbench.visit();
  await workbench.button('New part').click();
  await expect(workbench.activeDocument).toHaveText('Part1');
  await parameters.create('Wall', 'Length', '10mm');
  await expect(tree.row('Wall')).toBeVisible();
  await parameters.create('Load', 'Force', '2000N');
  await expect(tree.row('Load')).toBeVisible();

  await test.step('the profile is drawn on the zx plane, which is picked in the viewport', async () => {
    await sketcher.insert();
    await viewportPane.clickAt(-0.12, -0.19);
    await sketcher.lines([0, 0], [60, 0], [60, 10], [10, 10], [10, 40], [0, 40], [0, 0]);
    await sketcher.dimension([[20, 0]], [30, -12], '60');
    await sketcher.dimension([[0, 28]], [-14, 20], '40');
    await sketcher.dimension([[60, 3]], [72, 5], '=Wall');
    await sketcher.dimension([[3, 40]], [5, 48], '=Wall');
    await expect(sketcher.freedom).toHaveText('Fully constrained');
    await illustrate('sketcher');
  });

  await test.step('a pad finishes the sketch and starts from it', async () => {
    await workbench.button('Pad').click();
    await tool.expectPicked('Sketch', 'Sketch.1');
    await tool.enter({ 'First limit': '30' });
    await tool.confirm();
    await properties.expectVolume(30 * 10 * 90);
    await viewportPane.expectPart();
    await viewportPane.lookAt([0, 0, 0], [40, 30, 60]);
  });

  await test.step('the root is rounded and the arm is drilled', async () => {
    await workbench.insert('Dress-up', 'Fillet');
    await tool.settle();
    await viewportPane.clickOn(10, 15, 10);
    await tool.expectPicked('Edges', '1 picked');
    await tool.enter({ Radius: '3' });
    await tool.confirm();
    await workbench.insert('Holes', 'Simple hole');
    await tool.settle();
    await viewportPane.clickOn(10, 15, 45);
    await tool.enter({ Diameter: '8', 'Position Z': '48' });
    await tool.confirm();
    await properties.expectVolume(bracketVolume(10));
  });

  await test.step('a rule thins the wall when the load is light', async () => {
    await workbench.button('Rule').click();
    await editor.write('if Load > 1000N\n  Wall = 10mm\nelse\n  Wall = 5mm');
    await editor.applyAndClose();
    await parameters.show();
    await parameters.enter('Load', '400');
    await tree.row('PartBody').click();
    await properties.expectVolume(bracketVolume(5));
  });
});
