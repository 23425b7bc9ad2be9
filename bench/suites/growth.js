// How time and memory grow with ten times the formulas and ten times the rows of a table.
import assert from 'node:assert/strict';
import { commandsFor, created, opened } from '../formulas/knurl.js';
import { bareLoop } from '../formulas/peers.js';
import { layers } from '../formulas/workloads.js';
import { median, megabytesInUse, timed } from '../support/measure.js';
import { mb, ms, target } from '../support/report.js';
import { chooseRow, loadedTable, tableFile } from '../tables/workload.js';

const TURNS = 3;

/** `measure(size)` gives readings by name. Those that end in "memory" are megabytes. */
async function compare(subject, size, measure) {
  await measure(size);
  const [small, large] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    small.push(await measure(size));
    large.push(await measure(10 * size));
  }
  for (const name of Object.keys(small[0])) {
    const [one, ten] = [small, large].map((readings) => median(readings.map((reading) => reading[name])));
    const show = name.endsWith('memory') ? mb : ms;
    target(`Ten times ${size.toLocaleString('en')} ${subject}: ${name}`, ten / one, {
      atMost: 12,
      from: `${show(one)} to ${show(ten)}`,
    });
  }
}

/** In a function of its own, so that the design is let go of afterwards. */
async function createAndSave(workload) {
  const commands = commandsFor(workload);
  let design, file;
  globalThis.gc();
  const create = await timed(async () => (design = await created(commands)));
  globalThis.gc();
  const save = await timed(async () => (file = await design.save()));
  return { create, save, file };
}

await compare('formulas', 10_000, async (count) => {
  const workload = layers(count);
  const { create, save, file } = await createAndSave(workload);
  const before = megabytesInUse();
  let design;
  const open = await timed(async () => (design = await opened(file)));
  const memory = megabytesInUse() - before;
  const edits = [];
  for (let turn = 1; turn <= 15; turn++) edits.push(await timed(() => design.set(0, turn / 10)));
  const reference = bareLoop(workload);
  reference.set(0, 1.5);
  assert.ok(Math.abs((await design.get(workload.size - 1)) - reference.get(workload.size - 1)) < 1e-9);
  return { create, save, open, edit: median(edits), memory };
});

await compare('table rows', 5000, async (count) => {
  const data = tableFile(count, 'csv');
  const before = megabytesInUse();
  const { run, time: load } = await loadedTable('t.csv', data);
  const memory = megabytesInUse() - before;
  const choices = [];
  for (let turn = 0; turn < 501; turn++) choices.push(await chooseRow(run, (turn * 7919) % count));
  return { load, 'choose a row': median(choices), memory };
});
