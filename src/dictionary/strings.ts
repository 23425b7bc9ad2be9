import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { quoted } from '../errors/suggestion.ts';
import { requireNumber } from '../language/run/dynamic.ts';
import { numberIn, plainText, textOf } from '../language/run/values.ts';
import { withArticle } from '../units/number-type.ts';
import { tryReadQuantity } from '../units/read.ts';
import { DEFAULT_DISPLAY, displayUnit } from '../units/show.ts';
import { inUnit, NO_UNIT } from '../units/unit.ts';
import type { Value } from '../units/value.ts';
import { showing } from './family.ts';
import type { KnurlFamily } from './family.ts';
import { unitNamed } from './maths.ts';

/** Positions count characters, where JavaScript would count a rare one twice. */
const characters = (text: string): string | string[] => (/[\ud800-\udbff]/.test(text) ? [...text] : text);

function slice(text: string, start: number, end?: number): string {
  const part = characters(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

function search(text: string, part: string, from: number, forward: boolean): number {
  const offset = slice(text, 0, Math.max(0, from)).length;
  const found = forward ? text.indexOf(part, offset) : text.lastIndexOf(part, from > 0 ? offset : undefined);
  return found < 0 ? -1 : characters(text.slice(0, found)).length;
}

function numberSpelt(text: string): number {
  const quantity = tryReadQuantity(text, NO_UNIT);
  if (quantity) return quantity.value;
  throw new KnurlError('runtime', `${quoted(text)} is not a number.`);
}

function piecesOf(text: string, separator: string): string[] {
  if (separator === '') throw new KnurlError('runtime', 'The text to look for is empty.');
  return text.split(separator);
}

export const strings: KnurlFamily = {
  name: 'Strings',
  functions: [
    {
      signature: 'String.Length(): Integer',
      help: 'The number of characters.',
      example: showing('"Flange".Length()', '6'),
      run: (_, text: string) => characters(text).length,
    },
    {
      signature: 'String.Search(part: String, from?: Integer, forward?: Boolean): Integer',
      help: 'Where a part first occurs, counted from 0, or -1. With forward false, where it last occurs.',
      example: showing('"M8x20".Search("x")', '2'),
      run: (_, text: string, part: string, from: number = 0, forward: boolean = true) =>
        search(text, part, from, forward),
    },
    {
      signature: 'String.Extract(start: Integer, length: Integer): String',
      help: 'Up to so many characters, from a position counted from 0.',
      example: showing('"M8x20".Extract(3, 2)', '20'),
      run(_, text: string, start: number, length: number) {
        if (start >= 0 && start <= characters(text).length && length >= 0) return slice(text, start, start + length);
        throw new KnurlError(
          'runtime',
          `${length} characters from position ${start} cannot be taken from ${quoted(text)}.`,
        );
      },
    },
    {
      signature: 'String.ToReal(): Number',
      help: 'The number that the text spells. One with a unit is given in SI. Other text is an error.',
      example: showing('"2.5".ToReal() * 2', '5'),
      run: (_, text: string) => numberSpelt(text),
    },
    {
      signature: 'ToReal(text: String): Number',
      help: 'The same as text.ToReal().',
      example: showing('ToReal("2.5") * 2', '5'),
      run: (_, text: string) => numberSpelt(text),
    },
    {
      signature: 'ToString(value: Literal): String',
      help: 'A value as text. A quantity gives its SI number, without a unit.',
      example: showing('"M" + ToString(8) + " " + ToString(20mm)', 'M8 0.02'),
      run(run, value: Value) {
        const number = numberIn(value);
        return number ? plainText(number.value) : textOf(run, value);
      },
    },
    {
      signature: 'DimToString(value: Literal, unit?: String): String',
      help: 'A quantity as text with its unit: the one given, or else mm, deg, or the SI one.',
      example: showing('DimToString(38.1mm, "in")', '1.5in'),
      run(run, given: Value, symbol?: string) {
        const { value, type } = requireNumber(run, given, 'DimToString');
        const unit = symbol === undefined ? displayUnit(type, DEFAULT_DISPLAY) : unitNamed(symbol);
        if (unit.dimension !== type.dimension && type.magnitude) {
          throw new KnurlError(
            'runtime',
            `This is ${withArticle(type.name)}, which cannot be given in ${quoted(unit.symbol)}.`,
          );
        }
        return plainText(Number(inUnit(value, unit).toPrecision(12))) + unit.symbol;
      },
    },
    {
      signature: 'ToUpper(text: String): String',
      help: 'The text in capitals.',
      example: showing('ToUpper("iso 4017")', 'ISO 4017'),
      run: (_, text: string) => text.toUpperCase(),
    },
    {
      signature: 'ToLower(text: String): String',
      help: 'The text in small letters.',
      example: showing('ToLower("Steel")', 'steel'),
      run: (_, text: string) => text.toLowerCase(),
    },
    {
      signature: 'ReplaceSubText(text: String, part: String, replacement: String): String',
      help: 'The text with the first occurrence of a part replaced.',
      example: showing('ReplaceSubText("8x8", "8", "10")', '10x8'),
      run: (_, text: string, part: string, replacement: string) =>
        part === '' ? text : text.replace(part, () => replacement),
    },
    {
      signature: 'ReplaceAll(text: String, part: String, replacement: String): String',
      help: 'The text with every occurrence of a part replaced.',
      example: showing('ReplaceAll("8x8", "8", "10")', '10x10'),
      run(_, text: string, part: string, replacement: string) {
        const pieces = part === '' ? [text] : piecesOf(text, part);
        enforceLimit('stringLength', text.length + (pieces.length - 1) * (replacement.length - part.length));
        return pieces.join(replacement);
      },
    },
    {
      signature: 'SplitString(text: String, separator: String): List',
      help: 'The pieces of a text between its separators, empty ones included.',
      example: showing('SplitString("M8x1.25x20", "x")', '(M8, 1.25, 20)'),
      run(_, text: string, separator: string) {
        const pieces = piecesOf(text, separator);
        enforceLimit('listItems', pieces.length);
        return text === '' ? [] : pieces;
      },
    },
  ],
};
