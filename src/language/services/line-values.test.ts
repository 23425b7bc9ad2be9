import { expect, test } from 'vitest';
import { RehearsalRun } from '../../knowledge/script/rehearsal-run.ts';
import { drafts } from './fixtures/drafts.ts';
import { lineValues } from './line-values.ts';

const { desk, draft } = await drafts();
await desk.run('list.create', { name: 'Items', items: ['Width'] });

function values(lines, form) {
  const rehearsal = new RehearsalRun(desk.session, desk.session.activeDocument);
  const all = lineValues(draft(lines.join('\n'), form), rehearsal);
  return Object.fromEntries(all.map(({ line, text }) => [line, text]));
}

test('lines show what they would give, and branches not taken show nothing', () => {
  const lines = [
    'let a = Width / 4',
    'Width = a * 3',
    'if Width > 16mm',
    'a = a * 2',
    'else a = Width + 1mm',
    'a = 1mm',
  ];
  expect(values(lines)).toEqual({ 1: '= 5mm', 2: '= 15mm', 3: 'false', 5: '= 16mm' });
  expect(values(['2 * Width'], { body: 'expression' })).toEqual({ 1: '= 40mm' });
  expect(values(['Width > 1mm', 'Weight > 3kg'], { body: 'conditions' })).toEqual({ 1: 'true', 2: 'false' });
});

test('a loop shows its last pass, and an endless one nothing', () => {
  expect(values(['let sum = 0', 'let i = 1', 'for i while i <= 100', 'sum = sum + i'])).toEqual({ 4: '= 5050' });
  expect(values(['let a = Half', 'while true', 'a = a + 1mm'])).toEqual({ 1: '= 10mm' });
});

test('a failure is told at its line', () => {
  expect(values(['let a = Width - 20mm', 'let b = Half / a'])).toEqual({
    1: '= 0mm',
    2: expect.stringMatching(/zero/i),
  });
});

test('with a mistake, or after a question, lines show their parameters', () => {
  expect(values(['let a = Width + Half +'])).toEqual({ 1: 'Width is 20mm · Half is 10mm' });
  expect(values(['let a = Half', 'if Question("?")', 'a = Width'])).toEqual({ 1: '= 10mm', 3: 'Width is 20mm' });
});

test('the document is left as it was', async () => {
  const before = await desk.saved();
  expect(values(['Width = 1mm', 'Items.Append(2)', 'let n = Items.Size()'])).toEqual({ 3: '= 2' });
  for (const statement of ['Width.Name = "A"', 'PartBody.SetAttributeReal("A", 1)', 'Width.InferiorRange = 1mm']) {
    expect(values([statement, 'let a = Half * 2'])[2]).toBe('Half is 10mm');
  }
  values(['PartBody.Query("", "").Apply("Hole", "x.Diameter = 1mm")']);
  expect(await desk.saved()).toBe(before);
});
