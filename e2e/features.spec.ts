import { expect, test } from './support/test.ts';

const disc = (diameter: number) => (Math.PI * diameter ** 2) / 4;
/** The section that a fillet takes off a square edge. */
const corner = (radius: number) => radius ** 2 * (1 - Math.PI / 4);
const BLOCK = 60 * 40 * 20;

test('features are made and edited by picking', async ({ page, workbench, tree, tool, properties, viewportPane }) => {
  await workbench.visit();
  await workbench.button('New part').click();
  await expect(workbench.activeDocument).toHaveText('Part1');
  await workbench.run({ op: 'parameter.create', name: 'Span', type: 'Length', value: '120mm' });

  await test.step('a box shows before it is made, and says which value it refuses', async () => {
    await workbench.chooseBelow('Insert', 'Primitives', 'Box');
    await tool.enter({ Width: '=Span / 2', Height: '3kg' });
    await expect(tool.field('Height')).toHaveAccessibleDescription(/Length/);
    await tool.enter({ Height: '=Nothing' });
    await expect(tool.field('Height')).toHaveAccessibleDescription(/Nothing/);
    await tool.enter({ Height: '40' });
    await tool.settle();
    await expect(tree.row('PartBody\\Box.1')).toHaveCount(0);
    await expect.poll(async () => (await viewportPane.picture()).blue).toBeGreaterThan(0.5);
    await tool.confirm();
    await properties.expectVolume(BLOCK);
    await viewportPane.lookAt([0, 0, 0], [60, 40, 20]);
  });

  await test.step('a tapped hole goes where the face is clicked', async () => {
    await workbench.insert('Holes', 'Simple hole');
    await tool.settle();
    await viewportPane.clickOn(15, 20, 20);
    await expect(tool.field('Position Z')).toHaveValue('20mm');
    expect(parseFloat(await tool.field('Position X').inputValue())).toBeCloseTo(15, 0);
    await tool.field('Threaded').check();
    await tool.field('Metric size').selectOption('M10');
    await tool.settle();
    await workbench.expectAccessible();
    await tool.confirm();
    await properties.expectVolume(BLOCK - 20 * disc(8.5));
    const { result } = await workbench.run({ op: 'feature.read', target: 'PartBody\\Hole.1' });
    expect(result.attributes).toContainEqual(expect.objectContaining({ path: 'Pitch', text: '1.5mm' }));
  });

  const drilled = BLOCK - 2 * 20 * disc(8.5);
  await test.step('a pattern takes its feature from the tree, and its direction from an edge', async () => {
    await tree.row('PartBody').click();
    await workbench.insert('Repetition', 'Rectangular pattern');
    await tool.settle();
    await tree.row('PartBody\\Hole.1').click();
    await tool.expectPicked('Features', 'Hole.1');
    await tool.field('Pick: First direction').click();
    await tool.settle();
    await viewportPane.clickOn(30, 0, 20);
    await tool.expectPicked('First direction', 'Box.1');
    await tool.enter({ 'Spacing 1': '30' });
    expect(await tool.confirmCountingPreviews()).toBe(0);
    await properties.expectVolume(drilled);
  });

  await test.step('an impossible fillet says why, and is marked if it is kept', async () => {
    await workbench.insert('Dress-up', 'Fillet');
    await tool.settle();
    await viewportPane.clickOn(60, 0, 10);
    await viewportPane.clickOn(0, 0, 10);
    await tool.expectPicked('Edges', '2 picked');
    await tool.enter({ Radius: '50' });
    await expect(tool.problem).toContainText(/radius/i);
    await tool.confirm();
    await expect(tree.mark('PartBody\\EdgeFillet.1', 'In error')).toBeVisible();
    await expect(tree.row('PartBody\\EdgeFillet.1')).toContainText(/radius/i);
    await viewportPane.expectPart();
    await tree.row('PartBody\\EdgeFillet.1').dblclick();
    await tool.enter({ Radius: '5' });
    await tool.confirm();
    await properties.expectVolume(drilled - 2 * 20 * corner(5));
  });

  await test.step('an edge that the fillet has consumed can be picked again', async () => {
    await tree.chooseFromMenu('PartBody\\EdgeFillet.1', 'Edit or pick again');
    await tool.field('Pick: Edges').click();
    await tool.settle();
    await viewportPane.clickOn(60, 0, 10);
    await tool.expectPicked('Edges', '1 picked');
    await tool.confirm();
    await properties.expectVolume(drilled - 20 * corner(5));
  });

  await test.step('a new body takes what is inserted next, and is cut from the first', async () => {
    await workbench.insert('Bodies', 'New body');
    await expect(tree.selected).toHaveText('Body.1');
    await workbench.insert('Primitives', 'Box');
    await tool.enter({ 'Position X': '55', 'Position Y': '30' });
    await tool.confirm();
    await expect(tree.selected).toHaveAttribute('data-path', 'Body.1\\Box.1');
    await tree.chooseFromMenu('PartBody', 'Make it the current body');
    await workbench.insert('Bodies', 'Cut');
    await tool.field('Choose: Other body').selectOption({ label: 'Body.1' });
    await tool.confirm();
    await properties.expectVolume(drilled - 20 * corner(5) - 5 * 10 * 20);
  });

  await test.step('a pocket takes the sketch that is clicked in the viewport', async () => {
    const circle = (name: string, x: string) => ({
      op: 'sketch.create',
      name,
      support: { near: ['30mm', '20mm', '20mm'] },
      elements: [{ circle: { center: [x, '30mm'], radius: '4mm' } }],
    });
    await workbench.run([circle('Left', '10mm'), circle('Right', '30mm')]);
    await workbench.button('Pocket').click();
    await tool.expectPicked('Sketch', 'Right');
    await tool.settle();
    await viewportPane.lookAt([0, 0, 0], [60, 40, 20]);
    await viewportPane.clickOn(14, 30, 20);
    await tool.expectPicked('Sketch', 'Left');
    await tool.confirm('Cancel');
  });

  await test.step('a mirror takes a base plane, and Escape leaves nothing behind', async () => {
    await tree.row('PartBody').click();
    await viewportPane.lookAt([0, 0, 0], [60, 40, 20]);
    await workbench.insert('Repetition', 'Mirror');
    await tool.settle();
    await viewportPane.clickOn(66, 44, 0);
    await tool.expectPicked('Plane', 'xy plane');
    await page.keyboard.press('Escape');
    await expect(tool.root).toHaveCount(0);
    await tree.row('PartBody').click();
    await properties.expectVolume(drilled - 20 * corner(5) - 5 * 10 * 20);
  });
});
