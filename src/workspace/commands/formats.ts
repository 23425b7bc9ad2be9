import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import { embeddedFormats } from '../../knowledge/parameter/formats.ts';
import { numberInput, readNumber } from '../../model/typed-value.ts';
import { decodeXml } from '../../sheets/decode-xml.ts';
import { BUILT_IN_FORMATS } from '../../units/format/built-in.ts';
import { importStandard } from '../../units/format/import-standard.ts';
import { layOutValue } from '../../units/format/layout.ts';
import { parseValueFormat, precisionSchema, valueFormatFields } from '../../units/format/schema.ts';
import { typeOfFormat } from '../../units/format/value-format.ts';
import type { ValueFormat } from '../../units/format/value-format.ts';
import type { Session } from '../session.ts';

const named = (formats: readonly ValueFormat[], name: string) => formats.find(({ NDName }) => NDName === name);

/** A format embedded in the active document hides any other of its name. */
export function availableFormats({ activeDocument, formats }: Session) {
  const embedded = activeDocument ? embeddedFormats(activeDocument) : [];
  const others = [...BUILT_IN_FORMATS, ...formats].map((format) => named(embedded, format.NDName) ?? format);
  return [...new Set([...others, ...embedded])].map((format) => ({
    format,
    builtIn: named(BUILT_IN_FORMATS, format.NDName) !== undefined,
    embedded: embedded.includes(format),
  }));
}

function formatNamed(session: Session, name: string): ValueFormat {
  const formats = availableFormats(session).map(({ format }) => format);
  const format = named(formats, name);
  if (format) return format;
  const hint = didYouMean(
    closest(
      name,
      formats.map(({ NDName }) => NDName),
    ),
  );
  throw new KnurlError('unknown-name', `There is no value format called ${quoted(name)}.${hint}`);
}

function requireChangeable(session: Session, name: string): void {
  const user = session.documents.all.find((document) => named(embeddedFormats(document), name));
  if (!user && !named(BUILT_IN_FORMATS, name)) return;
  const reason = user ? `is embedded in ${user.name}` : 'is built in';
  throw new KnurlError('locked', `The format ${name} ${reason} and cannot change. Make a copy under another name.`);
}

const isTaken = (session: Session, name: string) =>
  availableFormats(session).some(({ format }) => format.NDName === name);

/** Puts a format among the workspace's own, or with none takes it out. This is no undo step. */
function keep(transaction: Transaction, session: Session, name: string, format: ValueFormat | undefined): void {
  const previous = session.formats;
  session.formats = [...previous.filter(({ NDName }) => NDName !== name), ...(format ? [format] : [])];
  transaction.onRollBack(() => (session.formats = previous));
}

export const formatCommands = [
  defineCommand('format.create', valueFormatFields, (fields, transaction, session: Session) => {
    const format = parseValueFormat(fields);
    if (isTaken(session, format.NDName)) {
      throw new KnurlError('duplicate-name', `There is already a value format called ${format.NDName}.`);
    }
    keep(transaction, session, format.NDName, format);
    return { name: format.NDName };
  }),

  defineCommand('format.edit', valueFormatFields, (fields, transaction, session: Session) => {
    const previous = formatNamed(session, fields.NDName);
    requireChangeable(session, previous.NDName);
    keep(transaction, session, previous.NDName, parseValueFormat({ ...previous, ...fields }));
  }),

  defineCommand('format.delete', { format: z.string() }, ({ format }, transaction, session: Session) => {
    requireChangeable(session, formatNamed(session, format).NDName);
    keep(transaction, session, format, undefined);
  }),

  defineCommand('format.import', { file: z.string() }, ({ file }, transaction, session: Session) => {
    const data = session.files.require(file);
    let standard;
    try {
      standard = importStandard(decodeXml(data));
    } catch (error) {
      throw error instanceof KnurlError ? error.within(`${file} cannot be imported`) : error;
    }
    for (const warning of standard.warnings) transaction.say('warning', warning);
    const names = standard.formats.flatMap((format) => {
      if (isTaken(session, format.NDName)) {
        transaction.say('warning', `${format.NDName} was not imported: there is already a format of that name.`);
        return [];
      }
      keep(transaction, session, format.NDName, format);
      return [format.NDName];
    });
    return { names };
  }),

  defineCommand('format.list', {}, (_, __, session: Session) => structuredClone(availableFormats(session))),

  defineCommand(
    'format.apply',
    { format: z.string(), value: numberInput, precision: precisionSchema.optional() },
    ({ format: name, value, precision }, _, session: Session) => {
      const format = formatNamed(session, name);
      return {
        text: layOutValue(readNumber(value, typeOfFormat(format), session.options).value, format, precision).text,
      };
    },
  ),

  defineCommand(
    'format.assign',
    {
      /** The document, if it is left out. The dimensions in and below it take the format. */
      target: pathField.optional(),
      /** `null` removes the format for `type`, or both. */
      format: z.string().nullable(),
      type: z.enum(['Length', 'Angle']).optional(),
      precision: precisionSchema.optional(),
    },
    ({ target, format: name, type, precision }, transaction, session: Session) => {
      const node = target === undefined ? transaction.document : transaction.node(target);
      const format = name === null ? undefined : formatNamed(session, name);
      const replaced = format ? typeOfFormat(format).name : type;
      if (format && node.valueType && node.valueType.name !== replaced) {
        throw new KnurlError('type', `${format.NDName} is a format for a ${replaced}, which ${node.path} is not.`);
      }
      const kept = (node.settings.formats ?? []).filter(
        (own) => replaced && typeOfFormat(own.format).name !== replaced,
      );
      const formats = [...kept, ...(format ? [{ format, precision }] : [])].sort(
        (a, b) => a.format.NDType - b.format.NDType,
      );
      transaction.tree.configure(node, { formats: formats.length > 0 ? formats : undefined });
    },
    { label: () => 'Change value format' },
  ),
] as const;
