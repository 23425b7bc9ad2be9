import { readFile } from 'node:fs/promises';
import { expect, test } from './support/test.ts';

test('a block is weighed, measured, cut open and exchanged', async ({
  page,
  workbench,
  tree,
  tool,
  properties,
  parameters,
  messages,
  viewportPane,
}) => {
  await workbench.visit();
  await workbench.run([
    { op: 'document.create', kind: 'part', name: 'Block' },
    { op: 'parameter.create', name: 'Gap', type: 'Length', value: '1mm' },
    { op: 'feature.create', type: 'Box', attributes: { Width: '60mm', Height: '40mm', Length: '20mm' } },
  ]);
  await properties.expectVolume(48_000);
  await viewportPane.expectPart();
  await viewportPane.lookAt([0, 0, 0], [60, 40, 20]);

  await test.step('a material gives it mass and inertia', async () => {
    await workbench.button('Material and mass').click();
    await expect(tool.root).toContainText('has no material');
    await tool.field('Library material').selectOption('Stainless Steel');
    // 48 cm³ at 8 g/cm³, and m (b² + c²) / 12.
    await expect(tool.field('Mass')).toHaveText('0.384kg');
    await expect(tool.field('Ixx')).toHaveText('64kgxmm2');
    await expect(tool.field('X')).toHaveText('30mm');
    await tool.field('Of').selectOption('PartBody');
    const density = tool.root.getByRole('textbox', { name: 'Density' });
    await density.fill('1000kg_m3');
    await density.press('Enter');
    await expect(tool.field('Mass')).toHaveText('0.048kg');
    await tool.confirm('Close');
  });

  await test.step('an edge and a face are measured', async () => {
    await workbench.button('Measure item').click();
    await expect(tool.root).toBeVisible();
    await viewportPane.clickOn(60, 20, 20);
    await expect(tool.field('Length')).toHaveText('40mm');
    await viewportPane.clickOn(30, 20, 20);
    await expect(tool.field('Area')).toHaveText('2400mm2');
    await expect(viewportPane.root.getByRole('status', { name: 'Measure' })).toHaveText('2400mm2');
  });

  await test.step('a kept measure between two corners drives a parameter', async () => {
    await workbench.button('Measure between').click();
    await expect(tool.field('From')).toBeVisible();
    await viewportPane.clickOn(0, 0, 20);
    await viewportPane.clickOn(60, 40, 20);
    await expect(tool.field('DY')).toHaveText('40mm');
    await tree.row('Gap').click();
    await tool.expectPicked('Drives', 'Gap');
    await workbench.expectAccessible();
    await tool.confirm('Keep');
    await parameters.enter('PartBody\\Box.1\\Width', '30');
    await expect(tree.row('Gap')).toContainText('50mm');
    await expect(viewportPane.root.getByTitle('MeasureBetween.1')).toHaveText('50mm');
  });

  await test.step('a face holds a parameter', async () => {
    await viewportPane.expectPart();
    await workbench.choose('Insert', 'Parameter on a face, edge or vertex');
    await expect(tool.root).toBeVisible();
    await viewportPane.lookAt([0, 0, 0], [30, 40, 20]);
    await viewportPane.clickOn(15, 0, 10);
    await tool.confirm();
    await parameters.form.getByLabel('Name').fill('Roughness');
    await parameters.form.getByRole('button', { name: 'Create' }).click();
    await expect(tree.row('PartBody\\Extract.1\\Roughness')).toBeVisible();
  });

  await test.step('a section takes half away, and caps the cut', async () => {
    await viewportPane.clickAt(-0.7, 0);
    await workbench.choose('View', 'Section view');
    await workbench.choose('View', 'Top view');
    await viewportPane.expectPicture({ widthOverHeight: expect.closeTo(30 / 20, 1) });
    await viewportPane.root.getByRole('slider', { name: 'Offset' }).fill('30');
    await viewportPane.expectPicture({ widthOverHeight: expect.closeTo(30 / 10, 0.7) });
    await workbench.choose('View', 'Front view');
    // Without a cap it would show the plain back face from inside.
    await expect.poll(async () => (await viewportPane.picture()).speckle).toBeGreaterThan(0.15);
    await viewportPane.root.getByRole('button', { name: 'End the section' }).click();
    await expect.poll(async () => (await viewportPane.picture()).speckle).toBeLessThan(0.05);
  });

  await test.step('it is exported, and its STEP file comes back as a body', async () => {
    async function exported(format: string) {
      const download = page.waitForEvent('download');
      await workbench.chooseBelow('File', 'Export the solids', `Export as ${format}`);
      return readFile(await (await download).path());
    }
    expect((await exported('STL')).readUInt32LE(80)).toBe(12);
    expect((await exported('glTF')).toString('latin1', 0, 4)).toBe('glTF');
    const step = (await exported('STEP')).toString();
    async function drop(name: string, text: string) {
      const dataTransfer = await page.evaluateHandle(
        (file) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([file.text], file.name));
          return transfer;
        },
        { name, text },
      );
      await page.dispatchEvent('body', 'drop', { dataTransfer });
    }
    await drop('broken.step', step.slice(0, step.length / 2));
    await expect(messages.errors).toContainText('broken.step');
    await drop('block.step', step);
    await expect(tree.selected).toHaveAttribute('data-path', 'Body.1');
    await properties.expectVolume(24_000);
    await workbench.button('Undo').click();
    await expect(tree.row('Body.1')).toHaveCount(0);
  });
});
