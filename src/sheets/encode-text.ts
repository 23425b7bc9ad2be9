import { WINDOWS_EXTRAS } from './decode-text.ts';
import type { TextEncoding } from './decode-text.ts';

function windowsBytes(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) bytes[i] = code;
    else if (WINDOWS_EXTRAS.includes(text[i]!)) bytes[i] = 0x80 + WINDOWS_EXTRAS.indexOf(text[i]!);
    else return undefined;
  }
  return bytes;
}

/** Text that `encoding` cannot take becomes UTF-8, with the mark that spreadsheets need to recognise it. */
export function encodeText(text: string, encoding: TextEncoding, marked: boolean): Uint8Array {
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const units = `\ufeff${text}`;
    const view = new DataView(new ArrayBuffer(units.length * 2));
    for (let i = 0; i < units.length; i++) view.setUint16(i * 2, units.charCodeAt(i), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const legacy = encoding === 'windows-1252' ? windowsBytes(text) : undefined;
  return legacy ?? new TextEncoder().encode(marked || /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text);
}
