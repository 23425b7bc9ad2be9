import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { documentIn, fragmentOf } from './link.ts';

const TEXT = '{"format":1,"kind":"part","name":"Größe"}';
const linkOf = (data) => `#design=1.${gzipSync(data).toString('base64url')}`;
const read = async (fragment) => String(Buffer.from(await documentIn(fragment)));
/** Does not compress. */
const NOISE = createHash('shake256', { outputLength: 30_000 }).digest('base64');

test('a link is the gzip of the file in base64url', async () => {
  const [, data] = (await fragmentOf(TEXT)).match(/^#design=1\.([\w-]+)$/);
  expect(String(gunzipSync(Buffer.from(data, 'base64url')))).toBe(TEXT);
  expect(await read(linkOf(TEXT))).toBe(TEXT);
});

test('a link survives wrapping and the punctuation after it', async () => {
  const link = linkOf(TEXT);
  expect(await read(`${link.slice(0, 30)}%0D%0A%20${link.slice(30)}).`)).toBe(TEXT);
});

test.each([
  ['cut short', linkOf(TEXT).slice(0, -6), /damaged or cut short/],
  ['with a wrong letter', linkOf(TEXT).replace(/(?<=^.{40})./, (letter) => (letter === 'A' ? 'B' : 'A')), /damaged/],
  ['that is empty', '#design=', /damaged/],
  ['of a newer format', '#design=2.abc', /newer/],
  ['that unpacks to 10 MB', linkOf(Buffer.alloc(10_000_000)), /at most 2 MB/],
  ['that is too long', linkOf(NOISE), /32,000 characters/],
])('a link %s is refused', (_, link, message) => expect(read(link)).rejects.toThrow(message));

test('no link is made that would be refused', () => expect(fragmentOf(NOISE)).rejects.toThrow(/32,000 characters/));
