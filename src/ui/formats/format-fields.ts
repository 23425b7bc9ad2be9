import type { ValueFormat } from '../../units/format/value-format.ts';

export type FieldName = keyof ValueFormat;

export interface FormatField {
  readonly name: FieldName;
  readonly label: string;
  /** The words for the codes 1, 2 and so on. Without them it is typed. */
  readonly choices?: readonly string[];
}

const SHOWN = ['Hidden', 'Shown'];

export const FIELD_GROUPS: Readonly<Record<string, readonly FormatField[]>> = {
  Value: [
    { name: 'NDName', label: 'Name' },
    { name: 'NDType', label: 'Magnitude', choices: ['Length', 'Angle'] },
    { name: 'NDUnit', label: 'Unit', choices: ['Millimetre', 'Inch', 'Radian', 'Degree', 'Grade'] },
    { name: 'NDGlobFact', label: 'Multiplied by' },
    { name: 'precision', label: 'Precision' },
    { name: 'NDFact', label: 'Number of terms', choices: ['1', '2', '3'] },
  ],
  'Separators and zeros': [
    { name: 'NDSepNum', label: 'Decimal mark' },
    { name: 'NDExise', label: 'Thousands separator', choices: SHOWN },
    { name: 'NDSep1000', label: 'Thousands mark' },
    { name: 'NDFinZer', label: 'Trailing zeros', choices: SHOWN },
    { name: 'NDNulFac_2', label: 'The zero of 0.5', choices: SHOWN },
    { name: 'NDNulFac_1', label: 'Leading null terms', choices: SHOWN },
    { name: 'NDNulOther', label: 'Later null terms', choices: SHOWN },
  ],
  'Fraction, in character heights': [
    { name: 'NDTypFrac', label: 'Layout', choices: ['Side by side', 'Stacked'] },
    { name: 'NDSepDen', label: 'Last suffix', choices: ['Before the fraction', 'After the fraction'] },
    { name: 'NDResScl', label: 'Fraction height' },
    { name: 'NDRestX', label: 'Offset to the right' },
    { name: 'NDRestY', label: 'Offset upward' },
    { name: 'NDOperY', label: 'Gap within' },
  ],
  'Kept for CATIA, without effect': [
    { name: 'NDAlignFrac', label: 'Fraction alignment' },
    { name: 'NDNulFac_3', label: 'Third null flag' },
  ],
};

/** Each term has one of these, with its number after the stem. */
export const TERM_FIELDS = [
  ['NDFact', 'Factor'],
  ['NDSepar', 'Suffix'],
  ['NDSepScl', 'Suffix height'],
  ['NDValPos', 'Term raised, mm'],
  ['NDSepPos', 'Suffix raised, mm'],
] as const;
