import { utils, write } from 'xlsx';
import { Editor } from './panes/editor.ts';
import { Parameters } from './panes/parameters.ts';
import { Tree } from './panes/tree.ts';
import { Workbench } from './panes/workbench.ts';
import { BUILT_SITE, Deployment } from './support/deployment.ts';
import { RADIUS, tubeVolume } from './support/hollow-cylinder.ts';
import { expect, test as base } from './support/test.ts';

const test = base.extend({
  withServiceWorker: true,
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = new Deployment();
    await host.start();
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});

const setRadius = (value) => ({ op: 'parameter.set', target: RADIUS, value });
const notice = (page) => page.getByRole('status').filter({ hasText: 'A new version of Knurl is ready.' });
const reload = (page) => notice(page).getByRole('button', { name: 'Reload' }).click();
const comeBackTo = (page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
const versionOf = (page) => page.locator('meta[name=knurl-version]');
const cacheNames = (page) => page.evaluate(() => caches.keys());

async function expectKept(page) {
  await new Workbench(page).choose('Help', 'About Knurl');
  await expect(page.getByText('so it works offline')).toBeVisible();
  await page.keyboard.press('Escape');
}

test('after one visit, all works without the host', async ({
  page,
  context,
  host,
  workbench,
  tree,
  parameters,
  editor,
  expectedErrors,
}) => {
  // The browser's own look for a new version.
  expectedErrors.push(/when fetching the script/);
  await workbench.visit();
  await expectKept(page);
  host.stop();

  await test.step('the engine of that very visit loads the workbook library', async () => {
    const book = utils.book_new(utils.aoa_to_sheet([[`${RADIUS} (mm)`], [60]]));
    await workbench.run([
      { op: 'file.write', name: 'sizes.xlsx', data: new Uint8Array(write(book, { type: 'array' })) },
      { op: 'table.create', name: 'Sizes', file: 'sizes.xlsx' },
      { op: 'parameter.set', target: 'Relations\\Sizes\\Configuration', value: 1 },
    ]);
    await expect(tree.row(RADIUS)).toContainText('Radius = 60mm');
  });

  await page.goto('index.html');
  await expect(tree.row(RADIUS)).toContainText('Radius = 60mm');
  const { result } = await workbench.run({ op: 'evaluate', expression: 'smartVolume(PartBody) / 1mm3' });
  expect(result.value / tubeVolume({ radius: 60, bore: 25, length: 40 })).toBeCloseTo(1, 9);
  await parameters.create('Width', 'Length', '3');
  await parameters.addFormula('Width');
  await editor.write('2 * 4mm');
  expect(await page.evaluate(() => document.fonts.load('1em "Inter Variable"', 'Ж'))).toHaveLength(1);

  await test.step('the licences and the manifest are there too', async () => {
    await workbench.choose('Help', 'About Knurl');
    const [licences] = await Promise.all([context.waitForEvent('page'), page.getByRole('link').click()]);
    const text = await licences.locator('body').textContent();
    for (const name of ['replicad-opencascadejs', '@salusoft89/planegcs'])
      expect(text).toMatch(new RegExp(`${name} [^=]+GNU LESSER GENERAL PUBLIC LICENSE`));
    for (const name of ['monaco-editor', '@e965/xlsx', '@fontsource-variable/inter'])
      expect(text).toContain(`\n${name} `);
    expect(text).toMatch(/\nBoost Software License - [^]+Mozilla Public License Version 2\.0[^]+Daan Leijen/);
    const browser = await context.newCDPSession(page);
    const { errors, data } = await browser.send('Page.getAppManifest');
    expect([errors, JSON.parse(data).name]).toEqual([[], 'Knurl']);
  });

  await workbench.visit('?sample=screw-and-nut');
  await expect(tree.row('Nut')).toBeVisible();
});

test('a new version waits for each tab, and loses nothing', async ({
  page,
  context,
  host,
  workbench,
  tree,
  parameters,
  editor,
}) => {
  await workbench.visit();
  await expectKept(page);
  const [first] = await cacheNames(page);
  const firstVersion = await versionOf(page).getAttribute('content');
  const ofNeighbour = first.replace('/knurl/', '/knurl/other/');
  const other = await context.newPage();

  await test.step('another Knurl on the same origin keeps a copy of its own', async () => {
    host.sites.set('/knurl/other/', BUILT_SITE);
    await other.goto('other/');
    await expectKept(other);
    expect(await cacheNames(page)).toEqual([first, ofNeighbour]);
    await other.goto('./');
    await expectKept(other);
  });

  await workbench.run(setRadius('41mm'));
  await parameters.create('Width', 'Length', '3');
  await parameters.addFormula('Width');
  await editor.write('2 * (4in');

  await test.step('a deployment that lacks a file is not taken', async () => {
    host.sites.set('/knurl/', await host.nextVersion());
    host.missing = /samples\/wing.knurl/;
    host.requests.length = 0;
    const state = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
    });
    expect(state).toBe('redundant');
    await expect(notice(page)).toBeHidden();
  });

  host.missing = undefined;
  await comeBackTo(page);
  await expect(notice(page)).toBeVisible();
  expect(host.requests.filter((path) => path.endsWith('.wasm'))).toEqual([]);

  await test.step('an open tool holds the reload back', async () => {
    await workbench.button('Pad').click();
    await reload(page);
    await expect(notice(page)).toContainText('Finish or cancel the open tool first.');
    await page.getByRole('button', { name: 'Cancel' }).click();
  });

  await reload(page);
  await expect(versionOf(page)).not.toHaveAttribute('content', firstVersion);
  await expect(tree.row(RADIUS)).toHaveText('Radius = 41mm');
  await expect(editor.text).toHaveText('2 * (4in');
  await expectKept(page);
  await expect(notice(page)).toBeHidden();

  await test.step('the other tab still gets the scripts and samples that the host has dropped', async () => {
    await expect(versionOf(other)).toHaveAttribute('content', firstVersion);
    await new Workbench(other).button('New part').click();
    await new Parameters(other).create('Depth', 'Length', '7');
    await new Parameters(other).addFormula('Depth');
    await new Editor(other).write('3mm');
    expect(await other.evaluate(async () => (await fetch('samples/nut.knurl')).status)).toBe(200);
  });

  await reload(other);
  await expect(versionOf(other)).not.toHaveAttribute('content', firstVersion);
  await expect(new Tree(other).row('Depth')).toHaveText('Depth = 7mm');
  await expect.poll(() => cacheNames(page)).toEqual([ofNeighbour, expect.not.stringContaining(first)]);
});
