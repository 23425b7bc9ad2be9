import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMMAND, Rig } from '../design/mechanism/fixtures/rig.ts';
import { Desk, ekl } from '../workspace/fixtures/desk.ts';
import { Program } from './fixtures/program.ts';

const SIZES = 'Name,Width (mm),Height (mm)\nS,10,5\nM,20,5\nL,30,20\nXL,40,5\n';
let knurl;

async function plate(tableFile) {
  const desk = await Desk.withPart();
  await desk.parameters('Length', { Width: '1mm', Height: '1mm' });
  await desk.parameter('Ratio', 'Real', 2);
  await desk.derived('Girth', 'Length', '2 * (Width + Height)');
  await desk.write(tableFile, SIZES);
  await desk.run('table.create', { name: 'Sizes', file: tableFile });
  await desk.set(ekl`Relations\Sizes\Configuration`, 2);
  await desk.check('Slim', 'Width >= Ratio * Height', { message: 'Too tall.' });
  return desk.saved();
}

beforeAll(async () => {
  knurl = new Program();
  knurl.write('plate.knurl', await plate('sizes.csv'));
  knurl.write('sizes.csv', SIZES);
}, 180_000);
afterAll(() => knurl.remove());

test('help names every command', async () => {
  const { code, out } = await knurl.runInstalled('--help');
  expect(code).toBe(0);
  for (const command of ['serve', 'eval', 'check', 'table', 'run']) expect(out).toContain(`\n  ${command} `);
});

test.each([
  [['chek', 'plate.knurl'], /Did you mean check/],
  [['check', 'gone.knurl'], /gone.knurl cannot be read: there is no such file/],
  [['check', '.'], /it is a folder/],
  [['check', 'plate.knurl', '--set', 'Ratio'], /Width=20mm/],
  [['check', 'plate.knurl', '--set', 'Width=3mm'], /--set: Width is driven by Relations\\Sizes/],
  [['check', 'plate.knurl', '--all-configurations', '--shard', '3/2'], /from 1 to N/],
  [['check', 'plate.knurl', '--shard', '1/2'], /needs --all-configurations/],
  [['check', 'plate.knurl', '--format', 'xml'], /needs --report/],
  [['check', 'plate.knurl', '--report', 'out.pdf'], /\.html, \.xml or \.junit\.xml/],
  [['check', 'plate.knurl', '--report', 'out', '--format', 'pdf'], /html, xml, junit/],
  [['check', 'plate.knurl', '--report', 'gone/out.html'], /no folder gone/],
  [['check', 'plate.knurl', '--report', 'plate.knurl', '--format', 'xml'], /must not replace/],
  [['eval', 'plate.knurl', 'Widht'], /Did you mean Width/],
  [['table', 'plate.knurl'], /JSON/],
  [['serve'], /not built/],
])('%j is bad input, with one line', async (words, cause) => {
  const { code, out, notes } = await (words[0] === 'serve' ? knurl.runInstalled : knurl.run)(...words);
  expect({ code, out }).toEqual({ code: 2, out: '' });
  expect(notes).toMatch(/^error: .*\n$/);
  expect(notes).toMatch(cause);
});

describe('eval', () => {
  test('prints values after --set', async () => {
    const set = ['--set', ekl`Relations\Sizes\Configuration=4`, '--set', 'Ratio=3'];
    expect(await knurl.run('eval', 'plate.knurl', ...set, 'Girth', 'Ratio')).toEqual({
      code: 0,
      out: '90mm\n3\n',
      notes: '',
    });
  });

  test('gives SI in JSON, and 1 when a check fails', async () => {
    const { code, out, notes } = await knurl.runInstalled('eval', 'plate.knurl', '--json', '--set', 'Ratio=9', 'Width');
    expect(JSON.parse(out)).toEqual([{ expression: 'Width', type: 'Length', value: 0.02, text: '20mm' }]);
    expect({ code, notes }).toEqual({ code: 1, notes: 'failed: Relations\\Slim: Too tall.\n' });
  });
});

