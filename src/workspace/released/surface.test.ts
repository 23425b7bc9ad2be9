import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { frozenNames, frozenText } from './fixtures/frozen.ts';
import { breaches, currentSurface, fieldsOf, readSurface, surfaceText } from './fixtures/surface.ts';

const RELEASES = frozenNames('.').filter((folder) => folder.startsWith('names-'));

test.each(RELEASES)('all of %s are still there, and no more is required', async (folder) => {
  expect(breaches(readSurface(frozenText(`${folder}/surface.txt`)), await currentSurface())).toEqual([]);
});

describe('a change to a command', () => {
  const free = z.array(z.object({ parameter: z.string() }));
  const fields = { name: z.string(), goal: z.enum(['min', 'max']), value: z.union([z.number(), z.string()]), free };
  const surfaceOf = (shape) => new Map([['fit', new Set(fieldsOf(z.object(shape)))]]);
  const released = readSurface(surfaceText(surfaceOf(fields)));

  test.each([
    ['a new optional field', { seed: z.object({ from: z.int() }).optional() }, []],
    ['a new choice', { goal: z.enum(['min', 'max', 'target']) }, []],
    ['a field that becomes optional', { name: z.string().optional() }, []],
    ['a lost choice', { goal: z.enum(['min']) }, ['fit has lost goal=max']],
    ['a narrower type', { value: z.number() }, ['fit has lost value:string']],
    ['a new required field', { seed: z.int() }, ['fit now needs seed']],
    [
      'a renamed inner field',
      { free: z.array(z.object({ path: z.string() })) },
      ['fit has lost free[].parameter:string', 'fit now needs free[].path'],
    ],
  ])('is judged: %s', (_, change, expected) => {
    expect(breaches(released, surfaceOf({ ...fields, ...change }))).toEqual(expected);
  });

  test('is judged: its removal', () => expect(breaches(released, new Map())).toEqual(['fit is gone']));
});
