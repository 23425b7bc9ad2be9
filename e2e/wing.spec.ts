import { expect, test } from './support/test.ts';

/** Of a NACA section that is 15 % thick, in mm². Camber and twist add less than a five-hundredth. */
const sectionArea = (chord: number) => 0.68508 * 0.15 * chord ** 2;
const ribArea = (root: number, shares: number[]) =>
  shares.reduce((sum, share) => sum + sectionArea(root * (1 - 0.45 * share)), 0);

test('the wing follows its parameters, sums its ribs, and is cut to a half @walkthrough', async ({
  workbench,
  tree,
  tool,
  properties,
  viewportPane,
}) => {
  const expectRibs = (expected: number) =>
    expect
      .poll(async () => {
        const { result } = (await workbench.run({ op: 'evaluate', expression: 'TotalRibArea' })) as {
          result: { value: number };
        };
        return (result.value * 1e6) / expected;
      })
      .toBeCloseTo(1, 2);
  await workbench.visit('?sample=wing');
  await viewportPane.expectPart();
  await expectRibs(ribArea(320, [0.2, 0.5, 0.8]));

  await test.step('a shorter chord shrinks the ribs, and fails the checks', async () => {
    await tree.row('RootChord').click();
    await properties.enter('Value', '220');
    await expectRibs(ribArea(220, [0.2, 0.5, 0.8]));
    await expect(tree.mark('Relations\\HandLaunch', 'Failed')).toBeVisible();
  });

  await test.step('a plane that is picked in the tree splits the core', async () => {
    await workbench.run({
      op: 'wireframe.create',
      type: 'Plane',
      name: 'Joint',
      inputs: { plane: 'zx plane' },
      attributes: { Offset: '450mm' },
    });
    await workbench.insert('From a surface', 'Split');
    await tool.settle();
    await tree.row('Sections\\Joint').click();
    await tool.expectPicked('Surface', 'Joint');
    await tool.settle();
    await workbench.expectAccessible();
    await tool.confirm();
    await expect(properties.title).toHaveText('Split.1');
    const { result } = (await workbench.run({ op: 'evaluate', expression: 'volume(PartBody)' })) as {
      result: { value: number };
    };
    const [inner, outer] = [sectionArea(220 * 0.775), sectionArea(220 * 0.55)];
    expect((result.value * 1e9) / (150 * (inner + outer + Math.sqrt(inner * outer)))).toBeCloseTo(1, 2);
  });
});
