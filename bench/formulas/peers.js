// Each peer builds a workload, and then offers `set` and `get` by cell. A `set` leaves every cell up to date.
import { computed, signal } from '@preact/signals-core';
import { HyperFormula } from 'hyperformula';

const COLUMNS = 100;
const letters = (column) =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** The free values fill whole rows, so that a layer is a row and its formulas share their relative references. */
function placeOf({ free }, cell) {
  const position = cell < free.length ? cell : cell - free.length + Math.ceil(free.length / COLUMNS) * COLUMNS;
  return { sheet: 0, row: Math.floor(position / COLUMNS), col: position % COLUMNS };
}

export function sheetRows(workload) {
  const { free, size, rule, inputsAt } = workload;
  const address = (cell) => `${letters(placeOf(workload, cell).col)}${placeOf(workload, cell).row + 1}`;
  const rows = [];
  for (let cell = 0; cell < size; cell++) {
    const { row, col } = placeOf(workload, cell);
    (rows[row] ??= [])[col] = free[cell] ?? rule.sheet(...inputsAt(cell - free.length).map(address));
  }
  return rows;
}

export function hyperFormula(workload, rows = sheetRows(workload)) {
  const sheet = HyperFormula.buildFromArray(rows, { licenseKey: 'gpl-v3', smartRounding: false });
  return {
    set: (cell, value) => sheet.setCellContents(placeOf(workload, cell), value),
    get: (cell) => sheet.getCellValue(placeOf(workload, cell)),
  };
}

export function signals({ free, count, blends, inputsAt }) {
  const cells = free.map((value) => signal(value));
  for (let i = 0; i < count; i++) {
    const [a, b, c] = inputsAt(i).map((cell) => cells[cell]);
    cells.push(
      computed(
        blends ? () => a.value * 0.5 + b.value * 0.5 + Math.sin(c.value) * 0.001 : () => a.value * 1.0001 + 0.001,
      ),
    );
  }
  // Signals are lazy and recursive: reading the last cell alone would overflow the stack.
  const update = () => {
    for (const each of cells) void each.value;
  };
  update();
  return {
    set(cell, value) {
      cells[cell].value = value;
      update();
    },
    get: (cell) => cells[cell].value,
  };
}

export function bareLoop({ free, size, blends, inputs }) {
  const values = new Float64Array(size);
  values.set(free);
  return {
    set(cell, value) {
      values[cell] = value;
      for (let at = free.length, i = 0; at < size; at++, i += 3) {
        const a = values[inputs[i]];
        values[at] = blends
          ? a * 0.5 + values[inputs[i + 1]] * 0.5 + Math.sin(values[inputs[i + 2]]) * 0.001
          : a * 1.0001 + 0.001;
      }
    },
    get: (cell) => values[cell],
  };
}
