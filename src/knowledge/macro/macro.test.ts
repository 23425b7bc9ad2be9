import { expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

const ALL = 'CATIA.ActiveDocument.Part.Parameters';
const texts = ({ messages }) => messages.map(({ text }) => text);

async function ran(body, options, runOptions) {
  const desk = await Desk.withPart(options);
  await desk.run('macro.create', { name: 'M', body });
  return texts(await desk.session.run({ op: 'macro.run', target: 'M' }, runOptions));
}

test('arguments come as values or as objects, and a macro is one undo step', async () => {
  const desk = await Desk.withPart();
  await desk.parameter('Width', 'Length', '10mm');
  const body = `Sub CATMain(p, by, items)\np.Value = p + by\n${ALL}.CreateString "Note", Join(items)\nEnd Sub`;
  await desk.run('macro.create', { inputs: 'p, by As Double, items', body });
  const target = ekl`Relations\VB Script.1`;
  await refusal(desk.run('macro.run', { target, arguments: ['Width'] }), 'type', /"p, by, items", and was given 1/);
  await desk.run('macro.run', { target, arguments: ['Width', '1in', 'List(1, "a", 90deg)'] });
  expect([await desk.text('Width'), await desk.value('Note')]).toEqual(['35.4mm', '1 a 90']);
  await desk.run('undo');
  expect(await desk.text('Width')).toBe('10mm');
  await desk.prints('`VB Script.1` .Run(Width, 2mm, List(1))');
  expect(await desk.text('Width')).toBe('12mm');
});

test('text that does not parse is refused, and in a file it is kept as an error', async () => {
  const desk = await Desk.withPart();
  expect((await refusal(desk.run('macro.create', { name: 'M', body: '\nIf x Then' }), 'syntax')).line).toBe(2);
  await refusal(desk.run('macro.create', { name: 'M', inputs: 'a, A', body: '' }), 'duplicate-name');
  await desk.run('macro.create', { name: 'M', body: 'MsgBox 1' });
  const mangled = await desk.reopened((text) => text.replace('MsgBox 1', 'MsgBox ('));
  expect(await mangled.status('M')).toBe('error');
  await mangled.edit(ekl`Relations\M`, { body: 'MsgBox 2' });
  expect(await mangled.status('M')).toBe('ok');
});

test('a rule launches a macro after the update, but not on opening or in a trial', async () => {
  const desk = await Desk.withPart();
  await desk.parameters('Integer', { Step: 1, Runs: 0 });
  await desk.derived('Twice', 'Integer', '2 * Step');
  await desk.run('macro.create', {
    name: 'Count',
    body: `With ${ALL}\n.Item("Runs").Value = .Item("Runs") + 1\nMsgBox .Item("Twice")\nEnd With`,
  });
  await desk.rule('Launch', 'if Step > 1 LaunchMacroFromDoc("Count")');
  expect(texts(await desk.set('Step', 2))).toEqual(['4']);
  await desk.run('inspect.whatIf', { changes: { Step: 3 } });
  for (const edit of [(text) => text, (text) => text.replace('Step > 1', 'Step > 0')]) {
    const next = await desk.reopened(edit);
    expect([texts(next.opening), await next.value('Runs')]).toEqual([[], 1]);
  }
  await refusal(desk.run('node.delete', { target: 'Step' }), 'in-use');
});

test('a launch that fails keeps the edit, takes the macro back and puts the rule in error', async () => {
  const desk = await Desk.withPart();
  await desk.parameter('Step', 'Integer', 1);
  await desk.rule('Launch', 'if Step == 2 LaunchMacroFromFile("e:/tmp/Make.CATScript")');
  await desk.set('Step', 2);
  expect((await desk.inspect(ekl`Relations\Launch`)).problems[0].message).toMatch(/no file/);
  await desk.write('Make.CATScript', `${ALL}.CreateReal "Half", 1\nx = 1 / 0`);
  expect((await desk.inspect(ekl`Relations\Launch`)).problems[0].message).toBe(
    'Make.CATScript, line 2: Division by zero.',
  );
  await refusal(desk.value('Half'), 'unknown-name');
  expect(await (await desk.reopened()).status('Launch')).toBe('error');
  await desk.set('Step', 1);
  expect(await desk.status('Launch')).toBe('ok');
});

test('a macro and a rule that feed each other are stopped', async () => {
  const desk = await Desk.withPart();
  await desk.parameter('n', 'Integer', 0);
  await desk.run('macro.create', {
    name: 'M',
    body: `On Error Resume Next\nSet n = ${ALL}.Item("n") : n.Value = n + 1`,
  });
  await desk.rule('Launch', 'if n > 0 M.Run()');
  await refusal(desk.set('n', 1), 'limit');
  expect(await desk.value('n')).toBe(0);
});

test('questions carry their buttons, and take labels, text or yes and no', async () => {
  const [asked, answers] = [[], ['Cancel', false, true, 'M8', true, false]];
  const ask = (...question) => asked.push(question) && answers.shift();
  const body = `On Error Resume Next
    MsgBox MsgBox("A", vbYesNoCancel, "T") & MsgBox("A", vbYesNoCancel) & MsgBox("B", 1)
    MsgBox InputBox("Size", , "M6") & InputBox("Size", , "M6") & IsEmpty(InputBox("Size"))`;
  expect(await ran(body, { ask })).toEqual(['271', 'M8M6True']);
  expect([asked[0], asked[3]]).toEqual([
    ['A', { title: 'T', buttons: ['Yes', 'No', 'Cancel'] }],
    ['Size', { input: 'M6' }],
  ]);
});

test('given the same time, a macro comes to the same', async () => {
  const body = 'Randomize\nMsgBox Now & " " & Rnd';
  const time = Date.UTC(2030, 0, 2, 3, 4, 5);
  const [first] = await ran(body, {}, { time });
  expect(first).toMatch(/^2030-01-02 03:04:05 0/);
  expect(await ran(body, { clock: () => time })).toEqual([first]);
});

test.each([
  ['UTF-16', Buffer.from('\ufeffMsgBox "é"\r\n', 'utf16le')],
  ['Windows-1252 with an end mark', Buffer.from('MsgBox "é"\r\n\x1a', 'latin1')],
])('a file in %s', async (_, data) => {
  const desk = await Desk.withPart();
  await desk.write('m.catvbs', data);
  expect(texts(await desk.run('macro.runFile', { file: 'm.catvbs' }))).toEqual(['é']);
});

test.each([
  ['m.catvbs', '', /is empty/],
  ['m.catvba', 'x', /not the text of a macro/],
])('%s holding %j is refused', async (file, data, message) => {
  const desk = await Desk.withPart();
  await desk.write(file, data);
  await refusal(desk.run('macro.runFile', { file }), 'bad-file', message);
});

test('a correction in CATScript gets the objects that fail', async () => {
  const desk = await Desk.withSample('hollow-cylinder');
  const fields = { forAll: 'H: Hole', correction: 'H.Diameter.Value = 12', correctionLanguage: 'vb' };
  await desk.check('Small', 'H.Diameter < 20mm', fields);
  await desk.run('check.edit', { target: ekl`Relations\Small`, message: 'Too wide' });
  const next = await desk.reopened();
  expect((await next.result('checks.correct')).checks[0].status).toBe('ok');
  expect(await next.text(ekl`PartBody\Hole.1\Diameter`)).toBe('12mm');
  await next.run('check.edit', {
    target: ekl`Relations\Small`,
    correction: 'H.Diameter = 1mm',
    correctionLanguage: 'ekl',
  });
  expect((await next.inspect(ekl`Relations\Small\Correction`)).type).toBe('Action');
});

test('a macro is copied and pasted, and is in use while a script names it', async () => {
  const desk = await Desk.withPart();
  await desk.run('macro.create', { name: 'M', inputs: 'a', body: 'MsgBox a' });
  await desk.run('action.create', { name: 'Caller', body: 'M.Run(1)' });
  await desk.edit(ekl`Relations\M`, { name: 'N' });
  expect(await desk.body('Caller')).toMatch(/N\.Run/);
  await refusal(desk.run('node.delete', { target: 'N' }), 'in-use');
  const clip = await desk.result('node.copy', { targets: [ekl`Relations\N`] });
  const other = await Desk.withPart();
  await other.run('node.paste', clip);
  expect(texts(await other.run('macro.run', { target: 'N', arguments: ['7'] }))).toEqual(['7']);
});

test.each([
  ['macro.runFile', 'm.catvbs', 'Sub CATMain()\nx = "#"\nEnd Sub'],
  ['script.generate', 'm.CATGScript', 'Size = 1mm;\nNote = "#";'],
])('%s warns of a file in another code page', async (op, file, source) => {
  const desk = await Desk.withPart();
  const said = async (bytes) => {
    await desk.write(file, Buffer.from(source.replace('#', bytes), 'latin1'));
    return texts(await desk.run(op, { file }));
  };
  // Вал, in Windows-1251.
  expect(await said('\xc2\xe0\xeb')).toEqual([expect.stringContaining('line 2 looks garbled. Save it as UTF-8')]);
  expect(await said('Größe')).toEqual([]);
});
