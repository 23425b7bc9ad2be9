// Times design tables through the built library: npm run build:lib && node --expose-gc bench/tables.js
import assert from 'node:assert/strict';
import { read, utils, write } from 'xlsx';
import { createWorkspace } from '../../dist/lib/workspace/index.js';

const COLUMNS = Array.from({ length: 20 }, (_, column) => `P${column}`);
const CONFIGURATION = String.raw`Relations\T\Configuration`;
const cellAt = (row, column) => row + column / 4;

function fileOf(count, bookType) {
  const rows = Array.from({ length: count }, (_, row) => COLUMNS.map((_, column) => cellAt(row, column)));
  const book = utils.book_new(utils.aoa_to_sheet([COLUMNS.map((name) => `${name} (mm)`), ...rows], { dense: true }));
  return write(book, { type: 'buffer', bookType, compression: true });
}

async function timed(work) {
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

async function load(name, data) {
  const { run } = await createWorkspace();
  await run({ op: 'document.create', kind: 'part', name: 'Part' });
  await run(COLUMNS.map((column) => ({ op: 'parameter.create', name: column, type: 'Length' })));
  const time = await timed(() =>
    run([
      { op: 'file.write', name, data },
      { op: 'table.create', name: 'T', file: name },
    ]),
  );
  return { run, time };
}

for (const type of ['xlsx', 'csv']) {
  const data = fileOf(50_000, type);
  const [parsing, loading] = [[], []];
  for (let pass = 0; pass < 3; pass++) {
    parsing.push(await timed(() => assert.equal(read(data, { dense: true }).Sheets.Sheet1['!ref'], 'A1:T50001')));
    loading.push((await load(`t.${type}`, data)).time);
  }
  const [theirs, ours] = [median(parsing), median(loading)];
  console.log(
    `.${type}: ${ours.toFixed(0)} ms, xlsx alone ${theirs.toFixed(0)} ms, ratio ${(ours / theirs).toFixed(2)}`,
  );
}

for (const count of [50, 50_000]) {
  const { run } = await load('t.csv', fileOf(count, 'csv'));
  const times = [];
  for (let pass = 0; pass < 2001; pass++) {
    const row = (pass * 7919) % count;
    const start = performance.now();
    await run({ op: 'parameter.set', target: CONFIGURATION, value: row + 1 });
    times.push(performance.now() - start);
    assert.equal((await run({ op: 'evaluate', expression: 'P19' })).result.text, `${cellAt(row, 19)}mm`);
  }
  console.log(`Changing configuration among ${count} rows: ${median(times).toFixed(2)} ms`);
}
