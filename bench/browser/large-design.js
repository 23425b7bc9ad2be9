// Works designs of 100,000 formulas with mouse and keyboard. Each step waits for the right text on the screen.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { savedFile } from '../formulas/knurl.js';
import { bareLoop } from '../formulas/peers.js';
import { chain, layers } from '../formulas/workloads.js';
import { prepare, until, watch } from './watch.js';

const COUNT = 100_000;
const inTree = (path) => `[role=tree] [data-path=${JSON.stringify(path)}]`;
const inTable = (path) => `.parameter-table [data-path=${JSON.stringify(path)}]`;
const PROPERTIES = '[aria-label=Properties]';

/** Lengths are shown in mm, to three decimals. */
const shown = (metres) => `${Number((metres * 1000).toFixed(3))}mm`;

async function each(items, step) {
  const latencies = [];
  for (const item of items) latencies.push(await step(item));
  return latencies;
}

async function open(page, name, workload) {
  // From disk, since Playwright would decode a buffer in the page.
  const [data, folder] = [await savedFile(workload), await mkdtemp(join(tmpdir(), 'knurl-bench-'))];
  await writeFile(join(folder, name), data);
  const button = page.getByRole('banner').getByRole('button', { name: 'Open…' });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
  await watch(page, `Open ${name} (${(data.length / 1e6).toFixed(1)} MB) and store it`, async () => [
    await until(page, inTree('P0'), '10mm', () => chooser.setFiles(join(folder, name))),
  ]);
  await rm(folder, { recursive: true });
}

/** A sample that does not exist leaves the workbench empty, so no solid is drawn in software beside the work. */
async function visit(page) {
  await prepare(page);
  await page.goto('./?sample=none');
  await page.getByRole('alert').getByRole('button').click();
}

async function scroll(page, name, scroller, rowOf) {
  const element = page.locator(scroller).first();
  await element.hover();
  const height = (await page.locator(rowOf('P0')).boundingBox()).height;
  let at = 0;
  const to = (row) => until(page, rowOf(`P${row}`), '', () => page.mouse.wheel(0, (-at + (at = row)) * height));
  await watch(page, `Scroll ${name}`, () => each([100, 200, 300, 400, 5000, 50_000, 99_000, 20_000], to));
  await element.evaluate((own) => own.scrollTo(0, 0));
  await page.locator(rowOf('P0')).waitFor();
}

async function search(page, name, label, rowOf) {
  const field = page.getByRole('searchbox', { name: label });
  await field.focus();
  await watch(page, `Search ${name}`, async () => {
    const type = (keys, path) => until(page, rowOf(path), '', () => page.keyboard.type(keys));
    const latencies = [await type('p9', 'P900'), await type('8', 'P9800'), await type('7', 'P98710')];
    await page.keyboard.press('ControlOrMeta+A');
    return [...latencies, await until(page, rowOf('P0'), '', () => page.keyboard.press('Backspace'))];
  });
}

/** Types a value over the one in the table. */
async function enter(page, path, text, [selector, wanted]) {
  await page.locator(inTable(path)).locator('[aria-label^="Value of"]').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(text);
  return until(page, selector, wanted, () => page.keyboard.press('Enter'));
}

async function showLastInTree(page, workload) {
  const last = `P${workload.size - 1}`;
  await page.getByRole('searchbox', { name: 'Search the tree' }).fill(last);
  await page.locator(inTree(last)).waitFor();
  return inTree(last);
}

async function dragSlider(page, last, valueAt) {
  const slider = page.locator(`${PROPERTIES} [type=range]`);
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  const latencies = await each([2, 4, 6, 8, 10, 14, 16, 18, 20, 22], (step) =>
    until(page, last, undefined, () => page.mouse.move(x + (width * step) / 24, y + height / 2)),
  );
  await page.mouse.up();
  const wanted = valueAt(Number(await slider.inputValue()));
  await page.locator(last).filter({ hasText: wanted }).waitFor();
  return latencies;
}

