import { z } from 'zod';
import { KnurlError } from '../../errors/knurl-error.ts';
import { decodeText } from '../../sheets/decode-text.ts';
import { checked } from '../file/format.ts';

export const MANIFEST = 'knurl-workspace.json';
export const FILES_FOLDER = 'files/';
export const ARCHIVE_FORMAT = 1;

const manifestSchema = z.object({
  format: z.literal(ARCHIVE_FORMAT),
  /** The open documents, in the order of their tabs. `entry` holds one as it stood, saved or not. */
  documents: z.array(
    z.object({
      entry: z.string(),
      file: z.string().optional(),
      modified: z.boolean(),
      active: z.boolean(),
      /** It has no tab. */
      background: z.boolean().optional(),
      /** The entries of the documents that its links lead to. */
      sources: z.array(z.string()).optional(),
    }),
  ),
  options: z.unknown().optional(),
  valueFormats: z.array(z.unknown()).optional(),
});

export type Manifest = z.infer<typeof manifestSchema>;

export function parseManifest(data: Uint8Array): Manifest {
  try {
    const json: unknown = JSON.parse(decodeText(data).text);
    const { format } = checked(z.object({ format: z.number() }), json);
    if (format <= ARCHIVE_FORMAT) return checked(manifestSchema, json);
    const versions = `its format is ${format}, and this version reads up to ${ARCHIVE_FORMAT}`;
    throw new KnurlError('bad-file', `It comes from a newer Knurl: ${versions}.`);
  } catch (error) {
    if (error instanceof SyntaxError) throw new KnurlError('bad-file', `${MANIFEST} is damaged or cut short.`);
    throw error instanceof KnurlError ? error.within(MANIFEST) : error;
  }
}
