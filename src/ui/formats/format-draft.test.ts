import { expect, test } from 'vitest';
import { BUILT_IN_FORMATS } from '../../units/format/built-in.ts';
import { draftOf, freeFormatName, readDraft, withField } from './format-draft.ts';
import { FIELD_GROUPS, TERM_FIELDS } from './format-fields.ts';

const MM = draftOf(BUILT_IN_FORMATS[0]);

test('the editor has a field for every parameter of a format', () => {
  const plain = Object.values(FIELD_GROUPS).flatMap((fields) => fields.map(({ name }) => name));
  const ofTerms = TERM_FIELDS.flatMap(([stem]) => [1, 2, 3].map((term) => `${stem}_${term}`));
  expect([...plain, ...ofTerms].sort()).toEqual(Object.keys(MM).sort());
});

test.each(BUILT_IN_FORMATS)('$NDName passes through the editor unchanged', (format) => {
  expect(readDraft(draftOf(format))).toEqual({ format });
});

test('a field takes a ratio, and bad text is refused by the name of its field', () => {
  expect(readDraft(withField(MM, 'NDGlobFact', '1/8')).format.NDGlobFact).toBe(0.125);
  expect(readDraft(withField(MM, 'NDType', '2')).format.NDUnit).toBe(4);
  for (const text of ['', 'wide', '1/0', '1/2/3'])
    expect(readDraft(withField(MM, 'NDRestX', text)).fault).toMatch(/^NDRestX/);
});

test('a copy gets a free name that fits', () => {
  expect(freeFormatName('FEETINCH', ['FEETINC2'])).toBe('FEETINC3');
});