describe('check', () => {
  test('passes as saved, and finds the row that fails', async () => {
    expect(await knurl.run('check', 'plate.knurl')).toMatchObject({ code: 0, out: '1 of 1 check passed, 0 errors.\n' });
    const { code, out } = await knurl.run('check', 'plate.knurl', '--all-configurations');
    expect(code).toBe(1);
    expect(out).toContain(ekl`Relations\Sizes, configuration 3 (L): failed: Relations\Slim: Too tall.`);
    expect(out).toContain('3 of 4 configurations passed.');
  });

  const reportOf = async (name, ...words) => {
    const { code } = await knurl.run('check', 'plate.knurl', '--report', name, ...words);
    return { code, text: readFileSync(join(knurl.folder, name), 'utf8') };
  };

  test.each([
    ['a.HTML', [], '<!doctype html>'],
    ['a.xml', [], '<checkReport '],
    ['a.junit.xml', [], '<testsuites '],
    ['b.xml', ['--format', 'junit'], '<testsuites '],
  ])('writes the report %s %j', async (name, words, start) => {
    expect(await reportOf(name, ...words)).toEqual({ code: 0, text: expect.stringContaining(start) });
  });

  test('reports every row beside the saved design, and each shard its own share', async () => {
    const all = await reportOf('all.junit.xml', '--all-configurations');
    expect(all).toEqual({ code: 1, text: expect.stringMatching(/<testsuites [^>]*tests="5" failures="1"/) });
    expect(all.text).toContain('Width (30mm) &gt;= Ratio (2) * Height (20mm), margin -10mm');
    const { code, text } = await reportOf('share.xml', '--all-configurations', '--shard', '2/2');
    expect([code, [...text.matchAll(/<design .*?label="(\w+)"/g)].map((match) => match[1])]).toEqual([0, ['M', 'XL']]);
  });

  test('shards cover each row once', async () => {
    const rows = [];
    for (const shard of ['1/3', '2/3', '3/3']) {
      const { out } = await knurl.run(
        'check',
        'plate.knurl',
        '--set',
        'Ratio=99',
        '--all-configurations',
        '--shard',
        shard,
      );
      rows.push([...out.matchAll(/configuration (\d)/g)].map((match) => Number(match[1])));
    }
    expect(rows).toEqual([[1, 4], [2], [3]]);
  });

  test('fails on a feature that cannot be built', async () => {
    knurl.write('cylinder.knurl', readFileSync('public/samples/hollow-cylinder.knurl'));
    const { code, out } = await knurl.run('check', 'cylinder.knurl', '--set', ekl`PartBody\Hole.1\Diameter=-1mm`);
    expect(code).toBe(1);
    expect(out).toContain(ekl`error: PartBody\Hole.1: `);
  });
});

