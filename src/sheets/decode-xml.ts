import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { decodeText, markedEncoding } from './decode-text.ts';

/** Editors save a file anew and leave its declaration as it was, so for these the bytes are the better guide. */
const RECOGNISED_BY_SIGHT = /^(utf|ucs|unicode|us-ascii|iso-8859-1$|latin-?1$|windows-1252)/i;

/** The text of an XML file, in the encoding that it declares. */
export function decodeXml(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  if (!declared || markedEncoding(bytes) || RECOGNISED_BY_SIGHT.test(declared)) return decodeText(bytes).text;
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    throw new KnurlError('bad-file', `The file cannot be read as ${quoted(declared)}, the encoding that it declares.`);
  }
}
