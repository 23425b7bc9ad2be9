import { expect, test } from './support/test.ts';

const SKETCH = 'PartBody\\Sketch.1';

/** In millimetres, to the micrometre. */
async function pointsOf(workbench, target = SKETCH) {
  const { elements } = (await workbench.run({ op: 'sketch.read', target })).result;
  return elements.flatMap(({ at }) => (at ? [at.map((metres) => Math.round(metres * 1e6) / 1e3 + 0)] : []));
}

test.describe('in a new part', () => {
  test.use({ withKernel: false });

  test.beforeEach(async ({ workbench, sketcher }) => {
    await workbench.visit();
    await workbench.button('New part').click();
    await expect(workbench.activeDocument).toContainText('Part1');
    await sketcher.insert('xy plane');
  });

  test('a plate is drawn, dimensioned and driven by a formula', async ({ workbench, sketcher, tree }) => {
    await workbench.run({ op: 'parameter.create', name: 'Width', type: 'Length', value: '60mm' });
    await sketcher.lines([0, 0], [50, 0.4], [50.4, 30], [0.4, 30.4]);
    await expect(sketcher.root.getByRole('note')).toContainText('The sketch is not closed');
    await sketcher.lines([0, 30], [0, 0]);
    await expect(sketcher.root.getByRole('note')).toBeHidden();
    await expect(sketcher.freedom).toHaveText('2 degrees of freedom');

    await sketcher.dimension([[15, 0]], [25, -14], '2in');
    await sketcher.tool('Dimension');
    await sketcher.click([50.8, 8], [64, 15]);
    await sketcher.field.fill('3kg');
    await sketcher.field.press('Enter');
    await expect(sketcher.field).toHaveAttribute('aria-invalid', 'true');
    await sketcher.enter('=Width/2');
    await expect(sketcher.freedom).toHaveText('Fully constrained');
    await workbench.run({ op: 'parameter.set', target: 'Width', value: '70mm' });
    await expect(sketcher.mark('Length.2: 35mm')).toBeVisible();
    expect(await pointsOf(workbench)).toEqual([
      [0, 0],
      [50.8, 0],
      [50.8, 35],
      [0, 35],
    ]);
    await workbench.expectAccessible();

    await sketcher.mark('Driven by Formula.1').click();
    await expect(tree.selected).toContainText('Formula.1');
    await sketcher.finish();
    await tree.row(SKETCH).dblclick();
    await sketcher.mark('Length.1: 50.8mm').dblclick();
    await sketcher.field.fill('99');
    await sketcher.press('Escape');
    await sketcher.mark('Length.1: 50.8mm').dblclick();
    await sketcher.enter('40');
    await expect(sketcher.mark('Length.1: 40mm')).toBeVisible();
  });

  test('a drag moves what is free as one step, and keys undo, give up and delete', async ({
    page,
    workbench,
    sketcher,
    tree,
  }) => {
    await sketcher.press('g');
    await sketcher.click([0, 0], [40, 20]);
    await page.keyboard.press('3');
    await page.keyboard.type('0');
    await sketcher.enter();
    await sketcher.press('Escape');
    const drawn = [
      [0, 0],
      [30, 0],
      [30, 20],
      [0, 20],
    ];
    expect(await pointsOf(workbench)).toEqual(drawn);

    await sketcher.drag([30, 20], [45, 35]);
    expect(await pointsOf(workbench)).toEqual([
      [0, 0],
      [30, 0],
      [30, 35],
      [0, 35],
    ]);
    await sketcher.press('Control+z');
    expect(await pointsOf(workbench)).toEqual(drawn);

    await sketcher.pointAt([30, 20]);
    await page.mouse.down();
    await sketcher.pointAt([30, 40], 3);
    await sketcher.press('Escape');
    await page.mouse.up();
    await sketcher.settled();
    expect(await pointsOf(workbench)).toEqual(drawn);

    // The origin is held by the pan and then by the zoom, so it is found where the pointer is left.
    await sketcher.pointAt([0, 0]);
    await page.mouse.down({ button: 'right' });
    await sketcher.pointAt([-20, -10]);
    await page.mouse.up({ button: 'right' });
    const panned = await sketcher.surface.getAttribute('data-camera');
    await page.mouse.wheel(0, -200);
    await expect(sketcher.surface).not.toHaveAttribute('data-camera', panned);
    await page.mouse.down();
    await page.mouse.up();
    await expect(sketcher.prompt).toHaveText('Selected: Point.1');
    await sketcher.press('Escape');

    await sketcher.click([8, 20]);
    await sketcher.press('q');
    await expect(sketcher.root.getByRole('note')).toContainText('not closed');
    await sketcher.drag([-10, 30], [45, -25]);
    await sketcher.press('Delete');
    await expect(sketcher.freedom).toHaveText('Empty');
    await expect(tree.row(SKETCH)).toBeVisible();
    await sketcher.finish();
    await expect(tree.row(SKETCH)).toBeHidden();
  });

  test('a slot gets tangent ends by snapping, and its first size scales it', async ({ workbench, sketcher }) => {
    await sketcher.lines([0, 0], [40, 0]);
    await sketcher.lines([0, 20], [40, 20]);
    await sketcher.arc([40, 0], [40, 20], [50.5, 10]);
    await sketcher.arc([0, 20], [0, 0], [-10.5, 10]);
    // The second line starts on V, so a fourth tangency would say nothing new.
    await expect(sketcher.mark(/^Tangent/)).toHaveCount(3);
    await sketcher.dimension([[10, 0]], [20, -14], '400');
    await sketcher.tool('Select');
    await expect(sketcher.freedom).toHaveText('1 degree of freedom');
    expect(await pointsOf(workbench)).toContainEqual([400, 200]);
    await sketcher.pointAt([500, 100]);
    await sketcher.press('Control+z');
    expect(await pointsOf(workbench)).toContainEqual([40, 20]);
  });

  test('a conflict is named and marked, and deleting a glyph resolves it', async ({ sketcher, tree }) => {
    await sketcher.rectangle([10, 10], [50, 40]);
    await sketcher.dimension([[20, 10]], [30, -8], '40');
    await sketcher.dimension([[50, 18]], [64, 25], '30');
    await sketcher.constrain('Equal', [20, 10], [50, 18]);
    await expect(sketcher.root.getByRole('alert')).toContainText(
      /Equality\.5, Length\.1 and Length\.2 cannot all be met/,
    );
    await expect(sketcher.mark('Length.1: 40mm, in conflict')).toBeVisible();
    await sketcher
      .mark(/^Equal.*in conflict/)
      .first()
      .click();
    await sketcher.press('Delete');
    await expect(sketcher.freedom).toHaveText('2 degrees of freedom');

    await tree.chooseFromMenu(SKETCH, 'Change sketch plane…');
    await expect(sketcher.chooser).toBeVisible();
    await tree.row('zx plane').click();
    await expect(sketcher.chooser).toBeHidden();
    await tree.row(SKETCH).dblclick();
    await expect(sketcher.surface).toContainText('H (Z)');
  });
});

test('a circle on a face of the part cuts the volume that its dimension says', async ({
  workbench,
  sketcher,
  viewportPane,
}) => {
  await workbench.visit();
  await workbench.run([
    { op: 'document.create', kind: 'part', name: 'Block' },
    { op: 'feature.create', type: 'Box', attributes: { Width: '60mm', Height: '60mm', Length: '10mm' } },
  ]);
  await viewportPane.expectPart();
  await sketcher.insert();
  await viewportPane.clickAt(0, -0.03);
  await sketcher.circle([30, 30], 10);
  await sketcher.dimension([[40, 30]], [48, 48], '12', 'Radius');
  await sketcher.finish();
  await workbench.run({
    op: 'feature.create',
    type: 'Pocket',
    sketch: SKETCH,
    attributes: { 'FirstLimit\\Length': '4mm' },
  });
  await workbench.run({ op: 'parameter.set', target: 'Material', value: 'Steel' });
  const { volume } = (await workbench.run({ op: 'measure.mass' })).result;
  expect(volume * 1e9).toBeCloseTo(60 * 60 * 10 - Math.PI * 12 ** 2 * 4, 3);
});