describe('export', () => {
  test('writes the solid at the values that were set, and nothing when it cannot be built', async () => {
    knurl.write('cylinder.knurl', readFileSync('public/samples/hollow-cylinder.knurl'));
    const exported = (diameter, out) =>
      knurl.run('export', 'cylinder.knurl', '--set', `PartBody\\Hole.1\\Diameter=${diameter}`, '--out', out);
    expect((await exported('34mm', 'wide.step')).code).toBe(0);
    expect(readFileSync(join(knurl.folder, 'wide.step'), 'utf8')).toMatch(/CYLINDRICAL_SURFACE\('',#\d+,17\.\)/);
    expect((await exported('-1mm', 'none.step')).code).toBe(1);
    expect(existsSync(join(knurl.folder, 'none.step'))).toBe(false);
  });

  test('writes a mechanism, and its replay at the values that were set', async () => {
    const rig = await Rig.of('Frame', 'Nut');
    await rig.joint('Screw', 'Frame Nut', [0, 0], { command: 'Angle', pitch: '2mm' });
    await rig.run('replay.record', { command: COMMAND, to: '720deg', duration: '4s', samples: 2 });
    knurl.write('Link.knurl', await rig.read('Link.knurl'));
    knurl.write('screw.knurl', await rig.saved());
    const options = ['--set', 'M\\Screw.1\\Pitch=3mm', '--mechanism', 'M', '--replay', '--out', 'screw.txt'];
    expect((await knurl.run('export', 'screw.knurl', ...options)).code).toBe(0);
    expect(readFileSync(join(knurl.folder, 'screw.txt'), 'utf8')).toMatch(
      /^Mechanism M[^]*4 = 1; 0; 0; 0; 1; 0; 0; 0; 1; 0; 0; 6; /,
    );
  });
});

describe('the files of a document', () => {
  const wider = SIZES.replace('M,20', 'M,77');

  test('are found below its folder', async () => {
    knurl.write('a/plate.knurl', await plate('sizes.csv'));
    knurl.write('a/tables/Sizes.csv', wider);
    expect((await knurl.run('eval', 'a/plate.knurl', 'Width')).out).toBe('77mm\n');
  });

  test('are not found above it, by a path or through a link', async () => {
    const document = await plate('outside.csv');
    knurl.write('outside.csv', wider);
    knurl.write('b/link.knurl', document);
    knurl.write('b/path.knurl', document.replace('"outside.csv"', '"../outside.csv"'));
    symlinkSync(join(knurl.folder, 'outside.csv'), join(knurl.folder, 'b/outside.csv'));
    symlinkSync(knurl.folder, join(knurl.folder, 'b/up'), 'junction');
    for (const name of ['link', 'path'])
      expect((await knurl.run('eval', `b/${name}.knurl`, 'Width')).out).toBe('20mm\n');
  });

  test('fail the check when a column is gone', async () => {
    knurl.write('c/plate.knurl', await plate('sizes.csv'));
    knurl.write('c/sizes.csv', SIZES.replace('Height', 'Depth'));
    const { code, out } = await knurl.run('check', 'c/plate.knurl');
    expect(code).toBe(1);
    expect(out).toContain('Column "Height", which drives Height, is gone.');
  });
});

describe('table', () => {
  test('shows what was read', async () => {
    knurl.write('german.csv', Buffer.from('Maße\r\nCode;Höhe [mm]\r\n007;12,5\r\n008;1in\r\n', 'latin1'));
    expect(await knurl.run('table', 'german.csv')).toEqual({
      code: 0,
      out: '#  Code  Höhe (mm)\n1  007   12.5mm\n2  008   1in\n',
      notes: '2 configurations, read as windows-1252 text with semicolons and decimal commas, header in row 2.\n',
    });
  });

  test('warns of text among the numbers of a column with a unit', async () => {
    knurl.write('stray.csv', 'Name,W (mm)\nA,1\nB,(0.75)\n');
    expect((await knurl.run('table', 'stray.csv')).notes).toContain(
      'Cell B3 (W, configuration 2): "(0.75)" is not a number.',
    );
  });

  test('names an ambiguous cell, until the decimal mark is given', async () => {
    knurl.write('doubt.txt', 'Name\tLoad (N)\nA\t1,234\n');
    expect(await knurl.run('table', 'doubt.txt')).toMatchObject({
      code: 2,
      notes: expect.stringMatching(/B2.*ambiguous/),
    });
    const { out } = await knurl.run('table', 'doubt.txt', '--decimal-mark', '.', '--json');
    expect(JSON.parse(out).rows).toEqual([['A', 1234]]);
  });
});

test('the JSON of table and run keeps the fields that were released', async () => {
  expect(JSON.parse((await knurl.run('table', 'sizes.csv', '--json')).out)).toMatchObject({
    reading: {
      format: 'text',
      encoding: 'utf-8',
      separator: ',',
      orientation: 'vertical',
      headerRow: 1,
      decimalMark: expect.any(String),
    },
    columns: [{ name: 'Name' }, { name: 'Width', unit: 'mm' }, { name: 'Height', unit: 'mm' }],
    rows: expect.arrayContaining([['S', 0.01, 0.005]]),
    warnings: [],
  });
  const commands = [
    { op: 'document.open', file: 'plate.knurl' },
    { op: 'reaction.create', name: 'Tell', sources: ['Ratio'], event: 'ValueChange', body: 'Message("New")' },
    { op: 'parameter.set', target: 'Ratio', value: 3 },
  ];
  knurl.write('tell.json', JSON.stringify(commands));
  const lines = (await knurl.run('run', 'tell.json')).out.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { result: { name: 'Part1' }, messages: [] },
    {},
    { messages: [{ kind: 'info', text: 'New' }], fired: [{ reaction: ekl`Relations\Tell`, source: 'Ratio' }] },
  ]);
});

