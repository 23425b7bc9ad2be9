import { DIAMETER, FIRST_LIMIT, HOLE, PAD, RADIUS, tubeVolume } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test('the view cube, orbiting and the standard views turn the part', async ({ page, workbench, viewportPane }) => {
  await workbench.visit();
  await viewportPane.expectPart();
  await viewportPane.root.locator('[data-face=Front]').click();
  await viewportPane.expectPicture({ widthOverHeight: expect.closeTo(100 / 40, 0.7), solidAtCentre: true });
  await viewportPane.pointAt(0, -0.2);
  await page.mouse.down();
  await viewportPane.pointAt(0, 0.2);
  await page.mouse.up();
  await page.keyboard.press('F');
  await viewportPane.expectPicture({ widthOverHeight: expect.closeTo(1, 1), solidAtCentre: false });
  await page.keyboard.press('Shift+4');
  await viewportPane.expectPicture({ widthOverHeight: expect.closeTo(100 / 40, 0.7) });
});

test('the tree and the part point at each other', async ({ workbench, tree, viewportPane }) => {
  await workbench.visit();
  await viewportPane.expectPart();
  await workbench.choose('View', 'Top view');
  await viewportPane.expectPicture({ solidAtCentre: false, blue: 0 });
  await viewportPane.pointAt(0.2, 0);
  await expect(tree.row(PAD)).toHaveAttribute('data-hovered', 'true');
  await viewportPane.clickAt(0.2, 0);
  await expect(tree.selected).toHaveText('Pad.1');
  await viewportPane.clickAt(0.6, 0.3);
  await expect(tree.selected).toHaveCount(0);

  await workbench.choose('View', 'Isometric view');
  await viewportPane.expectPicture({ blue: 0 });
  await tree.row(DIAMETER).click();
  await expect.poll(async () => (await viewportPane.picture()).blue).toBeGreaterThan(0.01);
  expect((await viewportPane.picture()).blue).toBeLessThan(0.1);
});

test('a solid that cannot be built leaves the last good one, with the reason', async ({
  workbench,
  tree,
  parameters,
  viewportPane,
}) => {
  await workbench.visit();
  await viewportPane.expectPart();
  const { covered } = await viewportPane.picture();
  await parameters.enter(FIRST_LIMIT, '-10');
  await expect(viewportPane.root.getByRole('alert')).toContainText('Pad.1 cannot be built');
  await expect(tree.mark(PAD, 'In error')).toBeVisible();
  await expect(tree.mark(HOLE, 'Out of date')).toBeVisible();
  await viewportPane.expectPicture({ covered: expect.closeTo(covered, 2) });
  await parameters.enter(FIRST_LIMIT, '10');
  await expect(viewportPane.root.getByRole('alert')).toHaveCount(0);
  await expect(tree.mark(PAD, 'In error')).toHaveCount(0);
});

test('the tree and the editors work while the kernel loads', async ({
  context,
  workbench,
  tree,
  parameters,
  editor,
  properties,
  viewportPane,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route('**/*.wasm', (route) => released.then(() => route.continue()));
  await workbench.visit();
  const progress = viewportPane.root.getByRole('progressbar', { name: 'Geometry kernel' });
  await expect(progress).toBeVisible();
  await parameters.addFormula(RADIUS);
  await editor.write(`3 * ${DIAMETER}`);
  await editor.applyAndClose();
  await expect(tree.row(RADIUS)).toContainText('Radius = 75mm');
  await expect(progress).toBeVisible();

  release();
  await viewportPane.expectPart();
  await tree.row('PartBody').click();
  await properties.expectVolume(tubeVolume({ radius: 75, bore: 25, length: 40 }));
});

test('a kernel that fails to load can be tried again', async ({ context, workbench, viewportPane, expectedErrors }) => {
  expectedErrors.push(/ERR_FAILED/);
  await context.route('**/*.wasm', (route) => route.abort());
  await workbench.visit();
  await expect(viewportPane.root.getByRole('alert')).toContainText('kernel');
  await context.unroute('**/*.wasm');
  await viewportPane.root.getByRole('button', { name: 'Try again' }).click();
  await viewportPane.expectPart();
});

test('bodies and features take a colour, and can be hidden', async ({ workbench, tree, properties, viewportPane }) => {
  await workbench.visit();
  await tree.row('PartBody').click();
  await properties.enter('Colour', 'red');
  await tree.row('Material').click();
  await viewportPane.expectPart();
  await viewportPane.expectPicture({ red: expect.closeTo(1, 0.7), blue: 0 });

  await workbench.run({ op: 'parameter.set', target: `${HOLE}\\Color`, value: 'blue' });
  await tree.chooseFromMenu(PAD, 'Hide');
  await expect(tree.mark(PAD, 'Hidden')).toBeVisible();
  await viewportPane.expectPicture({ red: 0, blue: expect.closeTo(1, 0.5) });

  await tree.chooseFromMenu('PartBody', 'Hide');
  await expect(viewportPane.root).toContainText('Every body is hidden');
  await tree.chooseFromMenu('PartBody', 'Show');
  await viewportPane.expectPart();
});
