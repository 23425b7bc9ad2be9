import { RADIUS, tubeVolume } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

test.use({
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, args: [...launchOptions.args, '--disable-3d-apis'] }),
    { scope: 'worker' },
  ],
});

test('without WebGL the viewport says why, and all else works', async ({
  workbench,
  tree,
  parameters,
  properties,
  viewportPane,
}) => {
  await workbench.visit();
  await expect(viewportPane.root).toContainText('The part cannot be drawn without WebGL 2');
  await parameters.enter(RADIUS, '60');
  await tree.row('PartBody').click();
  await properties.expectVolume(tubeVolume({ radius: 60, bore: 25, length: 40 }));
});
