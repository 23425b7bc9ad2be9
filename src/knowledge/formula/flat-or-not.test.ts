// The same random commands, with and without the flat graph, must give the same outcomes and the same documents.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { NONE } from '../../model/node.ts';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';
import { Formula } from './formula.ts';

afterEach(() => vi.restoreAllMocks());

/** A part with each kind of relation among its formulas, a product that drives and reads it, and a part that follows it. */
async function design() {
  const desk = await Desk.withPart({}, 'Inner');
  await desk.parameters('Real', { X: 1, Y: 2, Fed: 1, T: 0, R: 0, U: 1, Same: 0, Count: 0 });
  await desk.derived('A', 'Real', '2 * X + Fed');
  await desk.derived('B', 'Real', 'A / (Y - 3)');
  await desk.write('rows.csv', 'T\n10\n20\n30\n');
  await desk.run('table.create', { name: 'Rows', file: 'rows.csv' });
  await desk.formula(ekl`Relations\Rows\Configuration`, 'X', 'Row_f');
  await desk.rule('Middle', 'if A > 6 R = B else R = T');
  await desk.derived('C', 'Integer', 'R + T + sqrt(Y)');
  await desk.run('equations.create', { name: 'Solve', body: '2 * U == A', unknowns: ['U'] });
  await desk.run('equivalence.create', { name: 'Equal', parameters: ['Same'] });
  await desk.formula(ekl`Relations\Equal\Value`, 'U + Y', 'Equal_f');
  await desk.derived('D', 'Real', 'Same + Count + X');
  await desk.formula(ekl`Relations\D_f\Activity`, 'Y <> 4', 'Switch');
  await desk.check('Small', 'D < 9', { severity: 'warning' });
  const body = 'Count = Count + 1\nMessage("# #", PreviousValue, D)';
  await desk.run('reaction.create', { name: 'Counter', sources: ['A', 'C'], event: 'ValueChange', body });
  await desk.run('document.save', { file: 'inner.knurl' });
  await desk.run('document.create', { kind: 'part', name: 'Follower' });
  await desk.run('external.create', { name: 'Copy', file: 'inner.knurl', path: 'B' });
  await desk.derived('Twice', 'Real', '2 * `External Parameters\\Copy`');
  await desk.run('document.create', { kind: 'product', name: 'Outer' });
  await desk.run('component.insert', { file: 'inner.knurl', name: 'In' });
  await desk.parameter('Z', 'Real', 1);
  await desk.formula(ekl`In\Fed`, 'Z + 1', 'Feed');
  await desk.derived('Total', 'Real', ekl`In\C + In\D + Z`);
  return desk;
}

const inside = (name, ...commands) => [{ op: 'document.activate', name }, ...commands];
const set = (target, value) => ({ op: 'parameter.set', target, value });
const edit = (target, changes) => ({ op: 'node.edit', target, ...changes });
const number = fc.integer({ min: -1, max: 5 });
const relation = fc.constantFrom('A_f', 'B_f', 'C_f', 'Row_f', 'Middle', 'Rows').map((name) => `Relations\\${name}`);

const valueEdit = fc.oneof(
  fc.tuple(fc.constantFrom('X', 'Y'), number).map(([name, value]) => inside('Inner', set(name, value))),
  fc.tuple(number, number).map(([x, y]) => inside('Inner', set('X', x), set('Y', y))),
  number.map((value) => inside('Outer', set('Z', value))),
  number.map((value) => inside('Inner', { op: 'execute', body: `X = ${value}\nMessage("#", B)\nY = X` })),
);
const otherEdit = fc.oneof(
  fc.constantFrom({ op: 'undo' }, { op: 'redo' }, inside('Outer', { op: 'update' })),
  fc.tuple(relation, fc.boolean()).map(([path, active]) => inside('Inner', edit(path, { active }))),
  fc
    .tuple(relation, fc.constantFrom('auto', 'global'))
    .map(([path, update]) => inside('Inner', edit(path, { update }))),
  fc.constantFrom(8, null).map((max) => inside('Inner', { op: 'parameter.edit', target: 'A', max })),
  fc.constantFrom('Update', 'BeforeUpdate').map((event) =>
    inside('Outer', {
      op: 'reaction.create',
      name: event,
      sources: [ekl`In\Relations\B_f`],
      event,
      body: 'Message("#", Total)',
    }),
  ),
  fc.constantFrom(
    inside('Inner', edit('Same', { name: 'Alike' }), { op: 'parameter.create', name: 'Same', type: 'Real' }),
    inside('Inner', { op: 'node.move', target: 'U', under: 'PartBody' }),
    inside('Inner', { op: 'node.delete', target: 'Fed', force: true }),
    inside('Inner', set('X', 2), { op: 'update' }, set('Missing', 1)),
    { op: 'document.close', name: 'Follower', force: true },
  ),
);
const step = fc.record({
  commands: fc.oneof({ arbitrary: valueEdit, weight: 3 }, { arbitrary: otherEdit, weight: 1 }),
  how: fc.constantFrom('run', 'run', 'drag', 'drag', 'trial'),
});

function stateOf({ documents }) {
  return documents.all.flatMap((document) =>
    document.subtree().map((node) => {
      if (document.byId(node.id) !== node) throw new Error(`${node.path} is not found by its id`);
      return `${node.path} ${node.value ?? node.status} ${node.problem?.message}`;
    }),
  );
}

async function transcriptOf(steps) {
  const { session } = await design();
  const transcript = [];
  for (const { commands, how } of steps) {
    const outcome =
      how === 'trial'
        ? session.trial(commands, (tried) => [tried, stateOf(session)])
        : session.run(commands, how === 'drag' ? { gesture: 'drag' } : {});
    transcript.push(JSON.stringify([await outcome.catch(({ code, message }) => [code, message]), stateOf(session)]));
  }
  return transcript;
}

test('the flat graph changes no outcome, value or status', async () => {
  const compare = async (steps) => {
    const flat = await transcriptOf(steps);
    const never = vi.spyOn(Formula.prototype, 'calculation').mockReturnValue(undefined);
    const plain = await transcriptOf(steps);
    expect(never).toHaveBeenCalled();
    never.mockRestore();
    expect(flat).toEqual(plain);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 40 }), compare), {
    seed: 14,
    numRuns: 8,
    endOnFailure: true,
  });
  expect(NONE).toEqual([]);
});
