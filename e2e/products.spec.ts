import { expect, illustrate, test } from './support/test.ts';

const BORE = String.raw`PartBody\Bore\Diameter`;

test('the screw is replaced and the nut follows @walkthrough', async ({
  page,
  workbench,
  tree,
  properties,
  products,
  viewportPane,
}) => {
  await test.step('open an M10 screw with its nut', async () => {
    await workbench.visit('?sample=screw-and-nut');
    await products.expectDrawn();
    await expect(tree.row('Nut')).toContainText('N-M10');
  });

  await test.step('replace the screw by an M16', async () => {
    await viewportPane.clickAt(-0.1, -0.06);
    await expect(properties.title).toHaveText('Screw');
    await properties.root.getByRole('button', { name: 'Replace…' }).click();
    await products.pickDocument('screw-m16.knurl', 'Replace');
    await expect(tree.row('Nut')).toContainText('N-M16');
  });

  await test.step('the bill of materials has the new nut, which is linked to the screw', async () => {
    await workbench.button('Bill of materials').click();
    // A hexagon of 24mm across the flats, less a bore of 16mm, 13.6mm high, in brass.
    const mass = ((Math.sqrt(3) / 2) * 24 ** 2 - Math.PI * 8 ** 2) * 13.6 * 8500e-9;
    await expect(products.bill.getByRole('row', { name: 'N-M16' })).toContainText(`${mass.toFixed(3)}kg`);
    await illustrate('products');
    await workbench.chooseBelow('Tools', 'Links and publications', 'Links');
    await expect(products.links).toContainText('Diameter of screw-m16.knurl');
    await workbench.expectAccessible();
  });

  await test.step('inside the nut, the bore has followed', async () => {
    await tree.row('Nut').dblclick();
    await expect(page.getByRole('button', { name: 'Back to Bolt' })).toBeVisible();
    await tree.search.fill('Bore Diameter');
    await expect(tree.row(BORE)).toContainText('16mm');
    await page.getByRole('button', { name: 'Back to Bolt' }).click();
  });

  await test.step('undo and redo reach both parts', async () => {
    await workbench.button('Undo').click();
    await expect(tree.row('Nut')).toContainText('N-M10');
    await workbench.button('Redo').click();
    await expect(tree.row('Nut')).toContainText('N-M16');
  });

  await test.step('after a reload all is as it was', async () => {
    await workbench.visit();
    await expect(tree.row('Screw')).toContainText('SS-M16x55');
    await expect(tree.row('Nut')).toContainText('N-M16');
    await expect(workbench.documents.getByRole('button', { name: /^Close/ })).toHaveCount(1);
  });
});
