import { Inflate, zipSync } from 'fflate';
import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';

interface Entry {
  readonly name: string;
  readonly checksum: number;
  readonly size: number;
  readonly deflated: boolean;
  readonly data: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
/** Deflate packs about a thousandfold at best, so a slice of this size unpacks to 16 MB at most. */
const SLICE_BYTES = 16 * 1024;

const damaged = () => new KnurlError('bad-file', 'The file is damaged or cut short. Save it again.');

/** Code page 437 from 0x80 to 0xa5: the letters in the names of a zip that Windows made. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';

function nameOf(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  if (!name.includes('\ufffd')) return name;
  const letterOf = (byte: number) => (byte === 0xe1 ? 'ß' : (DOS_LETTERS[byte - 0x80] ?? `%${byte.toString(16)}`));
  return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : letterOf(byte))).join('');
}

function entriesOf(zip: Uint8Array): Entry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const huge = (at: number) => Number(view.getBigUint64(at, true));
  let end = zip.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const entries: Entry[] = [];
  let at = long(end + 16) === SEE_ZIP64 ? huge(huge(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    let extra = at + 46 + short(at + 28);
    const name = nameOf(zip.subarray(at + 46, extra));
    if (short(at + 8) & 1)
      throw new KnurlError('bad-file', 'The file is protected by a password. Save it without one.');
    if (![0, 8].includes(short(at + 10))) {
      throw new KnurlError('bad-file', 'The file is compressed in a way that Knurl cannot read. Zip it with Deflate.');
    }
    enforceLimit('archiveEntries', entries.length + 1);
    const extraEnd = extra + short(at + 30);
    while (extra + 4 <= extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = 0;
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) =>
      long(at + field) === SEE_ZIP64 ? huge(extra + 4 + 8 * wide++) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const data = zip.subarray(start, start + packedSize);
    entries.push({ name, checksum: long(at + 16), size, deflated: short(at + 10) !== 0, data });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

/** Stops as soon as an entry outgrows the size that it declares. */
function unpack({ data, size, deflated }: Entry): Uint8Array {
  if (!deflated && data.length !== size) throw damaged();
  if (!deflated || size === 0) return data.subarray(0, size);
  const unpacked = new Uint8Array(size);
  let length = 0;
  const inflate = new Inflate((chunk) => {
    if (length + chunk.length > size) throw damaged();
    unpacked.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < data.length; at += SLICE_BYTES)
    inflate.push(data.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= data.length);
  return unpacked;
}

/**
 * Unpacks a zip within the size limit and verifies its checksums, neither of which the workbook library does.
 * `stored` is the same archive without compression, so the library sees only what was checked and unpacks nothing.
 */
export function checkArchive(zip: Uint8Array): { files: ReadonlyMap<string, Uint8Array>; stored: Uint8Array } {
  try {
    const entries = entriesOf(zip);
    const declared = entries.reduce((sum, { size }) => sum + size, 0);
    enforceLimit('unpackedBytes', declared);
    // Entries that share their data would have it unpacked again and again.
    if (entries.reduce((sum, { data }) => sum + data.length, 0) > zip.length) throw damaged();
    const files = new Map(entries.map((entry) => [entry.name, unpack(entry)]));
    const stored = zipSync(Object.fromEntries(files), { level: 0 });
    const checksums = new Map(entriesOf(stored).map(({ name, checksum }) => [name, checksum]));
    if (entries.some(({ name, checksum }) => checksums.get(name) !== checksum)) throw damaged();
    return { files, stored };
  } catch (error) {
    throw error instanceof KnurlError ? error : damaged();
  }
}
