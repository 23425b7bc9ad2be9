import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, refusal } from './fixtures/desk.ts';

let desk;
beforeEach(async () => {
  desk = await Desk.withPart();
  await desk.parameter('A', 'Length', '1mm');
});

const set = (value) => ({ op: 'parameter.set', target: 'A', value });

test.each([
  [null, /object with an "op"/],
  [{ op: 'paramter.set' }, /Did you mean parameter.set/],
  [{ op: 'parameter.set', target: 'A' }, /"value" is missing/],
  [{ op: 'node.edit', target: 'A', coment: '' }, /Did you mean comment/],
  [set(NaN), /finite number/],
  [{ op: 'check.create', name: 'C', body: 'true', severity: 'fatal' }, /one of silent, information, warning/],
  [{ op: 'file.write', name: '../up', data: '' }, /name of a file/],
  [[set(1), { op: 'undo' }], /batch/],
])('the bad command %j is explained', (command, message) => refusal(desk.session.run(command), 'bad-command', message));

test('a failed batch takes back files, options and documents too', async () => {
  const batch = [
    { op: 'file.write', name: 'note.txt', data: 'x' },
    { op: 'options.set', units: { Length: 'in' } },
    { op: 'document.create', kind: 'part', name: 'Other' },
    set(1),
  ];
  await refusal(desk.session.run(batch), 'unknown-name');
  expect([await desk.result('file.list'), await desk.text('A')]).toEqual([[], '1mm']);
});

describe('undo', () => {
  test('has no step for a value that stays, and runs nothing', async () => {
    await desk.rule('Speak', 'Message("#", A)');
    await desk.set('A', '2mm');
    await desk.set('A', '0.2cm');
    expect(await desk.run('undo')).toEqual({ result: { label: 'Set A' }, messages: [], evaluated: 0 });
    expect(await desk.text('A')).toBe('1mm');
  });

  test('takes a gesture as one step', async () => {
    for (const value of [1, 2, 3]) await desk.session.run(set(value), { gesture: 'drag' });
    await desk.run('undo');
    expect(await desk.text('A')).toBe('1mm');
    await desk.run('redo');
    expect(await desk.value('A')).toBe(3);
  });

  test('brings the document that it changes into view', async () => {
    await desk.set('A', '2mm');
    await desk.run('document.create', { kind: 'part', name: 'Other' });
    await desk.run('undo');
    expect(await desk.text('A')).toBe('1mm');
  });
});

describe('questions', () => {
  test('are each asked once, while later commands wait their turn', async () => {
    const asked = [];
    desk = await Desk.withPart({ ask: async (question) => asked.push(question) !== 2 });
    await desk.parameter('N', 'Integer');
    const counting = desk.prints('let i = 1 for i while i <= 3 if Question("More?") N = N + 1');
    expect(await desk.value('N')).toBe(2);
    await counting;
    expect(asked).toHaveLength(3);
  });

  test('are an error when nobody can answer', () => refusal(desk.value('Question("Sure?")'), 'runtime', /nobody/));
});

test('unsaved work is neither closed nor replaced', async () => {
  await desk.saved();
  await desk.set('A', '2mm');
  await refusal(desk.run('document.close'), 'in-use', /unsaved/);
  await desk.run('document.open', { file: 'saved.knurl' });
  await desk.run('document.open', { file: 'saved.knurl' });
  expect((await desk.result('document.list')).map(({ modified }) => modified)).toEqual([true, false]);
});

test('options change how values are shown and typed, and never what scripts compute', async () => {
  await desk.derived('Label', 'String', '"A is " + A');
  await desk.run('options.set', {
    units: { Length: 'in' },
    decimals: 1,
    trailingZeros: true,
    tolerances: { Length: { lower: '-0.01', upper: '0.01' } },
  });
  await desk.set('A', '2');
  expect([await desk.text('A'), await desk.value('Label')]).toEqual(['2.0in', 'A is 50.8mm']);
  await desk.parameter('B', 'Length');
  expect((await desk.inspect('B')).settings.tolerance).toEqual({ lower: -0.000254, upper: 0.000254 });
  await refusal(desk.run('options.set', { units: { Length: 'kg' } }), 'type', /not a unit of Length/);
});

test('a format in use is embedded, travels with the file and cannot change', async () => {
  await desk.run('format.create', { NDName: 'CM', NDGlobFact: 0.1, NDSepar_1: 'cm' });
  await desk.run('format.edit', { NDName: 'CM', NDSepNum: ',' });
  await desk.run('format.assign', { format: 'CM' });
  await refusal(desk.run('format.edit', { NDName: 'CM', NDSepNum: '.' }), 'locked', /embedded in Part1/);
  const reopened = await desk.reopened();
  expect(await reopened.result('format.apply', { format: 'CM', value: '25mm' })).toEqual({ text: '2,5cm' });
  await refusal(reopened.run('format.create', { NDName: 'CM' }), 'duplicate-name');
  await refusal(desk.run('format.assign', { target: 'A', format: 'DEG' }), 'type');
});

test('a product holds parameters and relations, and no geometry', async () => {
  await desk.run('document.create', { kind: 'product', name: 'Top' });
  await desk.parameter('Count', 'Integer', 4);
  await desk.derived('Pitch', 'Angle', '360deg / Count');
  await refusal(desk.run('body.create', { name: 'Solid' }), 'type', /Top is a product/);
  const reopened = await desk.reopened();
  expect(await reopened.inspect('Top')).toMatchObject({ type: 'Product', children: ['Parameters', 'Relations'] });
  expect(await reopened.text('List(Pitch, Top.Name)')).toBe('(90deg, Top)');
});