describe('run', () => {
  const commands = (file) => [
    { op: 'document.open', file: 'plate.knurl' },
    { op: 'parameter.set', target: 'Ratio', value: 3 },
    { op: 'document.save', file },
    { op: 'evaluate', expression: 'Ratio * Height' },
  ];

  test('prints each result and writes the files', async () => {
    knurl.write('good.json', JSON.stringify(commands('out/new.knurl')));
    const { code, out } = await knurl.run('run', 'good.json');
    expect(code).toBe(0);
    expect(JSON.parse(out.trim().split('\n')[3]).result.text).toBe('15mm');
    expect((await knurl.run('eval', 'out/new.knurl', 'Ratio')).out).toBe('3\n');
  });

  test('replays a recording, and leaves the files that it started with off the disk', async () => {
    knurl.write('notes.txt', 'newer');
    const recording = [
      { op: 'workspace.start', documents: [], files: [{ name: 'notes.txt', data: 'older' }] },
      { op: 'document.create', kind: 'part', name: 'Asked' },
      { commands: { op: 'execute', body: 'if Question("Speak?") Message("yes")' }, answers: [true] },
      { op: 'file.write', name: 'bytes.bin', data: { base64: 'AP8=' } },
    ];
    knurl.write('recording.json', JSON.stringify(recording));
    const { code, out, notes } = await knurl.run('run', 'recording.json');
    expect([code, notes]).toEqual([0, 'wrote bytes.bin\n']);
    expect(out).toContain('"text":"yes"');
    expect([...readFileSync(join(knurl.folder, 'bytes.bin'))]).toEqual([0, 255]);
  });

  test('a recording replaces a file that has changed since only when told to', async () => {
    const recording = [
      { op: 'workspace.start', documents: [], files: [{ name: 'log.txt', data: 'then' }] },
      { op: 'file.write', name: 'log.txt', data: 'recorded' },
    ];
    knurl.write('log.json', JSON.stringify(recording));
    const replay = async (before, ...flags) => {
      knurl.write('log.txt', before);
      const { code } = await knurl.run('run', 'log.json', ...flags);
      return [code, readFileSync(join(knurl.folder, 'log.txt'), 'utf8')];
    };
    expect(await replay('newer')).toEqual([2, 'newer']);
    expect(await replay('newer', '--overwrite')).toEqual([0, 'recorded']);
    expect(await replay('then')).toEqual([0, 'recorded']);
  });

  test('writes nothing after a refusal', async () => {
    knurl.write('bad.json', JSON.stringify([...commands('never.knurl'), { op: 'undoo' }]));
    expect(await knurl.run('run', 'bad.json')).toMatchObject({ code: 2, notes: expect.stringContaining('Command 5') });
    expect(existsSync(join(knurl.folder, 'never.knurl'))).toBe(false);
  });
});

test('macro runs a file with arguments and answers, and saves only when told to', async () => {
  const source = `Sub CATMain(by)
    If MsgBox("Go on?", vbYesNo) = vbNo Then Err.Raise 1000, , "Stopped"
    CATIA.ActiveDocument.Part.Parameters.Item("Ratio").Value = by / InputBox("Over?")
    MsgBox "Done"
  End Sub`;
  knurl.write('ratio.catvbs', source);
  const running = (...more) => knurl.run('macro', 'plate.knurl', 'ratio.catvbs', '6', '--out', 'new.knurl', ...more);
  expect(await running()).toMatchObject({ code: 2, notes: expect.stringMatching(/"Go on\?" needs an --answer/) });
  expect(existsSync(join(knurl.folder, 'new.knurl'))).toBe(false);
  expect(await running('--answer', 'y', '--answer', '4')).toMatchObject({ code: 0, out: 'Done\n' });
  expect(readFileSync(join(knurl.folder, 'new.knurl'), 'utf8')).toMatch(/"Ratio".*1\.5/);
});

