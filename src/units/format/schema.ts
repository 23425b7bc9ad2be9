import { z } from 'zod';
import { KnurlError } from '../../errors/knurl-error.ts';
import { PRECISION_RULE, tryStepOf } from './precision.ts';
import { FORMAT_DEFAULTS } from './value-format.ts';
import type { ValueFormat } from './value-format.ts';

export const precisionSchema = z
  .union([z.number(), z.string()], PRECISION_RULE)
  .refine((precision) => tryStepOf(precision) !== undefined, PRECISION_RULE);

const either = (first: string, second: string) => z.literal([1, 2], `Give 1 (${first}) or 2 (${second}).`).optional();
const shown = either('hidden', 'shown');
const number = z.number('Give a number.').optional();
const positive = z.number('Give a number above 0.').positive().optional();
const suffix = z.string('Give text of at most 16 characters.').max(16).optional();
const separator = z.string('Give one character that is no digit, or none.').regex(/^\D?$/u).optional();

/** The fields of a format, for a command to spread into its own schema. All but the name may be left out. */
export const valueFormatFields = {
  NDName: z.string('Give a name of 1 to 8 characters.').trim().min(1).max(8),
  NDType: either('length', 'angle'),
  NDUnit: z.literal([1, 2, 3, 4, 5], 'Give 1 (mm), 2 (inch), 3 (radian), 4 (degree) or 5 (grade).').optional(),
  NDGlobFact: positive,
  NDExise: shown,
  NDSepNum: separator,
  NDSep1000: separator,
  NDFinZer: shown,
  NDAlignFrac: number,
  NDTypFrac: either('side by side', 'stacked'),
  NDResScl: positive,
  NDRestX: number,
  NDRestY: number,
  NDOperY: number,
  NDSepDen: either('before the fraction', 'after it'),
  NDFact: z.literal([1, 2, 3], 'Give 1, 2 or 3 terms.').optional(),
  NDNulFac_1: shown,
  NDNulFac_2: shown,
  NDNulFac_3: number,
  NDNulOther: shown,
  NDFact_1: positive,
  NDFact_2: number,
  NDFact_3: number,
  NDSepar_1: suffix,
  NDSepar_2: suffix,
  NDSepar_3: suffix,
  NDSepScl_1: positive,
  NDSepScl_2: positive,
  NDSepScl_3: positive,
  NDValPos_1: number,
  NDValPos_2: number,
  NDValPos_3: number,
  NDSepPos_1: number,
  NDSepPos_2: number,
  NDSepPos_3: number,
  precision: precisionSchema.optional(),
} satisfies Record<keyof ValueFormat, z.ZodType>;

function* conflicts(format: ValueFormat): Generator<[keyof ValueFormat, string]> {
  if (format.NDType === 1 && format.NDUnit > 2) yield ['NDUnit', 'A length is shown in 1 (mm) or 2 (inch).'];
  if (format.NDType === 2 && format.NDUnit < 3)
    yield ['NDUnit', 'An angle is shown in 3 (radian), 4 (degree) or 5 (grade).'];
  if (format.NDFact > 1 && format.NDFact_2 <= format.NDFact_1) yield ['NDFact_2', 'It must be above NDFact_1.'];
  if (format.NDFact > 2 && format.NDFact_3 <= format.NDFact_2) yield ['NDFact_3', 'It must be above NDFact_2.'];
  if (!Number.isFinite(Math.max(format.NDFact_2, format.NDFact_3) / format.NDFact_1))
    yield ['NDFact_1', 'It is too small beside the other factors.'];
  if (format.NDExise === 2 && format.NDSep1000 !== '' && format.NDSep1000 === format.NDSepNum)
    yield ['NDSep1000', 'It must differ from the decimal separator NDSepNum.'];
}

/** Checks a format and fills in its defaults. Each issue's path names the field at fault. */
const valueFormatSchema = z.strictObject(valueFormatFields).transform((fields, context): ValueFormat => {
  const given = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  const NDType = fields.NDType ?? ((fields.NDUnit ?? 1) > 2 ? 2 : 1);
  const format = { ...FORMAT_DEFAULTS, NDType, NDUnit: NDType === 1 ? 1 : 4, ...given, NDName: fields.NDName } as const;
  for (const [field, message] of conflicts(format)) context.addIssue({ code: 'custom', path: [field], message });
  return format;
});

/** Throws `bad-command`, naming each field at fault. */
export function parseValueFormat(fields: unknown): ValueFormat {
  const { data, error } = valueFormatSchema.safeParse(fields);
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  throw new KnurlError('bad-command', faults.join(' '));
}
