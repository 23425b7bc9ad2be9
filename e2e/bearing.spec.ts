import { SAMPLES } from '../src/ui/gallery/catalogue.ts';
import { expect, test } from './support/test.ts';

/** Of the balls alone, in mm³. */
const ballsVolume = (count: number, radius: number) => (count * 4 * Math.PI * radius ** 3) / 3;

test('a ball bearing follows its catalogue, a rule and a macro @walkthrough', async ({
  page,
  workbench,
  tree,
  tables,
  editor,
  checks,
  properties,
  messages,
  viewportPane,
}) => {
  await workbench.visit('');
  await expect(workbench.activeDocument).toHaveText('Bracket');

  await test.step('the gallery shows every sample, and opens the bearing', async () => {
    await workbench.button('Samples…').click();
    const pictures = page.getByRole('dialog', { name: 'Samples' }).locator('img');
    await expect
      .poll(() => pictures.evaluateAll((all) => all.filter((image) => image.naturalWidth > 0).length))
      .toBe(SAMPLES.length);
    await workbench.expectAccessible();
    await page.getByRole('button', { name: 'Ball bearing' }).click();
    await expect(workbench.activeDocument).toHaveText('BallBearing');
  });

  async function show(path: string) {
    await tree.search.fill(path.split('\\').at(-1)!);
    await tree.row(path).click();
  }
  async function configure(designation: string) {
    await page.getByRole('tab', { name: 'Tables' }).click();
    await tables.cell(designation).click();
    await show('Balls');
  }

  await test.step('the third row of the catalogue is a bronze bearing with 21 balls', async () => {
    await show('Balls');
    await properties.expectVolume(ballsVolume(21, 3));
    await expect(properties.root.getByLabel('Library material')).toContainText('As the part (Bronze)');
    await viewportPane.expectPart();
  });

  await test.step('the first row has too few balls, and the check says so', async () => {
    await configure('6x30x11');
    await properties.expectVolume(ballsVolume(6, 4));
    await expect(checks.light).toContainText('1');
    await messages.show();
    await expect(messages.logged.first()).toContainText('BallNumber is too small');
    await configure('30x54x12');
    await properties.expectVolume(ballsVolume(21, 3));
  });

  await test.step('a rule on a parameter with several values asks for the import', async () => {
    await workbench.run({
      op: 'parameter.create',
      name: 'Status',
      type: 'String',
      values: ['step1', 'step2', 'step3'],
      value: 'step1',
    });
    await workbench.button('Rule').click();
    await editor.write(
      'if Status == "step2"\n  Message("Import the lubrication file")\nelse if Status == "step3"\n  LaunchMacroFromFile("e:/tmp/ball-bearing.CATScript")',
    );
    await editor.applyAndClose();
    await show('Status');
    await properties.root.getByRole('combobox', { name: 'Value', exact: true }).selectOption('step2');
    await messages.show();
    await expect(messages.logged.first()).toContainText('Import the lubrication file');
  });

  await test.step('the imported parameters follow the bearing', async () => {
    const rows = [
      'Temperature\t100Kdeg\t\tThe hottest that it may run',
      'Pressure\t190N_m2\t\tThe most that it may bear',
      'LubricantVolume\t0mm3\tWidth * D3 * BallRadius * 0.005\tHow much to fill in',
    ];
    await tables.upload('lubrication.txt', Buffer.from(rows.join('\n')), () =>
      workbench.choose('File', 'Import parameters…'),
    );
    await tables.confirm('Import');
    const { result } = await workbench.run({ op: 'evaluate', expression: 'LubricantVolume / 1mm3' });
    expect(result.value).toBeCloseTo(12 * 21 * 3 * 0.005, 9);
  });

  await test.step('at the third step the rule launches a macro, which adds a circular pad', async () => {
    await show('Status');
    await properties.root.getByRole('combobox', { name: 'Value', exact: true }).selectOption('step3');
    await show('ShaftEnd');
    await properties.expectVolume(Math.PI * 15 ** 2 * 36);
  });
});
