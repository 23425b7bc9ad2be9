import { expect, test } from 'vitest';
import { ANGLE } from '../../units/number-type.ts';
import { ekl } from '../../workspace/fixtures/desk.ts';
import { complete } from './complete.ts';
import { edited } from './draft.ts';
import { drafts } from './fixtures/drafts.ts';
import { signatureHelp } from './signature-help.ts';

const { caret } = await drafts();
const labels = (marked, form) => complete(...caret(marked, form)).items.map(({ label }) => label);

function accepted(marked, form) {
  const [draft, offset] = caret(marked, form);
  const { items, ...span } = complete(draft, offset);
  return edited(draft.source, [{ ...span, text: items[0].insert + (items[0].closing ?? '') }]);
}

test.each([
  ['let a(Length) = W|', 'let a(Length) = Width'],
  ['let a(Mass) = W|', 'let a(Mass) = Weight'],
  ['let a = sin(W|', 'let a = sin(Wedge'],
  ['if Weight > W|', 'if Weight > Weight'],
  ['Wedge = 2 * (1deg + W|)', 'Wedge = 2 * (1deg + Wedge)'],
  ['let a = max(1kg, W|)', 'let a = max(1kg, Weight)'],
  ['Width = wdth|', 'Width = Width'],
  ['Width = diam|', ekl`Width = PartBody\Hole.1\Diameter`],
  [ekl`Width = hole\di|`, ekl`Width = PartBody\Hole.1\Diameter`],
  [ekl`Width = PartBody\Pad.1\Fi|`, ekl`Width = PartBody\Pad.1\FirstLimit`],
  [ekl`Relations\Half_f\|`, ekl`Relations\Half_f\Activity`],
  [ekl`PartBody\Pad.|`, ekl`PartBody\Pad.1`],
  ['Width = Top g|', 'Width = `Top gap`'],
  ['Width = `To| + 1mm', 'Width = `Top gap` + 1mm'],
  ['Width = `To|` + 1mm', 'Width = `Top gap` + 1mm'],
  ['let wall = 1mm\nWidth = w|', 'let wall = 1mm\nWidth = wall'],
  ['let Width = 1kg\nlet a(Length) = Wi|', 'let Width = 1kg\nlet a(Length) = `Width`'],
  ['Width = twi|', 'Width = twice()'],
  ['Width = twi|(2mm)', 'Width = twice(2mm)'],
  ['let a = LinInt|', 'let a = LinearInterpolation()'],
  ['let h(Hol|)', 'let h(Hole)'],
  ['let h = PartBody:Bod|', 'let h = PartBody:Body'],
  ['let h(Hole)\nh.Dia|', 'let h(Hole)\nh.Diameter'],
  ['let n = List(1)->Siz|', 'let n = List(1)->Size()'],
  ['Finish.Ext|', 'Finish.Extract()'],
  ['le|', 'let'],
  ['for a in|', 'for a inside'],
  ['if Width > 1mm an|', 'if Width > 1mm and'],
  ['Weight = 2k|', 'Weight = 2kg'],
  ['Width = 2k|', 'Width = 2km'],
  ['Wedge = 2 + 3d|', 'Wedge = 2 + 3deg'],
  ['Finish = "P|"', 'Finish = "Painted"'],
  ['PartBody.Query("Hol|")', 'PartBody.Query("Hole")'],
  ['PartBody.Query("Hole", "x.Dia|")', 'PartBody.Query("Hole", "x.Diameter")'],
  ['PartBody.Query("Hole", "x.Dia|', 'PartBody.Query("Hole", "x.Diameter'],
  ['List().Apply("Hole", "x.Diameter = W|")', 'List().Apply("Hole", "x.Diameter = Width")'],
  [
    ekl`List().Filter("Hole", "x.Name == \"a\" or x.Diameter > PartBody\\Hole.1\\Dia|")`,
    ekl`List().Filter("Hole", "x.Name == \"a\" or x.Diameter > PartBody\\Hole.1\\Diameter")`,
  ],
])('%s becomes %s', (marked, expected) => expect(accepted(marked)).toBe(expected));

test("a formula's target ranks the names", () => {
  expect(accepted('W|', { body: 'expression', result: ANGLE })).toBe('Wedge');
});

test('a name or a unit that is typed in full stays first, whatever its type', () => {
  expect(labels('let a(Mass) = Width|')[0]).toBe('Width');
  expect(labels('Width = 2m|')[0]).toBe('m');
});

test.each(['// Wi|', '/* Wi| */', '/* a\nWi|', 'Message("Wi|")', 'let Wi|', 'let a, Wi|', 'Nothing.|', 'Width = 1|2'])(
  'nothing is offered at %s',
  (marked) => expect(labels(marked)).toEqual([]),
);

test('only what may stand there is offered', () => {
  expect(labels('/* a */ Wi|')).toContain('Width');
  expect(labels('Width = wa|\nlet wall = 1mm')).not.toContain('wall');
  expect(labels('Width = Mess|')).not.toContain('Message');
  expect(labels('Mess|')).toContain('Message');
  expect(labels('bre|')).not.toContain('break');
  expect(labels('while true { bre| }')).toContain('break');
  expect(labels('Finish.|')).not.toContain('Append');
  expect(labels(ekl`PartBody\|`)).toEqual(expect.arrayContaining(['Sketch.1', 'Pad.1', 'Hole.1']));
});

function currentParameter(marked) {
  const help = signatureHelp(...caret(marked));
  const { signature, parameters, current } = help?.overloads[help.likely] ?? {};
  return signature?.slice(parameters[current].start, parameters[current].end);
}

test.each([
  ['Width = twice(|', 'size: Length'],
  ['Width = twice((1mm + |))', 'size: Length'],
  ['Message("a, b", max(1, 2), 3, |', 'value?: Literal'],
  ['Message("a, b|', 'text: Literal'],
  ['PartBody.Query("Hole", |', 'condition?: String'],
  ['PartBody.Query("Hole", "twice(|")', 'size: Length'],
  ['Width = twice(1mm)|', undefined],
  ['Width = twice(1mm\nlet a = |', undefined],
  ['let twice(|', undefined],
])('the caret of %s is at %s', (marked, parameter) => expect(currentParameter(marked)).toBe(parameter));

test('of several overloads, the likely one has room for the arguments', () => {
  const { overloads, likely } = signatureHelp(...caret('let a = round(|'));
  expect([overloads.length, overloads[likely].parameters.length]).toEqual([2, 1]);
  expect(currentParameter('let a = round(Width, |')).toBe('unit: String');
});
