import { z } from 'zod';
import { numberInput, readNumber } from '../model/typed-value.ts';
import { LENGTH } from '../units/number-type.ts';
import { DEFAULT_DISPLAY, displayUnit, exactText } from '../units/show.ts';
import type { DisplayOptions } from '../units/show.ts';

export const point2Input = z.tuple([numberInput, numberInput]);
export const point3Input = z.tuple([numberInput, numberInput, numberInput]);

type Each<Point extends readonly unknown[], T> = { -readonly [K in keyof Point]: T };

export function readPoint<P extends readonly (number | string)[]>(point: P, display: DisplayOptions = DEFAULT_DISPLAY) {
  return point.map((input) => readNumber(input, LENGTH, display).value) as Each<P, number>;
}

export function writePoint<P extends readonly number[]>(point: P) {
  return point.map((value) => exactText(value, displayUnit(LENGTH, DEFAULT_DISPLAY))) as Each<P, string>;
}
