import { beforeEach, expect, test } from 'vitest';
import { Desk, refusal } from '../../workspace/fixtures/desk.ts';

let desk;
const paste = (text, targets) => desk.result('parameters.paste', { text, targets });
const values = (...names) => Promise.all(names.map(desk.value));

beforeEach(async () => {
  desk = await Desk.withPart();
  await desk.parameters('Length', { A: '1mm', B: '2mm', C: '3mm' });
  await desk.parameter('Code', 'String', 'x');
});

test('a column fills the targets in the unit that is shown, skips empty cells and is one undo step', async () => {
  await desk.run('options.set', { units: { Length: 'in' } });
  expect(await paste('2\r\n\r\n5mm\r\n007\r\n', ['A', 'B', 'C', 'Code'])).toEqual({
    created: [],
    updated: ['A', 'C', 'Code'],
  });
  expect(await values('A', 'B', 'C', 'Code')).toEqual([0.0508, 0.002, 0.005, '007']);
  await desk.run('undo');
  expect(await values('A', 'C', 'Code')).toEqual([0.001, 0.003, 'x']);
});

test('a column takes decimal commas and formulas', async () => {
  await paste('12,5\n=A * 2\n', ['A', 'B']);
  expect(await values('A', 'B')).toEqual([0.0125, 0.025]);
  await paste('10\n=A * 4\n', ['A', 'B']);
  expect(await values('A', 'B')).toEqual([0.01, 0.04]);
});

test('a bad cell names its row and parameter, and nothing changes', async () => {
  await refusal(paste('7\n3kg\n', ['A', 'B']), 'table', /^Row 2 \(B\): "3kg" is a Mass/);
  await refusal(paste('7\n8\n9\n', ['A', 'B']), 'out-of-range', /3 rows, and there is room for 2/);
  await refusal(paste('7\n8\n'), 'bad-command', /column of values into a value/);
  await refusal(paste('A\t7\nB\twide\n'), 'table', /B2 \(B\)/);
  await desk.formula('B', 'C');
  await refusal(paste('7\n8\n', ['A', 'B']), 'driven', /^Row 2 \(B\)/);
  expect(await desk.value('A')).toBe(0.001);
});

test('names with values update and create, whatever row they are pasted on', async () => {
  const text = 'Name\tValue\nB\t20\nC (in)\t1\nLoad\t2kN\nSlip\t-4mm\n';
  expect(await paste(text, ['A'])).toEqual({ created: ['Load', 'Slip'], updated: ['B', 'C'] });
  expect(await values('A', 'B', 'C', 'Load', 'Slip')).toEqual([0.001, 0.02, 0.0254, 2000, -0.004]);
});

test('a row of names above a row of values is understood', async () => {
  await paste('A\tB (cm)\tC\n10\t2\t30\n');
  expect(await values('A', 'B', 'C')).toEqual([0.01, 0.02, 0.03]);
});
