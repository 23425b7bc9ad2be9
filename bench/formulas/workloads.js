/**
 * A workload is a list of cells. The first `free.length` hold these values, in metres, and each of the others is
 * `rule` over three earlier cells: `inputs` has three positions for each. A chain uses only the first of the three.
 */
const STEP = {
  ekl: (p) => `${p} * 1.0001 + 1mm`,
  sheet: (p) => `=${p}*1.0001+0.001`,
};
const BLEND = {
  ekl: (a, b, c) => `${a} * 0.5 + ${b} * 0.5 + sin(${c} / 1m * 1rad) * 1mm`,
  sheet: (a, b, c) => `=${a}*0.5+${b}*0.5+SIN(${c})*0.001`,
};
const WIDTH = 100;
const GROUP = 10;

function workload(free, count, rule, inputsOf) {
  const inputs = new Int32Array(3 * count);
  for (let i = 0; i < count; i++) inputs.set(inputsOf(i, free.length + i), 3 * i);
  const inputsAt = (i) => [...inputs.subarray(3 * i, 3 * i + 3)];
  return { free, count, rule, blends: rule === BLEND, inputs, inputsAt, size: free.length + count };
}

export const chain = (count) => workload([0.01], count, STEP, (_, cell) => [cell - 1]);

/** The first layer blends the root, which is cell 0, with a free value for each column. */
export function layers(count) {
  const free = Array.from({ length: 1 + WIDTH }, (_, i) => (10 + i) / 1000);
  return workload(free, count, BLEND, (i, cell) => {
    const [column, before] = [i % WIDTH, cell - (i % WIDTH) - WIDTH];
    return i < WIDTH ? [0, 1 + column, 0] : [0, 1, 37].map((shift) => before + ((column + shift) % WIDTH));
  });
}

/** Each group is a chain of ten from a free value of its own. */
export function groups(count) {
  const free = Array.from({ length: count }, () => 0.01);
  return workload(free, count * GROUP, STEP, (i, cell) => [i % GROUP === 0 ? i / GROUP : cell - 1]);
}

export const endOfGroup = ({ free }, group) => free.length + (group + 1) * GROUP - 1;
