// A design table of twenty lengths.
import assert from 'node:assert/strict';
import { utils, write } from 'xlsx';
import { createWorkspace } from '../../dist/lib/workspace/index.js';
import { timed } from '../support/measure.js';

const COLUMNS = Array.from({ length: 20 }, (_, column) => `P${column}`);
const cellAt = (row, column) => row + column / 4;

export function tableFile(count, bookType) {
  const rows = Array.from({ length: count }, (_, row) => COLUMNS.map((_, column) => cellAt(row, column)));
  const book = utils.book_new(utils.aoa_to_sheet([COLUMNS.map((name) => `${name} (mm)`), ...rows], { dense: true }));
  return write(book, { type: 'buffer', bookType, compression: true });
}

export async function loadedTable(name, data) {
  const { run } = await createWorkspace();
  await run({ op: 'document.create', kind: 'part', name: 'Part' });
  await run(COLUMNS.map((column) => ({ op: 'parameter.create', name: column, type: 'Length' })));
  globalThis.gc();
  const time = await timed(() =>
    run([
      { op: 'file.write', name, data },
      { op: 'table.create', name: 'T', file: name },
    ]),
  );
  return { run, time };
}

/** Gives the time that it took. Rows count from 0. */
export async function chooseRow(run, row) {
  const time = await timed(() =>
    run({ op: 'parameter.set', target: String.raw`Relations\T\Configuration`, value: row + 1 }),
  );
  assert.equal((await run({ op: 'evaluate', expression: 'P19' })).result.text, `${cellAt(row, 19)}mm`);
  return time;
}
