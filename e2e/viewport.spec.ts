import { DIAMETER, FIRST_LIMIT, HOLE, PAD, RADIUS, tubeVolume } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test('the view cube, orbiting and the standard views turn the part', async ({ page, workbench, viewport }) => {
  await workbench.visit();
  await viewport.expectPart();
  await viewport.root.locator('[data-face=Front]').click();
  await viewport.expectPicture({ widthOverHeight: expect.closeTo(100 / 40, 0.7), solidAtCentre: true });
  await viewport.pointAt(0, -0.2);
  await page.mouse.down();
  await viewport.pointAt(0, 0.2);
  await page.mouse.up();
  await viewport.expectPicture({ widthOverHeight: expect.closeTo(1, 1), solidAtCentre: false });
  await page.keyboard.press('Shift+4');
  await viewport.expectPicture({ widthOverHeight: expect.closeTo(100 / 40, 0.7) });
});

test('the tree and the part point at each other', async ({ workbench, tree, viewport }) => {
  await workbench.visit();
  await viewport.expectPart();
  await workbench.choose('View', 'Top view');
  await viewport.expectPicture({ solidAtCentre: false, blue: 0 });
  await viewport.pointAt(0.2, 0);
  await expect(tree.row(PAD)).toHaveAttribute('data-hovered', 'true');
  await viewport.clickAt(0.2, 0);
  await expect(tree.selected).toHaveText('Pad.1');
  await viewport.clickAt(0.6, 0.3);
  await expect(tree.selected).toHaveCount(0);

  await workbench.choose('View', 'Isometric view');
  await viewport.expectPicture({ blue: 0 });
  await tree.row(DIAMETER).click();
  await expect.poll(async () => (await viewport.picture()).blue).toBeGreaterThan(0.01);
  expect((await viewport.picture()).blue).toBeLessThan(0.1);
});

test('a solid that cannot be built leaves the last good one, with the reason', async ({
  workbench,
  tree,
  parameters,
  viewport,
}) => {
  await workbench.visit();
  await viewport.expectPart();
  const { covered } = await viewport.picture();
  await parameters.enter(FIRST_LIMIT, '-10');
  await expect(viewport.root.getByRole('alert')).toContainText('Pad.1 cannot be built');
  await expect(tree.mark(PAD, 'In error')).toBeVisible();
  await expect(tree.mark(HOLE, 'Out of date')).toBeVisible();
  await viewport.expectPicture({ covered: expect.closeTo(covered, 2) });
  await parameters.enter(FIRST_LIMIT, '10');
  await expect(viewport.root.getByRole('alert')).toHaveCount(0);
  await expect(tree.mark(PAD, 'In error')).toHaveCount(0);
});

test('the tree and the editors work while the kernel loads', async ({
  context,
  workbench,
  tree,
  parameters,
  editor,
  properties,
  viewport,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route('**/*.wasm', (route) => released.then(() => route.continue()));
  await workbench.visit();
  const progress = viewport.root.getByRole('progressbar', { name: 'Geometry kernel' });
  await expect(progress).toBeVisible();
  await parameters.addFormula(RADIUS);
  await editor.write(`3 * ${DIAMETER}`);
  await editor.applyAndClose();
  await expect(tree.row(RADIUS)).toContainText('Radius = 75mm');
  await expect(progress).toBeVisible();

  release();
  await viewport.expectPart();
  await tree.row('PartBody').click();
  await properties.expectVolume(tubeVolume({ radius: 75, bore: 25, length: 40 }));
});

test('a kernel that fails to load can be tried again', async ({ context, workbench, viewport, expectedErrors }) => {
  expectedErrors.push(/ERR_FAILED/);
  await context.route('**/*.wasm', (route) => route.abort());
  await workbench.visit();
  await expect(viewport.root.getByRole('alert')).toContainText('kernel');
  await context.unroute('**/*.wasm');
  await viewport.root.getByRole('button', { name: 'Try again' }).click();
  await viewport.expectPart();
});
