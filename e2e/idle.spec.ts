import { countFrames, framesSoFar, framesWithin } from './support/frames.ts';
import { expect, test } from './support/test.ts';

test('nothing is drawn once the part has been orbited', async ({ page, workbench, viewportPane }) => {
  await countFrames(page);
  await workbench.visit();
  await expect(page.getByRole('img', { name: 'The part' })).toHaveAttribute('aria-busy', 'false');
  await viewportPane.pointAt(-0.4, 0);
  const before = await framesSoFar(page);
  await page.mouse.down();
  await viewportPane.pointAt(0.2, 0.1);
  await page.mouse.up();
  await expect.poll(async () => (await framesSoFar(page)).draws).toBeGreaterThan(before.draws);
  await expect.poll(() => framesWithin(page, 700)).toEqual({ frames: 0, draws: 0, animations: 0 });
});
