import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit, limitError } from '../../errors/limits.ts';
import { quoted } from '../../errors/suggestion.ts';
import { parseValueFormat } from './schema.ts';
import { FORMAT_DEFAULTS, quotientOfFactors } from './value-format.ts';
import type { ValueFormat } from './value-format.ts';

export interface ImportedStandard {
  readonly formats: ValueFormat[];
  /** What could not be imported, a sentence each. */
  readonly warnings: string[];
}

const SEPARATORS = new Map([
  [0, ''],
  [11, '.'],
]);

const localName = (element: XmlElement) => element.name.replace(/^.*:/, '');

function descendants(parent: XmlElement, found: XmlElement[] = [], depth = 1): XmlElement[] {
  enforceLimit('nesting', depth);
  found.push(parent);
  for (const child of parent.children) if (child instanceof XmlElement) descendants(child, found, depth + 1);
  return found;
}

function rootOf(xml: string): XmlElement {
  try {
    return parseXml(xml.trimStart()).root!;
  } catch (error) {
    if (error instanceof RangeError) throw limitError('nesting');
    if (!(error instanceof XmlError)) throw error;
    const { line, column } = error;
    throw new KnurlError('bad-file', `The standard is not readable XML: ${error.message.split('\n')[0]}.`, {
      line,
      column,
    });
  }
}

function settingsOf(definition: XmlElement): Map<string, string> {
  const settings = descendants(definition).filter((element) => /^(int|float|str)val$/.test(localName(element)));
  return new Map(settings.map(({ attributes, text }) => [attributes.name ?? '', attributes.value ?? text]));
}

function formatOf(name: string, settings: Map<string, string>, warn: (problem: string) => void): ValueFormat {
  const fields: Record<string, unknown> = { NDName: name };
  for (const [field, text] of settings) {
    const number = text.trim() === '' ? NaN : Number(text.replace(',', '.'));
    if (field === 'Name' || field === 'NDName') continue;
    if (!Object.hasOwn(FORMAT_DEFAULTS, field)) warn(`${quoted(field)} is no known parameter and is left out.`);
    else if (field.startsWith('NDSepar_')) fields[field] = text;
    else if (field === 'NDSepNum' || field === 'NDSep1000') {
      fields[field] = Number.isNaN(number) ? text : SEPARATORS.get(number);
      if (fields[field] === undefined)
        warn(`separator number ${number} of ${field} is not known, so ${quoted(FORMAT_DEFAULTS[field])} is used.`);
    }
    // A standard holds the size of the shown unit, which is the reciprocal of the multiplying factor.
    else if (field === 'NDGlobFact') fields[field] = quotientOfFactors(1, number);
    // A height ratio of 0 stands for one that was never set.
    else if (!field.includes('Scl') || number !== 0) fields[field] = number;
  }
  // Without this, an unknown decimal separator would fall back on the character that groups thousands.
  if (fields.NDSepNum === undefined && fields.NDSep1000 === '.' && fields.NDExise === 2) {
    fields.NDSep1000 = undefined;
    warn('thousands are separated by a space, since the full stop marks decimals.');
  }
  return parseValueFormat(fields);
}

/** The value formats of a CATIA drafting standard. Entities that the file declares are refused, never expanded. */
export function importStandard(xml: string): ImportedStandard {
  enforceLimit('fileBytes', xml.length);
  const definitions = descendants(rootOf(xml)).filter(
    (element) => localName(element) === 'typeval' && element.attributes.name === 'NumericalDisplay',
  );
  if (definitions.length === 0)
    throw new KnurlError('bad-file', 'The file holds no value format: it has no NumericalDisplay element.');
  const formats = new Map<string, ValueFormat>();
  const warnings: string[] = [];
  definitions.map(settingsOf).forEach((settings, index) => {
    const name = (settings.get('Name') ?? settings.get('NDName') ?? '').trim();
    const subject = `Format ${name ? quoted(name) : index + 1}`;
    try {
      if (formats.has(name)) throw new KnurlError('duplicate-name', 'An earlier format has this name.');
      const format = formatOf(name, settings, (problem) => warnings.push(`${subject}: ${problem}`));
      formats.set(name, format);
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      warnings.push(`${subject} is not imported. ${error.message}`);
    }
  });
  return { formats: [...formats.values()], warnings };
}
