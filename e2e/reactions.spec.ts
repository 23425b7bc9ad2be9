import { readFile } from 'node:fs/promises';
import { DIAMETER, HOLE } from './support/hollow-cylinder.ts';
import { expect, test } from './support/test.ts';

const [X, Y] = [String.raw`${HOLE}\Position\X`, String.raw`${HOLE}\Position\Y`];

test('a hole is dragged across its face, its reaction is answered, and all of it is recorded', async ({
  page,
  workbench,
  tree,
  editor,
  viewportPane,
  reactions,
  messages,
}) => {
  const sizes = async () =>
    (await workbench.run([X, Y, DIAMETER].map((expression) => ({ op: 'evaluate', expression })))).result.map(
      ({ text }) => text,
    );
  await workbench.visit();
  await workbench.choose('Tools', 'Record commands');
  await tree.row(HOLE).click();

  await test.step('the hole gets a reaction of its own', async () => {
    await workbench.choose('Insert', 'New reaction');
    await editor.field('Source type').selectOption('Owner');
    await editor.field('Event').selectOption('DragAndDrop');
    await expect(editor.root.getByRole('note')).toContainText('DroppedFeature: Hole');
    await editor.write('DroppedFeature.Diametre = 12mm');
    await expect(editor.problems).toContainText(['Did you mean Diameter']);
    await editor.write('if Question("Narrow #?", DroppedFeature.Name) DroppedFeature.Diameter = 12mm');
    await editor.apply();
    await expect(tree.row(String.raw`${HOLE}\Reaction.1`)).toContainText('DragAndDrop of Hole.1');
    await expect(editor.state).toHaveText('Applied');
    await workbench.expectAccessible();
    await editor.close();
  });

  await test.step('Escape gives a drag up, and a drop asks', async () => {
    await tree.row(HOLE).click();
    await viewportPane.lookAt([-50, -50, -10], [50, 50, 30]);
    await reactions.handleOf('Hole.1').hover();
    await page.mouse.down();
    await viewportPane.pointOn(70, 0, 30);
    await expect(reactions.holePlace).toContainText('leave its face');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(reactions.holePlace).toBeEmpty();

    await reactions.handleOf('Hole.1').hover();
    await page.mouse.down();
    await viewportPane.pointOn(20, -15, 30);
    await expect(reactions.holePlace).toContainText('X 20mm, Y -15mm');
    await page.mouse.up();
    await expect(page.getByRole('dialog')).toContainText('Narrow Hole.1?');
    await workbench.answer('Question', 'Yes');
    expect(await sizes()).toEqual(['20mm', '-15mm', '12mm']);
    await reactions.showLog();
    await expect(reactions.fired).toContainText([/Reaction.1\s*DragAndDrop\s*Hole.1/]);
    await page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(sizes).toEqual(['0mm', '0mm', '25mm']);
  });

  await test.step('the keyboard moves it too, unless its position is driven', async () => {
    await tree.chooseFromMenu(HOLE, 'Move hole on its face');
    await expect(reactions.handleOf('Hole.1')).toBeFocused();
    await page.keyboard.press('Shift+ArrowRight');
    await page.keyboard.press('Enter');
    await workbench.answer('Question', 'No');
    expect(await sizes()).toEqual(['10mm', '0mm', '25mm']);
    await workbench.run([X, Y].map((target) => ({ op: 'formula.create', target, body: '5mm' })));
    await expect(reactions.handleOf('Hole.1')).toHaveAttribute('title', /cannot be dragged/);
    await reactions.handleOf('Hole.1').click();
    await expect(messages.toasts).toContainText('Hole.1 cannot be dragged: its X is driven by');
  });

  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Recording: 5 steps' }).click();
  const steps = JSON.parse(await readFile(await (await saved).path(), 'utf8'));
  expect(steps[2]).toMatchObject({ commands: { op: 'feature.drag' }, answers: [true] });
  expect([steps[0].op, steps[3].op, steps.at(-1).op]).toEqual(['workspace.start', 'undo', 'document.save']);
});
