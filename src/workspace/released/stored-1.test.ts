import { expect, test } from 'vitest';
import { documentIn } from '../../ui/share/link.ts';
import { RecordedSession } from '../../worker/storage/recorded-session.ts';
import { Desk, ekl } from '../fixtures/desk.ts';
import { readStep } from '../step.ts';
import { FORMAT_1, frozenBytes, frozenText } from './fixtures/frozen.ts';

const REVISION = 'revisions/Draft/1 [2030-01-31T12.00.00Z] First%3A 10%2Fmm.knurl';

/** What the autosave, the zip and the recording all hold: the same workspace, kept in three ways. */
async function expectTheWorkspace(desk) {
  const documents = await desk.result('document.list');
  expect(documents.map(({ name, file, active, background }) => [name, file, active, background]).sort()).toEqual([
    ['Block', 'block.knurl', false, true],
    ['Draft', documents.find(({ name }) => name === 'Draft').file, true, undefined],
    ['Follower', 'follower.knurl', false, undefined],
  ]);
  expect(await desk.text('List(Width, Twice, Year)')).toBe('(3.00in, 6.00in, 2030)');
  expect(await desk.result('options.set')).toMatchObject({
    exponentAbove: 7,
    exponentBelow: 5,
    tolerances: { Length: { lower: -0.0001, upper: 0.0002 } },
  });
  expect(await desk.result('format.apply', { format: 'Comma', value: '1.5mm' })).toEqual({ text: '1,5' });
  expect([await desk.read('sizes.csv'), [...(await desk.read('bytes.bin'))]]).toEqual([
    FORMAT_1.get('sizes.csv'),
    [0, 255],
  ]);
  expect(await desk.result('revision.list')).toMatchObject([
    { file: REVISION, document: 'Draft', number: 1, name: 'First: 10/mm', time: '2030-01-31T12:00:00Z' },
  ]);
  await desk.run('revision.restore', { file: REVISION });
  expect(await desk.value('Width')).toBe(0.01);
  await expectLiveLinks(desk);
}

async function expectLiveLinks(desk) {
  await desk.run('document.activate', { name: 'Block' });
  await desk.set('Side', '15mm');
  await desk.run('document.activate', { name: 'Follower' });
  expect(await desk.value('Total')).toBeCloseTo(0.025, 12);
}

test('an autosave comes back: its checkpoint, and the commands since', async () => {
  const { outline, documents, files, changes } = JSON.parse(frozenText('stored-1/autosave.json'), (_, value) =>
    value?.bytes === undefined ? value : new Uint8Array(Buffer.from(value.bytes, 'base64')),
  );
  const stored = new RecordedSession({}, {});
  const checkpoint = { outline, documents: new Map(documents), files: new Map(files) };
  expect(await stored.restore({ checkpoint, changes })).toEqual([]);
  const desk = Object.assign(new Desk(), { session: stored.session });
  expect(await desk.result('document.list')).toContainEqual(expect.objectContaining({ id: 4, modified: true }));
  await expectTheWorkspace(desk);
});

test('a workspace zip is imported', async () => {
  const desk = new Desk();
  await desk.run('workspace.import', { data: frozenBytes('stored-1/workspace.zip') });
  await expectTheWorkspace(desk);
});

test('a recording plays', async () => {
  const desk = new Desk();
  for (const step of JSON.parse(frozenText('stored-1/draft.commands.json'))) await desk.session.run(...readStep(step));
  await expectTheWorkspace(desk);
});

test('share links open, alone and with parts', async () => {
  const [alone, withParts] = await Promise.all(frozenText('stored-1/links.txt').trim().split('\n').map(documentIn));
  const desk = new Desk();
  await desk.run('document.load', { data: alone });
  expect(await desk.text(ekl`PartBody\Hole.1\Diameter`)).toBe('25mm');
  await desk.run('workspace.import', { data: withParts, documentsOnly: true });
  await expectLiveLinks(desk);
});
