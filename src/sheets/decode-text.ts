import { KnurlError } from '../errors/knurl-error.ts';

export const TEXT_ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const;

export type TextEncoding = (typeof TEXT_ENCODINGS)[number];

const SAMPLE_BYTES = 4096;

/** Windows-1252 from 0x80 to 0x9f, which some versions of Node decode as Latin-1 control characters. */
export const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function markedEncoding([first, second, third]: Uint8Array): TextEncoding | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return undefined;
}

/** Digits, separators and line ends put a zero in every other byte of UTF-16, and no other text holds zeros. */
function unmarkedUtf16(bytes: Uint8Array): TextEncoding | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let little = 0;
  let big = 0;
  for (let i = 0; i < sample.length; i += 2) {
    if (sample[i] !== 0 && sample[i + 1] === 0) little++;
    if (sample[i] === 0 && sample[i + 1] !== 0) big++;
  }
  if (Math.max(little, big) <= Math.max(2 * Math.min(little, big), sample.length / 40)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function tryDecode(bytes: Uint8Array, encoding: TextEncoding): string | undefined {
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw new KnurlError('unsupported', `The encoding ${encoding} is not available here. Save the file as UTF-8.`);
  }
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]!);
}

const lineAt = (text: string, offset: number) => text.slice(0, offset).split(/\r\n?|\n/).length;

/** One stray byte must not turn every accent of a UTF-8 file into two Windows characters. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  let soundMinusBroken = 0;
  for (const [character] of text.matchAll(/\P{ASCII}/gu)) soundMinusBroken += character === '\ufffd' ? -1 : 1;
  if (soundMinusBroken < 0) return;
  const line = lineAt(text, text.indexOf('\ufffd'));
  const message = `The file looks like UTF-8, but line ${line} is not. Mend that line or choose the encoding.`;
  throw new KnurlError('bad-file', message, { line });
}

/** Signs that Western tables hardly use, or a run of accents: how other scripts look when read as Windows-1252. */
const GARBLED = /[ƒ‚¨¦¤¬¯¸¶\x81\x8d\x8f\x90\x9d]|[^\p{ASCII}\s]{3}|[¿¡¹º»¼¾][À-ÿ]|[À-ÿ][¿¡¹º¼¾]/u;

/** The line, from 1, where text that was taken for Windows-1252 first looks as if it had another encoding. */
export function garbledLine(text: string): number | undefined {
  const at = text.search(GARBLED);
  return at < 0 ? undefined : lineAt(text, at);
}

/** Text without its byte order mark. The mark decides, then `encoding`, then the look of the bytes. */
export function decodeText(bytes: Uint8Array, encoding?: TextEncoding): { text: string; encoding: TextEncoding } {
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const text = tryDecode(bytes, known ?? 'utf-8');
  if (text !== undefined) return { text, encoding: known ?? 'utf-8' };
  if (known)
    throw new KnurlError('bad-file', `The file is not valid ${known} text: it is damaged or has another encoding.`);
  refuseDamagedUtf8(bytes);
  return { text: tryDecode(bytes, 'windows-1252')!, encoding: 'windows-1252' };
}

/** For a file whose encoding cannot be chosen, such as a macro: a warning if its text does not look as it was meant. */
export function garbledWarning(name: string, { text, encoding }: ReturnType<typeof decodeText>): string | undefined {
  const line = encoding === 'windows-1252' ? garbledLine(text) : undefined;
  return line === undefined
    ? undefined
    : `${name} is read as Windows-1252, and line ${line} looks garbled. Save it as UTF-8.`;
}
