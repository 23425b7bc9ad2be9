import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Desk, refusal } from '../fixtures/desk.ts';

const zipOf = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])));
const namesIn = async (desk) => (await desk.result('file.list')).map(({ name }) => name);

/** Changes the first entry of a zip's directory. */
function patched(zip, change) {
  const buffer = Buffer.from(zip);
  change(buffer.subarray(buffer.indexOf('PK\x01\x02', 0, 'latin1')));
  return new Uint8Array(buffer);
}

async function exported() {
  const desk = await Desk.withPart({}, 'Plate');
  await desk.parameter('Width', 'Length', '20mm');
  await desk.run('document.save');
  await desk.run('revision.create', { name: 'First' });
  await desk.set('Width', '1in');
  await desk.write('tables/Größen.csv', 'Width (mm)\n40\n');
  await desk.run('options.set', { units: { Length: 'in' } });
  await desk.run('format.create', { NDName: 'CM' });
  await desk.run('document.create', { kind: 'part', name: 'Other' });
  await desk.run('document.activate', { name: 'Plate' });
  return (await desk.result('workspace.export')).data;
}

const inFolder = (zip) =>
  zipSync({ Job: unzipSync(zip), '__MACOSX/Job/._x': strToU8('x'), 'Job/.DS_Store': strToU8('x') });

test.each([
  ['as it is', (zip) => zip],
  ['zipped again in a folder', inFolder],
])('a workspace comes back from its zip %s', async (_, rework) => {
  const desk = new Desk();
  await desk.run('workspace.import', { data: rework(await exported()) });
  expect(await namesIn(desk)).toEqual(['Plate.knurl', 'revisions/Plate/1 First.knurl', 'tables/Größen.csv']);
  expect(await desk.result('document.list')).toMatchObject([
    { name: 'Plate', file: 'Plate.knurl', modified: true, active: true },
    { name: 'Other', file: undefined, active: false },
  ]);
  expect(await desk.text('Width')).toBe('1in');
  expect(String(await desk.read('Plate.knurl'))).toContain('"20mm"');
  expect(desk.session.formats).toMatchObject([{ NDName: 'CM' }]);
});

test('an import replaces no file, document or option', async () => {
  const desk = await Desk.withPart({}, 'Plate');
  await desk.parameter('Width', 'Length', '7mm');
  await desk.run('document.save');
  await desk.run('options.set', { decimals: 1 });
  const { messages } = await desk.run('workspace.import', { data: await exported() });
  expect(messages).toEqual([{ kind: 'warning', text: expect.stringContaining('Plate (2).knurl') }]);
  expect((await desk.result('document.list')).map(({ file }) => file)).toEqual([
    'Plate.knurl',
    'Plate (2).knurl',
    undefined,
  ]);
  expect(String(await desk.read('Plate.knurl'))).toContain('"7mm"');
  expect(await desk.text('Width')).toBe('25.4mm');
});

test('a zip from Windows gives its files, with backslashes and DOS letters in their names', async () => {
  const desk = new Desk();
  const zip = patched(zipOf({ 'a\\Gr??e.csv': 'x', 'empty.txt': '' }), (entry) => entry.set([0x94, 0xe1], 46 + 4));
  await desk.run('workspace.import', { data: zip });
  expect(await namesIn(desk)).toEqual(['a/Größe.csv', 'empty.txt']);
});

const MB = 1024 * 1024;
const ZEROS = zipOf({ 'zeros.txt': '\0'.repeat(MB) });
const manifest = (fields) => JSON.stringify({ format: 1, documents: [], ...fields });
const OPEN = { documents: [{ entry: 'open/A.knurl', modified: true, active: true }] };

test.each([
  ...['../x', 'a/../../x', '..\\x', '/etc/x', 'C:\\x'].map((name) => [
    name,
    () => zipOf({ good: 'x', [name]: 'x' }),
    'bad-file',
    /leads out/,
  ]),
  ['one name twice', () => zipOf({ 'a/b': 'x', 'a\\b': 'y' }), 'bad-file', /twice/],
  ['no zip', () => strToU8('hello'), 'bad-file', /not a zip/],
  ['no files', () => zipOf({}), 'bad-file', /no files/],
  ['cut short', () => ZEROS.subarray(0, 500), 'bad-file', /cut short/],
  ['a wrong checksum', () => patched(ZEROS, (entry) => entry[16]++), 'bad-file', /damaged/],
  ['a password', () => patched(ZEROS, (entry) => (entry[8] |= 1)), 'bad-file', /password/],
  ['LZMA', () => patched(ZEROS, (entry) => (entry[10] = 14)), 'bad-file', /Deflate/],
  ['a bomb that hides its size', () => patched(ZEROS, (entry) => entry.writeUInt32LE(10, 24)), 'bad-file', /damaged/],
  ['a bomb that tells its size', () => patched(ZEROS, (entry) => entry.writeUInt32LE(201 * MB, 24)), 'limit', /200 MB/],
  ['one file too large', () => zipSync({ big: new Uint8Array(50 * MB + 1) }, { level: 0 }), 'limit', /big: .*50 MB/],
  [
    'too many files',
    () => zipSync(Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [i, new Uint8Array()])), { level: 0 }),
    'limit',
    /10,000 files/,
  ],
  ['a newer format', () => zipOf({ 'knurl-workspace.json': manifest({ format: 2 }) }), 'bad-file', /newer/],
  ['a missing document', () => zipOf({ 'knurl-workspace.json': manifest(OPEN) }), 'bad-file', /open\/A.knurl.*missing/],
  [
    'a damaged document',
    () =>
      zipOf({
        'knurl-workspace.json': manifest({ ...OPEN, options: { decimals: 1 } }),
        'open/A.knurl': '{',
        'files/a': 'x',
      }),
    'bad-file',
    /open\/A.knurl/,
  ],
])('a zip with %s is refused, and nothing of it stays', async (_, zip, code, message) => {
  const desk = new Desk();
  const error = await refusal(desk.run('workspace.import', { name: 'job.zip', data: zip() }), code, message);
  expect(error.message).toMatch(/^job\.zip cannot be imported/);
  expect([await namesIn(desk), await desk.result('document.list'), desk.session.options.decimals]).toEqual([[], [], 3]);
});
