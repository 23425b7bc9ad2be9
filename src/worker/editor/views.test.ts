import { beforeEach, expect, test } from 'vitest';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';
import { answerOf } from '../views/registry.ts';
import { NEW_HEADER } from '../views/script.ts';

let desk;
const view = (name, args) => answerOf(desk.session, name, args);

beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Width', 'Length', '20mm');
});

test('uses span the draft and the document, and the draft stands for its own relation', async () => {
  await desk.formula('Width', '30mm', 'Driver');
  await desk.check('Wide', '// Width\nWidth > 1mm');
  await desk.check('Edited', 'Width > 2mm');
  const { rows } = view('uses', { kind: 'check', node: 'Edited', body: '3mm < Width', offset: 7 });
  expect(rows.map(({ owner, writes, place }) => [owner?.name, writes, place?.line, place?.parts])).toEqual([
    [undefined, false, 1, ['3mm < ', 'Width', '']],
    ['Driver', true, undefined, undefined],
    ['Wide', false, 2, ['', 'Width', ' > 1mm']],
  ]);
});

test("a law's draft is plotted with gaps, and an endless one is not", () => {
  const curve = (body) => view('lawCurve', { kind: 'law', header: NEW_HEADER, body, from: -1, to: 1 });
  const { x, y } = curve('y = 1 / x');
  expect([0, 100, 150].map((i) => [x[i], y[i]])).toEqual([
    [-1, -1],
    [0, null],
    [0.5, 2],
  ]);
  expect(curve('while true y = x').reason).toMatch(/loops too long/);
  expect(curve('y = 1 / 0').reason).toMatch(/no value/);
});

test('a mistake in the inputs is a problem without a place', () => {
  const script = { kind: 'action', header: { ...NEW_HEADER, inputs: 'H: Hoel' }, body: '' };
  expect(view('scriptProblems', script)).toEqual([
    { severity: 'error', start: 0, end: 0, message: expect.stringContaining('Did you mean Hole?') },
  ]);
  expect(view('completions', { ...script, offset: 0 })).toBeUndefined();
});

test('a picked node is offered to the inputs of its type', async () => {
  await desk.run('action.create', { name: 'Drill', inputs: 'H: Hole, size: Length', body: 'H.Diameter = size' });
  const offered = (path) =>
    view('actionInputs', { action: 'Drill', picked: view('idOfPath', { path }) }).map(({ picked }) => picked);
  expect(offered(ekl`PartBody\Hole.1`)).toEqual([ekl`PartBody\Hole.1`, undefined]);
  expect(offered('Width')).toEqual([undefined, 'Width']);
});
