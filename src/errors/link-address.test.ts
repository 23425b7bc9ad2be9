import { expect, test } from 'vitest';
import { linkAddress } from './link-address.ts';

test.each([
  ['https://example.org/a b', 'https://example.org/a%20b'],
  [String.raw`HTTP:\\www.example.org`, 'http://www.example.org/'],
  ['mailto:design@example.org', 'mailto:design@example.org'],
])('%s is a link', (url, address) => {
  expect(linkAddress(url)).toBe(address);
});

test.each([
  'javascript:void 0',
  ' Java\nScript:void 0',
  'data:text/html,x',
  'blob:https://example.org/1',
  'file:///C:/spec.pdf',
  '//example.org',
  'www.example.org',
  '',
])('%j stays text', (url) => {
  expect(linkAddress(url)).toBeUndefined();
});
