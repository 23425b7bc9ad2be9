import { expect, it } from 'vitest';
import { importStandard } from './import-standard.ts';
import { layOutValue } from './layout.ts';

const setting = ([name, value]) => {
  const kind = typeof value === 'string' ? 'strval' : Number.isInteger(value) ? 'intval' : 'floatval';
  return `<std:${kind} name="${name}">${value}</std:${kind}>`;
};
const definition = (fields) =>
  `<std:typeval name="NumericalDisplay">${Object.entries(fields).map(setting).join('\n')}</std:typeval>`;
const standard = (...formats) =>
  `<std:node xmlns:std="urn:std"><std:node>${formats.map(definition).join('')}</std:node></std:node>`;

it('inverts the global factor and keeps suffixes as written', () => {
  const { formats, warnings } = importStandard(
    standard(
      { Name: 'CM', NDType: 1, NDUnit: 1, NDGlobFact: 10, NDSepNum: 11, NDSep1000: 0, NDSepar_1: ' cm' },
      { Name: 'SEC', NDType: 2, NDUnit: 4, NDGlobFact: 0.000277778, NDSepar_1: '&quot;', NDSepScl_2: 0 },
    ),
  );
  expect(warnings).toEqual([]);
  expect(layOutValue(0.125, formats[0]).text).toBe('12.5 cm');
  expect(layOutValue(Math.PI, formats[1]).text).toBe('648000"');
});

it('reports what it cannot import and keeps the rest', () => {
  const { formats, warnings } = importStandard(
    standard({ Name: 'A', NDSepNum: 7, NDNew: 1 }, { Name: 'A' }, { Name: 'B', NDGlobFact: 0 }, { NDUnit: 1 }),
  );
  expect(formats.map((format) => format.NDName)).toEqual(['A']);
  expect(warnings).toEqual([
    'Format "A": separator number 7 of NDSepNum is not known, so "." is used.',
    'Format "A": "NDNew" is no known parameter and is left out.',
    'Format "A" is not imported. An earlier format has this name.',
    'Format "B" is not imported. NDGlobFact: Give a number above 0.',
    'Format 4 is not imported. NDName: Give a name of 1 to 8 characters.',
  ]);
});

it.each([
  ['bad-file', 'not readable XML', standard({ Name: 'A' }).slice(0, -20)],
  ['bad-file', 'no value format', '<a/>'],
  ['bad-file', '&big;', `<!DOCTYPE a [<!ENTITY big "text">]>${standard({ Name: '&big;' })}`],
  ['limit', 'Nesting', '<a>'.repeat(300) + '</a>'.repeat(300)],
  ['limit', 'Nesting', '<a>'.repeat(100_000)],
])('refuses with %s: %s', (code, words, xml) => {
  expect(() => importStandard(xml)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
});
