import { expect, test } from 'vitest';
import { noteOn } from './tab-notes.ts';

test('only documents that share a name get a note, and no two the same', () => {
  const all = [
    { id: 1, name: 'Bracket', file: 'bracket.knurl' },
    { id: 2, name: 'Wing', file: 'wing.knurl' },
    { id: 3, name: 'Bracket', file: 'old/bracket.knurl' },
    { id: 4, name: 'Bracket' },
    { id: 5, name: 'Bracket' },
    { id: 6, name: 'Bracket', file: 'bracket (2).knurl' },
  ];
  expect(all.map((one) => noteOn(one, all))).toEqual(['', '', 'old/bracket', 'new 1', 'new 2', '(2)']);
});