async function complete(page) {
  await page.locator(inTree('P101')).dblclick();
  const editor = page.getByRole('textbox', { name: 'Script' });
  await editor.focus();
  const offer = (keys, label) =>
    until(page, '.suggest-widget.visible .label-name', label, () => page.keyboard.type(keys));
  // Monaco starts once, whatever the document, and so does its list.
  await page.keyboard.press('ControlOrMeta+End');
  await offer(' + sq', 'sqrt');
  await page.keyboard.press('Escape');
  await watch(page, 'Complete a name', async () => {
    await page.keyboard.type('rt(4) * ');
    await page.keyboard.press('Escape');
    return [await offer('P', 'P1'), await offer('9', 'P90'), await offer('8', 'P980'), await offer('7', 'P9870')];
  });
  await page.keyboard.press('Escape');
}

export async function layeredDesign(page) {
  const workload = layers(COUNT);
  const expected = bareLoop(workload);
  const lastAt = (mm) => (expected.set(0, mm / 1000), shown(expected.get(workload.size - 1)));
  await visit(page);
  await open(page, 'layers.knurl', workload);
  await scroll(page, 'the tree', '[aria-label=Specification] .pane-body', inTree);
  await scroll(page, 'the table', '.parameter-table .pane-body', inTable);
  await search(page, 'the tree', 'Search the tree', inTree);
  await search(page, 'the table', 'Filter parameters', inTable);

  const fold = (selector) =>
    until(page, selector, '', () => page.locator(`${inTree('Parameters')} .tree-twisty`).click());
  const [folded, unfolded] = [inTree('Relations'), inTree('P0')];
  await watch(page, 'Fold and unfold', () => each([folded, unfolded, folded, unfolded], fold));

  await page.locator(inTree('P5')).click();
  await watch(page, 'Rename a parameter', () =>
    each(['Q5', 'R5', 'P5'], async (name) => {
      await page.keyboard.press('F2');
      await page.locator('[role=tree] input').fill(name);
      return until(page, inTree(name), '', () => page.keyboard.press('Enter'));
    }),
  );

  await watch(page, 'The palette', async () => [
    await until(page, '.palette', 'Save', () => page.keyboard.press('ControlOrMeta+K')),
    await until(page, '.palette [aria-selected=true]', 'graph', () => page.keyboard.type('graph', { delay: 60 })),
  ]);
  await page.keyboard.press('Escape');

  const last = await showLastInTree(page, workload);
  await watch(page, 'Enter a value for the root, and store it', () =>
    each([20, 30, 40, 50, 60], (mm) => enter(page, 'P0', `${mm}`, [last, lastAt(mm)])),
  );
  await watch(page, 'Drag the slider of the root', () => dragSlider(page, last, lastAt));

  await page.getByRole('searchbox', { name: 'Search the tree' }).fill('P10');
  await page.locator(inTree('P100')).click();
  const graphOf = (name, act) => until(page, '[aria-label="Dependency graph"]', name, act);
  await watch(page, 'Open the graph', async () => [await graphOf('P100', () => page.keyboard.press('Alt+G'))]);
  await watch(page, 'Move the graph', () =>
    each(['P1005', 'P1009'], async (name) => graphOf(name, () => page.locator(inTree(name)).click())),
  );
  await complete(page);
}

export async function muchUsedParameter(page) {
  await visit(page);
  const workload = { ...chain(COUNT), inputsAt: () => [0] };
  await open(page, 'fan.knurl', workload);
  const [select, more] = [(name) => page.locator(inTree(name)).click(), 'and 99,970 more'];
  await watch(page, 'Select a parameter with 100,000 users', () =>
    each([1, 2, 3], async () => {
      await until(page, `${PROPERTIES} h2`, 'P1', () => select('P1'));
      return until(page, PROPERTIES, more, () => select('P0'));
    }),
  );
  await watch(page, 'Enter a value for it', () =>
    each([20, 30, 40], (mm) => enter(page, 'P0', `${mm}`, [inTree('P9'), shown((mm * 1.0001 + 1) / 1000)])),
  );
  // A field would keep the shortcut to itself.
  await select('P0');
  await watch(page, 'Show its graph', async () => [
    await until(page, '[aria-label="Dependency graph"]', 'P0', () => page.keyboard.press('Alt+G')),
  ]);
}
