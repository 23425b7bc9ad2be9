import { readFile } from 'node:fs/promises';
import { expect, test } from './support/test.ts';

test('play the linkage, see it strike the post, and move the post clear', async ({
  page,
  workbench,
  viewportPane,
  products,
  motion,
  tool,
}) => {
  await workbench.visit('?sample=four-bar');
  await products.expectDrawn();
  await workbench.button('Motion').click();
  await expect(motion.mechanism).toContainText('1 motion, none left free');

  const knee = page.getByRole('button', { name: 'Joint Knee' });
  // Hovering waits until the label has come to rest.
  await knee.hover({ trial: true });
  const resting = await knee.boundingBox();
  await motion.replay.getByLabel('Speed').selectOption('4');
  await motion.press('Play');
  await expect(motion.time).toHaveText('3s');
  await motion.press('PostClear fails');
  await expect(viewportPane.root).toContainText('OneTurn at 0.65s');
  await expect.poll(() => knee.boundingBox()).not.toEqual(resting);
  await expect(workbench.button('Undo')).toBeDisabled();
  await workbench.expectAccessible();
  await page.getByRole('button', { name: 'Back to the design' }).click();
  await expect.poll(() => knee.boundingBox()).toEqual(resting);

  await motion.command('Command.1', '95');
  await workbench.button('Clashes').click();
  await expect(tool.root.getByRole('listitem')).toHaveText([/Coupler and Post/]);
  await workbench.run({ op: 'parameter.set', target: 'PostOffset', value: '75mm' });
  await expect(tool.root).toContainText('No clash');
  await motion.press('Record again');
  await expect(motion.failures).toHaveText('The checks pass at every sample');
});

test('hinge two blocks by picking, record the swing, and read its export back', async ({
  page,
  workbench,
  viewportPane,
  motion,
  tool,
}) => {
  await workbench.visit();
  await workbench.run([
    { op: 'document.create', kind: 'part', name: 'Block' },
    { op: 'feature.create', type: 'Box', name: 'Box', attributes: { Width: '40mm', Height: '20mm', Length: '10mm' } },
    { op: 'document.save' },
    { op: 'document.create', kind: 'product', name: 'Hinge' },
    { op: 'component.insert', file: 'Block.knurl', name: 'Base' },
    { op: 'component.insert', file: 'Block.knurl', name: 'Arm', at: ['60mm', '0mm', '0mm'] },
  ]);
  await workbench.button('Joint').click();
  await expect(tool.root).toBeVisible();
  await expect(page.getByRole('img', { name: 'The product' })).toBeVisible();
  await viewportPane.lookAt([0, 0, 0], [100, 20, 10]);
  await viewportPane.clickOn(20, 10, 10);
  await viewportPane.clickOn(80, 10, 10);
  await expect(tool.field('Free motions after')).toHaveText('1');
  await tool.field('A command drives its Angle').check();
  await tool.confirm();

  await motion.command('Command.1', '90');
  // Face to face, the arm lies upside down on the base.
  const gap = () => workbench.run({ op: 'evaluate', expression: 'Arm\\Position\\Z' });
  await expect.poll(gap).toMatchObject({ result: { text: '20mm' } });

  await motion.mechanism.getByRole('button', { name: 'Record' }).click();
  await tool.enter({ Name: 'Swing', To: '180', Samples: '5' });
  await tool.confirm('Record');
  const downloading = page.waitForEvent('download');
  await workbench.insert('Mechanisms and replays', 'Export replays as text');
  const buffer = await readFile(await (await downloading).path());
  expect(String(buffer)).toMatch(/^Replay Swing\s+Product Arm\s+0 = /);

  const choosing = page.waitForEvent('filechooser');
  await workbench.insert('Mechanisms and replays', 'Import a replay…');
  await (await choosing).setFiles({ name: 'swing.txt', mimeType: 'text/plain', buffer });
  await expect(motion.replay.getByLabel('Replay on show')).toHaveValue('Swing.1');
});
