import { expect, it } from 'vitest';
import { decodeText } from './decode-text.ts';
import { decodeXml } from './decode-xml.ts';
import { refusal } from './fixtures/files.ts';

const TEXT = 'Höhe\t5 €\n';
const little = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', little(TEXT)],
  ['utf-16le', little(`\ufeff${TEXT}`)],
  ['utf-16be', little(TEXT).swap16()],
  ['utf-16be', little(`\ufeff${TEXT}`).swap16()],
  ['windows-1252', Buffer.from('H\xf6he\t5 \x80\n', 'latin1')],
])('recognises %s', (encoding, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding });
});

it('reads East Asian encodings by choice, and refuses bytes that do not fit', () => {
  expect(decodeText(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b), 'shift_jis').text).toBe('日本');
  expect(decodeText(Uint8Array.of(0xd6, 0xd0, 0xce, 0xc4), 'gbk').text).toBe('中文');
  expect(() => decodeText(Uint8Array.of(0xf6), 'utf-8')).toThrow(refusal('bad-file', 'not valid utf-8'));
});

it('reads XML in the encoding that it declares, unless it was saved anew', () => {
  const xml = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;
  expect(decodeXml(Buffer.from(xml('Shift_JIS', '\x93\xfa'), 'latin1'))).toContain('>日<');
  expect(decodeXml(Buffer.from(xml('ISO-8859-1', '°'), 'latin1'))).toContain('>°<');
  expect(decodeXml(Buffer.from(xml('ISO-8859-1', '°')))).toContain('>°<');
  expect(decodeXml(little(xml('UTF-8', '°')))).toContain('>°<');
  expect(() => decodeXml(Buffer.from(xml('Morse', '')))).toThrow(refusal('bad-file', 'Morse'));
});

it('names the line of a stray byte in UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from(TEXT), Uint8Array.of(0xff)]);
  expect(() => decodeText(bytes)).toThrow(refusal('bad-file', 'line 2'));
});
