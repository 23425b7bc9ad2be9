import { expect, test } from 'vitest';
import { LENGTH } from '../../units/number-type.ts';
import { ekl } from '../../workspace/fixtures/desk.ts';
import { catalogue, catalogueOfType, searchCatalogue } from './catalogue.ts';
import { edited, survey } from './draft.ts';
import { drafts } from './fixtures/drafts.ts';
import { hover } from './hover.ts';
import { KEYWORD_PHRASES, OPERATOR_PHRASES } from './keywords.ts';
import { quickFixes } from './quick-fixes.ts';
import { definitionAt, usesIn } from './references.ts';
import { rename } from './rename.ts';

const { desk, scope, draft, caret } = await drafts();

test.each([
  ['let a = Ha|lf', 'Half = 10mm', ekl`Length, driven by Relations\Half_f`],
  ['let a = Width|', 'Width = 20mm', 'Length, free'],
  ['let a = 2|in', '2in = 0.0508m', 'Length'],
  ['let a = -4|0Cdeg', '-40Cdeg = 233.15Kdeg', 'Temperature'],
  ['let a|b = 1mm * 1mm', 'ab: Area', 'This variable holds an Area.'],
  ['List().Filter("Hole", "x.Diameter > Wid|th")', 'Width = 20mm', 'Length, free'],
  ['let a = tw|ice(1mm)', 'twice(size: Length): Length', 'Defined in this document as 2 * size'],
])('hovering over %s tells %s', (marked, heading, note) => {
  expect(hover(...caret(marked))).toMatchObject({ heading, notes: [note] });
});

test('hovering tells of each step of a path, and gives a function its example', () => {
  expect(hover(...caret(ekl`let a = PartBody\Ho|le.1\Diameter`)).heading).toBe(ekl`PartBody\Hole.1: SimpleHole`);
  expect(hover(...caret('let a = sq|rt(4)')).example.script).toContain('sqrt(');
  expect(hover(...caret('let a = 1 // Wi|dth'))).toBeUndefined();
});

test('a definition is a declaration or a node', () => {
  expect(definitionAt(...caret('let a = 1\n{ let a = 2 }\nMessage(|a)')).declaration).toEqual({ start: 4, end: 5 });
  expect(definitionAt(...caret('List().Apply("", "let b = 1; |b = 2")')).declaration).toEqual({ start: 22, end: 23 });
  expect(definitionAt(...caret(ekl`let a = PartBody\Pa|d.1\FirstLimit`)).entity.name).toBe('Pad.1');
  expect(definitionAt(...caret('let a = twi|ce(1mm)')).entity.path).toBe(ekl`Relations\twice`);
});

test('uses tell writes from reads, and skip comments and plain strings', () => {
  const source = '`Width` = Width // Width\nList().Filter("", "Width == 1mm"); Message("Width")';
  expect(usesIn(survey(draft(source)), scope.child(undefined, 'Width'))).toEqual([
    { start: 1, end: 6, writes: true },
    { start: 10, end: 15, writes: false },
    { start: 44, end: 49, writes: false },
  ]);
});

function renamed(marked, name, form) {
  const [own, offset] = caret(marked, form);
  return edited(own.source, rename(own, offset, name).edits);
}

test.each([
  ['let a| = 1 // a\n{ let a = 2 }\nMessage("a", a)', 'b', 'let b = 1 // a\n{ let a = 2 }\nMessage("a", b)'],
  ['for a inside List() Message(|a)', 'item', 'for item inside List() Message(item)'],
  ['Wid|th = Width * 2', 'Clear span', '`Clear span` = `Clear span` * 2'],
  ['let b = 1\nWid|th = 1mm', 'b', 'let b = 1\n`b` = 1mm'],
  [
    ekl`PartBody\Ho|le.1.Query("", "PartBody\\Hole.1\\Diameter > 0")`,
    'Bore',
    ekl`PartBody\Bore.Query("", "PartBody\\Bore\\Diameter > 0")`,
  ],
])('renaming in %s to %s', (marked, name, expected) => expect(renamed(marked, name)).toBe(expected));

test('a rename that would change the meaning is refused', () => {
  expect(() => renamed('let |a = 1mm\nHalf = Width + a', 'Width')).toThrow(/already means/);
  expect(() => renamed('let |a = 1\nlet b = 2', 'b')).toThrow(/already means/);
  expect(() => renamed('let |a = 1', 'if')).toThrow(/cannot be the name/);
  expect(() => renamed('let a = sq|rt(4)', 'b')).toThrow(/Only a variable/);
  expect(() => renamed('Width = |a', 'b', { inputs: [{ name: 'a', type: LENGTH }] })).toThrow(/is an input/);
});

function fixed(marked) {
  const [own, offset] = caret(marked);
  const fixes = quickFixes(own, { start: offset, end: offset });
  return Object.fromEntries(fixes.map(({ title, edits, creates }) => [title, creates ?? edited(own.source, edits)]));
}

test('quick fixes mend units and spellings, and make what is missing', () => {
  expect(fixed('Width = 25mm + 2|0\nWedge = Wedeg')).toEqual({
    'Change to 20mm': 'Width = 25mm + 20mm\nWedge = Wedeg',
    'Apply all 2 fixes': 'Width = 25mm + 20mm\nWedge = Wedge',
  });
  expect(fixed('clear|ance = Width / 4')).toEqual({
    'Declare the variable clearance': 'let clearance = Width / 4',
    'Create the Length parameter clearance': { name: 'clearance', type: 'Length' },
  });
  expect(fixed('Wid|th = 1mm + 2')).toEqual({});
});

test.each(Object.entries({ ...KEYWORD_PHRASES, ...OPERATOR_PHRASES }))('the example of %s runs', async (_, phrase) => {
  expect((await desk.prints(phrase.example)).join('\n')).toBe(phrase.prints);
});

test('the dictionary is searched by name, then by help', () => {
  const names = (search) => searchCatalogue(catalogue(scope), search).map(({ insert }) => insert);
  expect(names('sin')[0]).toBe('sin(');
  expect(names('square root')).toContain('sqrt(');
  expect(names('twice')[0]).toBe('twice(');
});

test('a type lists its relatives and what it inherits', () => {
  const entries = catalogueOfType(scope, scope.dictionary.findType('Hole'));
  const inGroup = (name) => entries.filter(({ group }) => group === name).map(({ insert }) => insert);
  expect(inGroup('Attributes')).toEqual(expect.arrayContaining(['Diameter', 'Name']));
  expect(inGroup('Inherited by')).toContain('SimpleHole');
  expect(inGroup('Inherits from')).toContain('Feature');
  expect(inGroup('Functions using it')).toContain('Query(');
});
