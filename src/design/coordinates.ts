import { z } from 'zod';
import { numberInput, readNumber } from '../model/typed-value.ts';
import { LENGTH } from '../units/number-type.ts';
import { DEFAULT_DISPLAY, displayUnit, exactText } from '../units/show.ts';
import type { DisplayOptions } from '../units/show.ts';

export const point2Input = z.tuple([numberInput, numberInput]);
export const point3Input = z.tuple([numberInput, numberInput, numberInput]);
export const vectorInput = z.tuple([z.number(), z.number(), z.number()]);

type Each<Point extends readonly unknown[], T> = { -readonly [K in keyof Point]: T };

export const readLength = (input: number | string, display: DisplayOptions = DEFAULT_DISPLAY) =>
  readNumber(input, LENGTH, display).value;

/** As the file keeps it: in the unit that it was typed in, and the same under any display options. */
export function typedLength(input: number | string, display: DisplayOptions): string {
  const { value, unit } = readNumber(input, LENGTH, display);
  return exactText(value, unit ?? displayUnit(LENGTH, DEFAULT_DISPLAY));
}

export function readPoint<P extends readonly (number | string)[]>(point: P, display: DisplayOptions = DEFAULT_DISPLAY) {
  return point.map((input) => readLength(input, display)) as Each<P, number>;
}

export function typedPoint<P extends readonly (number | string)[]>(point: P, display: DisplayOptions) {
  return point.map((input) => typedLength(input, display)) as Each<P, string>;
}
