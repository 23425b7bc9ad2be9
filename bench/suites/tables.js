// Loading a design table of 50,000 rows, beside the xlsx library alone.
import assert from 'node:assert/strict';
import { read } from 'xlsx';
import { medians, timed } from '../support/measure.js';
import { figure, ms } from '../support/report.js';
import { chooseRow, loadedTable, tableFile } from '../tables/workload.js';

const ROWS = 50_000;

for (const type of ['xlsx', 'csv']) {
  const data = tableFile(ROWS, type);
  const { library, knurl } = await medians(
    {
      library() {
        globalThis.gc();
        return timed(() => assert.equal(read(data, { dense: true }).Sheets.Sheet1['!ref'], `A1:T${ROWS + 1}`));
      },
      async knurl() {
        const { run, time } = await loadedTable(`t.${type}`, data);
        await chooseRow(run, ROWS - 1);
        return time;
      },
    },
    { turns: 3 },
  );
  figure(`Load .${type}`, `${(knurl / library).toFixed(2)} times the library (${ms(knurl)} and ${ms(library)})`);
}
