import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { decodeText, garbledWarning } from '../../sheets/decode-text.ts';
import { Frame } from './frame.ts';
import { Generation } from './generation.ts';
import { runBlock } from './interpreter.ts';
import { parseScript } from './parse/parse.ts';
import { describeTypes } from './types/all-types.ts';

export interface Generated {
  /** The name of the document that is active afterwards. */
  readonly document: string | undefined;
  /** The objects of the script's outermost blocks. */
  readonly paths: readonly string[];
}

function supply({ reader, supplied }: Generation, given: Readonly<Record<string, string>>, frame: Frame): void {
  for (const [name, expression] of Object.entries(given)) {
    try {
      reader.constants.set(name, reader.evaluate([expression], frame));
      supplied.add(name);
    } catch (error) {
      throw error instanceof KnurlError ? new KnurlError(error.code, `The argument ${name}: ${error.message}`) : error;
    }
  }
}

function generate(transaction: Transaction, source: string, given: Readonly<Record<string, string>>, under?: string) {
  const { host, tree } = transaction;
  const statements = parseScript(source);
  const generation = new Generation(transaction, source);
  const frame = Frame.around(
    under === undefined ? host.activeDocument && transaction.document : transaction.node(under),
    '',
  );
  supply(generation, given, frame);
  const nodes = tree.inBulk(() => runBlock(generation, statements, frame));
  const unused = [...generation.supplied].find((name) => !generation.reader.usedConstants.has(name));
  if (unused !== undefined) throw new KnurlError('unknown-name', `The script has no argument called ${unused}.`);
  generation.warnOfFailures();
  return { document: host.activeDocument?.name, paths: nodes.map(({ path }) => path) };
}

export const generativeCommands = [
  defineCommand(
    'script.generate',
    {
      body: z.string().optional(),
      file: z.string().optional(),
      /** EKL expressions, by name. */
      arguments: z.record(z.string(), z.string()).default({}),
      /** Where it starts, if not at the top of the active document. */
      under: z.string().min(1).optional(),
    },
    ({ body, file, arguments: given, under }, transaction): Generated => {
      if ((body === undefined) === (file === undefined))
        throw new KnurlError('bad-command', 'Give either "body" or "file".');
      if (file === undefined) return generate(transaction, body!, given, under);
      const data = transaction.host.files.require(file);
      try {
        const decoded = decodeText(data);
        const doubt = garbledWarning(file, decoded);
        if (doubt) transaction.say('warning', doubt);
        return generate(transaction, decoded.text, given, under);
      } catch (error) {
        throw error instanceof KnurlError ? error.within(file) : error;
      }
    },
    { label: ({ file }) => `Generate from ${file ?? 'a script'}` },
  ),

  // The other fields of an entry serve only the editor, and are not public.
  defineCommand('script.types', {}, () =>
    describeTypes().map(({ types, ...own }) => ({
      ...own,
      types: types.map(({ name, help, aliases, attributes }) => ({
        name,
        help,
        aliases,
        attributes: attributes.map(({ name, type, help, isObject }) => ({ name, type, help, isObject })),
      })),
    })),
  ),
] as const;
