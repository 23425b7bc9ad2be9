import { beforeEach, expect, test } from 'vitest';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';
import { answerOf } from '../views/registry.ts';

let desk;
const view = (name, args) => answerOf(desk.session, name, args);
const idOf = (path) => view('idOfPath', { path });

beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Side', 'Length', '20mm');
  await desk.derived('Face', 'Area', '(10 * Side) ** 2');
  await desk.run('document.check');
});

test('a what-if step keeps the rows that only the step before changed, and moves no stamp', () => {
  const stamp = view('stamp');
  const { values } = view('whatIf', { step: {}, previous: { [idOf('Side')]: '30mm' } });
  expect(values.map((row) => [row.node.name, row.initial, row.old, row.new])).toEqual([
    ['Side', '20mm', '30mm', '20mm'],
    ['Face', '0.04m2', '0.09m2', '0.04m2'],
  ]);
  expect(view('stamp')).toBe(stamp);
});

test('the stamp moves with a change, and with its undoing', async () => {
  const first = view('stamp');
  await desk.set('Side', '30mm');
  const second = view('stamp');
  await desk.run('undo');
  expect([second === first, view('stamp') === second]).toEqual([false, false]);
});

test('a supposed value follows a rename, and a bad one is refused', async () => {
  const step = { [idOf('Side')]: '30mm' };
  await desk.edit('Side', { name: 'Edge' });
  expect(view('whatIf', { step, previous: {} })).toMatchObject({
    changes: { Edge: '30mm' },
    values: [{ change: expect.closeTo(0.5) }, { change: expect.closeTo(1.25) }],
  });
  expect(view('whatIfRefusal', { step: { [idOf('Face')]: '1mm2' } })).toMatch(/driven/);
});

test('a change from what is 0 but for rounding has no percentage', async () => {
  await desk.set('Side', '1e-13mm');
  const [side] = view('whatIf', { step: { [idOf('Side')]: '30mm' }, previous: {} }).values;
  expect([side.new, side.change]).toEqual(['30mm', undefined]);
});

test('only a solid that would differ, and could be built, has a ghost', () => {
  const length = idOf(ekl`PartBody\Pad.1\FirstLimit\Length`);
  const [{ mesh }] = view('ghosts', { step: { [length]: '45mm' } });
  const topOf = ({ positions }) => Math.max(...positions.filter((_, i) => i % 3 === 2));
  expect(topOf(mesh) / topOf(view('meshes', { known: [] })[0].mesh)).toBeCloseTo(45 / 30);
  expect(view('ghosts', { step: { [idOf('Side')]: '1mm' } })).toEqual([]);
  expect(view('ghosts', { step: { [idOf(ekl`PartBody\Hole.1\Diameter`)]: '-1mm' } })).toEqual([]);
});

test('the graph stays small among 10,000 relations, and unfolds a few at a time', async () => {
  const checks = Array.from({ length: 10_000 }, (_, i) => ({ op: 'check.create', name: `C${i}`, body: 'Face > 0mm2' }));
  await desk.session.run(checks);
  const id = idOf('Face');
  const shape = (expanded) => {
    const { nodes } = view('dependencies', { id, expanded });
    return [nodes.length, nodes[0].hiddenDownstream];
  };
  expect(shape([])).toEqual([3 + 7, 10_000 - 7]);
  expect(shape([{ id, side: 'downstream' }])).toEqual([3 + 15, 10_000 - 15]);
}, 120_000);

test('a for-all check that would go on failing, but for another object, is shown', async () => {
  const attributes = { Diameter: '4mm' };
  await desk.run('feature.create', { type: 'SimpleHole', name: 'Small', attributes, at: ['32mm', '0mm', '30mm'] });
  await desk.run('check.create', { name: 'Wide', forAll: 'H: Hole', body: 'H.Diameter >= 6mm' });
  const [bore, small] = [ekl`PartBody\Hole.1`, ekl`PartBody\Small`];
  const step = { [idOf(`${bore}\\Diameter`)]: '5mm', [idOf(`${small}\\Diameter`)]: '6mm' };
  expect(view('whatIf', { step, previous: {} })).toMatchObject({
    flips: [],
    failures: [{ node: { name: 'Wide' }, added: [[bore]], removed: [[small]] }],
  });
  expect(view('whatIf', { step: { [idOf('Side')]: '1mm' }, previous: {} }).failures).toEqual([]);
});

test('a what-if lists the questions that would be asked, and follows the answers supposed', async () => {
  const body = `Set side = CATIA.ActiveDocument.Part.Parameters.Item("Side")
    If side > 50 Then If MsgBox("Cap?", vbOKCancel) = vbOK Then side.Value = InputBox("At?", , 50)`;
  await desk.run('reaction.create', { name: 'Cap', sources: ['Side'], event: 'ValueChange', language: 'vb', body });
  await desk.rule('Ask', 'if Side > 60mm { if Question("Sure?") Message("sure") }');
  const supposing = (answers) => {
    const { values, flips, messages, questions } = view('whatIf', {
      step: { [idOf('Side')]: '70mm' },
      previous: {},
      answers,
    });
    return [values[0].new, flips.length, messages.length, questions.map(({ answer }) => answer).join()];
  };
  expect(supposing({})).toEqual(['50mm', 0, 1, 'Yes,OK,50']);
  expect(supposing({ 'At?': '40' })).toEqual(['40mm', 0, 1, 'Yes,OK,40']);
  expect(supposing({ 'Sure?': 'No', 'Cap?': 'Cancel' })).toEqual(['70mm', 0, 0, 'No,Cancel']);
});