describe('a product whose part has relations that wait for an update', () => {
  const partNow = () => readFileSync(join(knurl.folder, 'set/pin.knurl'), 'utf8');
  beforeAll(async () => {
    const desk = await Desk.withPart({}, 'Pin');
    await desk.parameter('X', 'Real', 1);
    await desk.derived('Twice', 'Real', '2 * X');
    await desk.derived('More', 'Real', 'Twice + 1');
    await desk.check('Small', 'More < 100');
    for (const name of ['More_f', 'Twice_f']) await desk.edit(`Relations\\${name}`, { update: 'manual' });
    await desk.run('document.save', { file: 'pin.knurl' });
    await desk.run('document.create', { kind: 'product', name: 'Set' });
    await desk.run('component.insert', { file: 'pin.knurl', name: 'In' });
    knurl.write('set/set.knurl', await desk.saved());
    knurl.write('set/pin.knurl', await desk.read('pin.knurl'));
    knurl.write('set/copies/idle.catvbs', 'Sub CATMain()\nEnd Sub');
  });
  const macro = (out) =>
    knurl.run('macro', 'set/set.knurl', 'set/copies/idle.catvbs', '--set', ekl`In\X=7`, '--out', out);

  test('is evaluated after them', async () => {
    const outcome = await knurl.run('eval', 'set/set.knurl', '--set', ekl`In\X=5`, ekl`In\More`);
    expect(outcome).toEqual({ code: 0, out: '11\n', notes: '' });
  });

  test('is saved with its changed part, and a check that could not run gives 1', async () => {
    const { code, notes } = await macro('set/copies/set.knurl');
    expect([code, notes]).toEqual([1, expect.stringContaining(ekl`not run: In\Relations\Small: `)]);
    expect((await knurl.run('eval', 'set/copies/set.knurl', ekl`In\More`)).out).toBe('15\n');
  });

  test('keeps its part as it was when a copy is saved beside it, and says so', async () => {
    const before = partNow();
    expect((await macro('set/copy.knurl')).notes).toContain('warning: pin.knurl has changed, and is not written');
    expect(partNow()).toBe(before);
  });

  test('leaves no draft behind when it cannot be written', async () => {
    knurl.write('set/taken.knurl/note.txt', '');
    expect((await macro('set/taken.knurl')).notes).toContain('it is a folder');
    expect(readdirSync(join(knurl.folder, 'set')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});

test('generate writes a product with its parts, and names the line of a mistake', async () => {
  knurl.write('pin.CATGScript', 'Set isa CATProduct { Size = 2mm;\n$Name$ isa Part { Across = 2 * ?Size } }');
  const given = ['--arg', 'Name=Dowel', '--arg', 'Size=4mm'];
  expect(await knurl.run('generate', 'pin.CATGScript', ...given, '--out', 'set.knurl')).toMatchObject({ code: 0 });
  expect(await knurl.run('eval', 'set.knurl', 'Dowel\\Across')).toMatchObject({ code: 0, out: '8mm\n' });
  expect(await knurl.run('generate', 'pin.CATGScript')).toMatchObject({
    code: 2,
    notes: expect.stringMatching(/line 2: .*Name/),
  });
});

test('serve gives the built site and nothing else', async () => {
  knurl.write('../dist/site/index.html', '<title>Knurl</title>');
  knurl.write('../dist/site/assets/kernel.wasm', 'wasm');
  const server = spawn(process.execPath, [knurl.bin, 'serve', '--port', '0']);
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    expect(await (await fetch(url)).text()).toBe('<title>Knurl</title>');
    expect((await fetch(`${url}assets/kernel.wasm`)).headers.get('content-security-policy')).toContain(
      "default-src 'none'",
    );
    expect((await fetch(`${url}assets/kernel.wasm`)).headers.get('content-type')).toBe('application/wasm');
    for (const path of ['..%2f..%2fpackage.json', '%ff', 'assets']) expect((await fetch(url + path)).status).toBe(404);
    expect(await knurl.runInstalled('serve', '--port', port)).toMatchObject({
      code: 2,
      notes: expect.stringContaining('in use'),
    });
  } finally {
    server.kill();
  }
});

test('samples copies what is missing, and overwrites nothing', async () => {
  for (const name of ['index.html', 'samples/a.knurl', 'samples/a.csv', 'samples/a.png'])
    knurl.write(`../dist/site/${name}`, 'shipped');
  knurl.write('tried/a.csv', 'mine');
  expect(await knurl.runInstalled('samples', 'tried')).toEqual({
    code: 0,
    out: 'Copied 1 file to tried.\n',
    notes: 'Left 1 existing file alone.\n',
  });
  const text = (name) => readFileSync(join(knurl.folder, 'tried', name), 'utf8');
  expect([text('a.knurl'), text('a.csv')]).toEqual(['shipped', 'mine']);
  expect(await knurl.runInstalled('samples', 'tried/a.csv')).toMatchObject({
    code: 2,
    notes: 'error: tried/a.csv cannot be made a folder: a file has that name.\n',
  });
});

test('a product finds its parts below its folder, and says when one is missing', async () => {
  const sample = (name) => readFileSync(new URL(`../../public/samples/${name}.knurl`, import.meta.url));
  knurl.write('bolt/bolt.knurl', sample('screw-and-nut'));
  knurl.write('bolt/parts/nut.knurl', sample('nut'));
  expect(await knurl.run('eval', 'bolt/bolt.knurl', '`..!Screw!Length`')).toMatchObject({
    code: 1,
    out: '40mm\n',
    notes: expect.stringContaining('error: Screw: screw-m10.knurl is missing'),
  });
  knurl.write('bolt/parts/screw-m10.knurl', sample('screw-m10'));
  const { code, out } = await knurl.run('bom', 'bolt/bolt.knurl', '--no-mass');
  expect([code, out.split('\n').map((line) => line.split(',', 3).join())]).toEqual([
    0,
    ['Item,Part Number,Quantity', '1,HS-M10x40,1', '2,N-M10,1', ''],
  ]);
});
