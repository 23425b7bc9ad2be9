import assert from 'node:assert/strict';
import { target } from '../support/report.js';
import { support } from './site.js';

const { countFrames, framesSoFar, framesWithin } = support.frames;
const SETTLING = 1000;
const WATCHING = 1500;

async function rest(page, when) {
  await page.waitForTimeout(SETTLING);
  const { frames, draws, animations } = await framesWithin(page, WATCHING);
  const from = `${draws} draws, ${frames} animation frames, ${animations} CSS animations`;
  target(`Idle ${when}`, frames + draws + animations, { atMost: 0, unit: `in ${WATCHING} ms`, from });
}

/** Shows that the counters see what is drawn. */
async function drawing(page, act) {
  const before = await framesSoFar(page);
  await act();
  await page.waitForFunction((draws) => globalThis.frameCounts.draws > draws, before.draws, { polling: 50 });
  assert.ok((await framesSoFar(page)).frames > before.frames);
}

async function orbit(page) {
  const { x, y, width, height } = await page.locator('.viewport canvas').boundingBox();
  await page.mouse.move(x + width / 5, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

const drawn = (page, name) => page.getByRole('img', { name }).and(page.locator('[aria-busy=false]')).waitFor();

export async function idle(page) {
  await countFrames(page);
  await page.goto('./?sample=bracket');
  await drawn(page, 'The part');
  await drawing(page, () => orbit(page));
  await rest(page, 'after orbiting a part');

  await page.getByRole('searchbox', { name: 'Search the tree' }).fill('Profile');
  await page.getByRole('tree').locator('[data-path="PartBody\\\\Profile"]').dblclick();
  await page.locator('.sketch-toolbar').waitFor();
  await rest(page, 'with the sketcher open');

  await page.goto('./?sample=four-bar');
  await drawn(page, 'The product');
  await drawing(page, () => orbit(page));
  await rest(page, 'after orbiting a product');

  await page.getByRole('banner').getByRole('button', { name: 'Motion', exact: true }).click();
  const replay = page.getByRole('region', { name: 'Replay', exact: true });
  await replay.getByLabel('Speed').selectOption({ index: 0 });
  await drawing(page, () => replay.getByRole('button', { name: 'Play' }).click());
  await replay.getByRole('button', { name: 'Pause' }).click();
  await rest(page, 'with a replay stopped');
}
