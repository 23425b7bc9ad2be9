import { KnurlError } from '../../errors/knurl-error.ts';
import { positionAt } from '../../language/diagnostic.ts';
import { decodeText, garbledWarning } from '../../sheets/decode-text.ts';
import { FORMAT } from './format.ts';
import { withGeometry } from './shared-geometry.ts';

/** How .CATPart and .CATProduct files start. */
const CATIA_MARK = 'V5_CFV2';

const refusal = (message: string, place?: { line: number; column?: number }) =>
  new KnurlError('bad-file', message, place);

export function parseJson(text: string, noun = 'document'): unknown {
  if (text.trim() === '') throw refusal('It is empty.');
  if (!/^(\s*\{|<{7} )/.test(text)) throw refusal(`It is not a Knurl ${noun}, which starts with {.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const conflict = /^<{7} /m.exec(text);
    const { line } = positionAt(text, conflict?.index ?? 0);
    if (conflict) throw refusal(`It has an unresolved merge conflict at line ${line}.`, { line });
    // Engines word this differently, and not all give a position.
    const offset = /position (\d+)/.exec(String(error))?.[1];
    if (offset === undefined || Number(offset) >= text.trimEnd().length) throw refusal('It is damaged or cut short.');
    const place = positionAt(text, Number(offset));
    throw refusal(`It is damaged at line ${place.line}, column ${place.column}.`, place);
  }
}

/** The file's root node, unchecked but for its format. */
export function parseDocument(data: Uint8Array, warn?: (text: string) => void): object {
  if (String.fromCharCode(...data.subarray(0, CATIA_MARK.length)) === CATIA_MARK)
    throw refusal('It is a CATIA document, which Knurl cannot read. Save it as STEP in CATIA, and import that.');
  const decoded = decodeText(data);
  const { format, ...root } = parseJson(decoded.text) as { format?: unknown; geometry?: unknown };
  const doubt = garbledWarning('The file', decoded);
  if (doubt) warn?.(doubt);
  if (format === FORMAT) return withGeometry(root);
  if (format === undefined) throw refusal('It is not a Knurl document.');
  if (typeof format !== 'number' || format < FORMAT) throw refusal(`Its "format" must be the number ${FORMAT}.`);
  throw refusal(`It comes from a newer Knurl: its format is ${format}, and this version reads up to ${FORMAT}.`);
}
