import { beforeEach, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../fixtures/desk.ts';
import { allKinds } from '../node-kinds.ts';
import { commonSchema } from './format.ts';

let desk;
beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Bore', 'Length', '1in', {
    min: '0.5in',
    step: '0.125in',
    tolerance: { lower: '0in', upper: '0.002in' },
  });
  await desk.rule('Drill', ekl`PartBody\Hole.1\Diameter = Bore; Message("drilled")`);
  await desk.derived('V', 'Volume', 'smartVolume(PartBody)');
  await desk.check('Light', 'V < 100cm3', { severity: 'warning' });
});

const volume = (bore) => Math.PI * (0.05 ** 2 - (bore / 2) ** 2) * 0.04;

test('opening says nothing, runs nothing and needs no kernel', async () => {
  const reopened = await desk.reopened();
  expect([reopened.opening.messages, reopened.opening.evaluated, reopened.session.kernelLoader.state.phase]).toEqual([
    [],
    0,
    'idle',
  ]);
  expect(await reopened.status('Light')).toBe('failed');
  expect(await reopened.value('V')).toBeCloseTo(volume(0.0254), 12);
});

test('values stay as typed, and an edit changes only its own line', async () => {
  await desk.parameter('Heat', 'Temperature', '20Cdeg', { step: '5Cdeg' });
  await desk.derived('Hotter', 'Temperature', 'Heat * 2');
  const before = (await desk.saved()).split('\n');
  await desk.set('Heat', '-40Cdeg');
  const changed = (await (await desk.reopened()).saved()).split('\n').filter((line) => !before.includes(line));
  expect(changed.map((line) => line.trim())).toEqual([
    '{"kind":"parameter","name":"Heat","type":"Temperature","value":"-40Cdeg","step":"5Kdeg"},',
  ]);
  expect(before.join()).toContain(
    '"value":"1in","min":"0.5in","step":"0.125in","tolerance":{"lower":"0in","upper":"0.002in"}',
  );
});

test.each([
  ['an input', (text) => text.replace('"type":"Length","value":"1in"', '"type":"Length","value":"2in"'), 0.0508],
  ['a body', (text) => text.replace('= Bore;', '= Bore * 3;'), 0.0762],
  ['a stored result', (text) => text.replace(/("Volume","value":)"[^"]+"/, '$1"1m3"'), 0.0254],
])('%s edited by hand is followed through rules and geometry', async (_, edit, bore) => {
  expect(edit(await desk.saved())).not.toBe(await desk.saved());
  expect(await (await desk.reopened(edit)).value('V')).toBeCloseTo(volume(bore), 12);
});

test('a byte order mark and Windows line ends change nothing', async () => {
  const reopened = await desk.reopened((text) => `\ufeff${text.replaceAll('\n', '\r\n')}`);
  expect(await reopened.saved()).toBe(await desk.saved());
});

test.each([
  [() => '', /empty/],
  [() => 'V5_CFV2\0\0\x01', /CATIA document.*STEP/],
  [() => 'PK\x03\x04', /not a Knurl document/],
  [() => '{"name": "package"}', /not a Knurl document/],
  [(text) => text.slice(0, 300), /cut short/],
  [(text) => text.replace('"format": 1', '"format": 2'), /newer/],
  [(text) => text.replace('  "children"', '<<<<<<< HEAD\n  "children"'), /merge conflict at line 5/],
  [(text) => text.replace('"rule"', '"spell"'), /"Drill" in Relations.*"spell" is not known/],
  [(text) => text.replace('"min"', '"minimum"'), /"Bore".*"minimum" is not a field/],
  [(text) => text.replace('"value":"1in"', '"value":"1kg"'), /Bore.*Mass/],
  [(text) => text.replace('"value":"1in"', '"value":"1mm"'), /Bore.*at least/],
  [(text) => text.replace('"name":"V"', '"name":"Bore"'), /already something called Bore/],
  [(text) => text.replace('"target":"V"', '"target":"W"'), /Nothing is called W/],
])('a damaged file is refused by name and leaves open work alone: %#', async (damage, message) => {
  const text = await desk.saved();
  await desk.write('bad.knurl', damage(text));
  const error = await refusal(desk.run('document.open', { file: 'bad.knurl' }), 'bad-file', message);
  expect(error.message).toMatch(/^bad.knurl cannot be opened/);
  expect(await desk.saved()).toBe(text);
});

test('what uses a volatile parameter keeps its last value, and saving warns of it', async () => {
  await desk.parameter('Trial', 'Real', 4, { volatile: true });
  await desk.derived('Double', 'Real', 'Trial * 2');
  await desk.derived('More', 'Real', 'Double + 1');
  expect((await desk.run('document.save')).messages).toEqual([
    { kind: 'warning', text: expect.stringMatching(/Double_f uses a volatile/) },
  ]);
  const reopened = await desk.reopened();
  expect([await reopened.status('Double_f'), await reopened.status('More_f'), await reopened.value('More')]).toEqual([
    'error',
    'stale',
    9,
  ]);
});

test('lists keep every kind of item', async () => {
  await desk.run('list.create', { name: 'Mixed' });
  await desk.prints('Mixed = List(1, 0.5, "1mm", true, NULL, 2kJ, 1kg * 1s, List(Bore, PartBody))');
  expect(await (await desk.reopened()).result('evaluate', { expression: 'Mixed' })).toEqual({
    type: 'List',
    value: [1, 0.5, '1mm', true, null, 2000, 1, [0.0254, 'PartBody']],
    text: '(1, 0.5, 1mm, true, NULL, 2000J, 1kgxs, (25.4mm, PartBody))',
  });
});

test('no kind of node has a field that the file gives to all nodes', () => {
  const fields = allKinds().flatMap(({ schema }) => Object.keys(schema.shape));
  expect(fields.filter((field) => field in commonSchema.shape)).toEqual([]);
});

test.each([
  ['Länge', [0x4c, 0xe4, 0x6e, 0x67, 0x65], []],
  ['Длина', [0xc4, 0xeb, 0xe8, 0xed, 0xe0], [expect.stringMatching(/^old\.knurl: .*line 2 looks garbled/)]],
])('a comment %s in a code page of Windows warns only if it cannot be Western', async (_, comment, warnings) => {
  const data = Uint8Array.from([
    ...Buffer.from('{"format":1,"kind":"part","name":"Old",\n"comment":"'),
    ...comment,
    34,
    125,
  ]);
  await desk.run('file.write', { name: 'old.knurl', data });
  const { messages } = await desk.run('document.open', { file: 'old.knurl' });
  expect(messages.map(({ text }) => text)).toEqual(warnings);
});

test('what a rule computed from a volatile parameter is stale after reopening', async () => {
  const own = await Desk.withPart();
  await own.parameter('Guess', 'Real', 3, { volatile: true });
  await own.parameter('Next', 'Real');
  await own.rule('Step', 'Next = Guess + 1');
  expect((await (await own.reopened()).inspect('Next')).status).toBe('stale');
});
