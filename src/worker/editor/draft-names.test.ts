import { beforeEach, expect, test } from 'vitest';
import { edited } from '../../language/services/draft.ts';
import { Desk, ekl } from '../../workspace/fixtures/desk.ts';
import { answerOf } from '../views/registry.ts';

let desk;
const view = (name, args) => answerOf(desk.session, name, args);

beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Width', 'Length', '20mm');
});

async function draftAfter(body, change) {
  const script = { kind: 'rule', body, document: desk.session.activeDocument.serial };
  const { names } = view('draftNames', script);
  await change();
  return edited(body, view('draftRespelling', { ...script, names }));
}

test('a half-typed draft follows a rename, but for its comments and strings', async () => {
  const body = '// Width\nif Width > 1mm { Message("Width", `Width`) }\nif Width >';
  expect(await draftAfter(body, () => desk.edit('Width', { name: 'Span' }))).toBe(
    '// Width\nif Span > 1mm { Message("Width", `Span`) }\nif Span >',
  );
});

test('a draft follows the renaming of what is above a node, and of a function', async () => {
  await desk.run('function.create', { name: 'Twice', inputs: 'x: Length', returns: 'Length', body: '2 * x' });
  const text = await draftAfter(ekl`PartBody\Hole.1\Diameter = Twice(Width)`, async () => {
    await desk.edit(ekl`PartBody\Hole.1`, { name: 'Bore' });
    await desk.edit(ekl`Relations\Twice`, { name: 'Doubled' });
  });
  expect(text).toBe(ekl`PartBody\Bore\Diameter = Doubled(Width)`);
});

test('a name that passes to another node, or is that of a variable, does not change what a draft means', async () => {
  await desk.parameter('Depth', 'Length', '5mm');
  const text = await draftAfter('let gap = 1mm\nWidth = Depth + gap', async () => {
    await desk.edit('Width', { name: 'gap' });
    await desk.edit('Depth', { name: 'Width' });
  });
  expect(text).toBe('let gap = 1mm\n`gap` = Width + gap');
});

test("a deleted node's name stays, and another document's draft is not read", async () => {
  expect(await draftAfter('Width = 1mm', () => desk.run('node.delete', { target: 'Width' }))).toBe('Width = 1mm');
  expect(view('draftNames', { kind: 'rule', body: 'Width = 1mm', document: -1 })).toBeUndefined();
});
