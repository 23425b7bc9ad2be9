import { RADIUS } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

test('dropped files join the workspace, a table follows its file, and a zip brings it all back', async ({
  workbench,
  tree,
  files,
  messages,
}) => {
  await workbench.visit();
  await files.show();
  await files.drop({ 'bad.zip': 'hello', 'sizes.csv': 'Width (mm)\n40\n' });
  await expect(messages.errors).toContainText('bad.zip cannot be imported: It is not a zip file.');
  await expect(files.names).toHaveText(['hollow-cylinder.knurl', 'sizes.csv']);
  await workbench.run([
    { op: 'parameter.create', name: 'Width', type: 'Length' },
    { op: 'table.create', name: 'Sizes', file: 'sizes.csv' },
    { op: 'parameter.set', target: 'Relations\\Sizes\\Configuration', value: 1 },
  ]);
  await files.drop({ 'sizes.csv': 'Width (mm)\n45\n' });
  await expect(tree.row('Width')).toContainText('Width = 45mm');
  const zip = await files.download('Export zip');

  await files.button('Delete sizes.csv').click();
  await workbench.answer('Delete the file?', 'Delete');
  await workbench.button('Close HollowCylinder').click();
  await workbench.answer('Discard changes?', 'Discard');
  await expect(files.names).toHaveText(['hollow-cylinder.knurl']);
  await files.button('Open hollow-cylinder.knurl').click();
  await expect(tree.row(RADIUS)).toBeVisible();
  await expect(tree.row('Width')).toHaveCount(0);

  await workbench.open(zip);
  await expect(tree.row('Width')).toContainText('Width = 45mm');
  expect(String((await files.download('Download sizes.csv')).buffer)).toBe('Width (mm)\n45\n');
});

test('Save writes in place, also after a reload, and asks before it overwrites a change on disk', async ({
  page,
  workbench,
  parameters,
}) => {
  await workbench.visit();
  // The browser's private file system stands in for the disk.
  await page.evaluate(() => {
    window.showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('tube.knurl', { create: true });
  });
  const onDisk = (text?: string) =>
    page.evaluate(async (written) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle('tube.knurl', { create: true });
      if (written) await new Blob([written]).stream().pipeTo(await handle.createWritable());
      // Reading fails while the file is being replaced.
      return handle
        .getFile()
        .then((file) => file.text())
        .catch(() => '');
    }, text);
  await workbench.button('Save').click();
  await expect(page.getByRole('log', { name: 'Notifications' })).toContainText('Saved to tube.knurl');
  expect(await onDisk()).toContain('"50mm"');
  await page.reload();
  await parameters.enter(RADIUS, '61');
  await onDisk('changed elsewhere');
  await workbench.button('Save').click();
  await workbench.answer('Overwrite the file?', 'Leave it');
  expect(await onDisk()).toBe('changed elsewhere');
  await workbench.button('Save').click();
  await workbench.answer('Overwrite the file?', 'Overwrite');
  await expect.poll(onDisk).toContain('"61mm"');
});

test('a revision is compared and restored, and what it replaced can be restored too', async ({
  page,
  workbench,
  tree,
  files,
}) => {
  await workbench.visit();
  await workbench.run({ op: 'parameter.create', name: 'Wall', type: 'Length', value: '2mm' });
  await workbench.choose('File', 'Keep a revision…');
  await expect(page.getByLabel('Name of the new revision')).toBeFocused();
  await page.keyboard.type('<b>Sent</b>\n');
  await expect(page.getByText('No differences')).toBeVisible();
  await workbench.run([
    { op: 'node.edit', target: 'Wall', name: 'Thickness' },
    { op: 'parameter.set', target: RADIUS, value: '61mm' },
  ]);
  const differences = page.getByRole('table', { name: 'Differences' }).getByRole('row');
  await expect(differences).toHaveText([
    /1: <b>Sent<\/b>Now/,
    /RenamedThicknessnameWallThickness/,
    /Changed.*Radiusvalue50mm61mm/,
  ]);
  await workbench.expectAccessible();

  await files.button('Restore 1').click();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
  await page.getByRole('button', { name: 'Before restoring revision 1' }).click();
  await files.button('Restore 2').click();
  await expect(tree.row('Thickness')).toBeVisible();
});

test('a link opens its design beside the visitor’s own, and a damaged one is refused', async ({
  page,
  workbench,
  tree,
  messages,
}) => {
  await workbench.visit();
  await workbench.run({ op: 'parameter.set', target: RADIUS, value: '61mm' });
  await workbench.choose('File', 'Share as a link…');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await workbench.answer('Share HollowCylinder', 'Close');
  await workbench.run({ op: 'parameter.set', target: RADIUS, value: '72mm' });

  await page.goto(link.slice(0, -20));
  await expect(messages.errors).toContainText('The link is damaged or cut short.');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(tree.row(RADIUS)).toHaveText('Radius = 61mm');
  await expect(page).not.toHaveURL(/#/);
  expect((await workbench.save()).name).toBe('HollowCylinder.knurl');
  await workbench.documents.getByText('HollowCylinder').first().click();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 72mm');
});
