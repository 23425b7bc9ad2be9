import { basename, dirname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Session } from '../../workspace/session.ts';
import { Folder, readInput } from '../folder.ts';
import { OutputFile } from '../output-file.ts';
import { printMessages } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';

interface Options {
  into?: string;
  arg?: Record<string, string>;
  out?: string;
}

function addArgument(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Write it as Size=20mm.');
  // A shell swallows quotes, so a bare word is a string.
  const isWord = /^[\p{L}_][\p{L}\p{N}_ .-]*$/u.test(value) && !/^(?:true|false)$/i.test(value);
  return { ...earlier, [name]: isWord ? `"${value}"` : value };
}

async function generate(script: string, { into, arg, out }: Options) {
  const output = out ? new OutputFile(out) : undefined;
  const folders = [script, ...(into ? [into] : [])].map((path) => new Folder(dirname(path)));
  const session = new Session({
    findFile: (path) => folders.reduce<Uint8Array | undefined>((found, { find }) => found ?? find(path), undefined),
  });
  const file = basename(script);
  await session.run({ op: 'file.write', name: file, data: readInput(script) });
  if (into) {
    await session.run({ op: 'file.write', name: basename(into), data: readInput(into) });
    printMessages((await session.run({ op: 'document.open', file: basename(into) })).messages);
  }
  const save = output?.savingAfter(session, into);
  try {
    printMessages((await session.run({ op: 'script.generate', file, arguments: arg })).messages);
  } catch (error) {
    if (!(error instanceof KnurlError) || error.line === undefined) throw error;
    throw new KnurlError(
      error.code,
      error.message.replace(file, () => `${file}, line ${error.line}`),
    );
  }
  if (!session.activeDocument)
    throw new KnurlError('bad-file', `${file} makes no document. Start it with NAME isa CATPart.`);
  await save?.();
  judgeRelations(session);
}

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('run a generative script')
    .argument('<script>', 'a .CATGScript file')
    .option('--into <file>', 'the .knurl document that it starts in')
    .option('--arg <NAME=VALUE>', 'give the script an argument; may be repeated', addArgument)
    .option('--out <file>', 'save the document afterwards, with the new and changed parts of a product beside it')
    .action(generate);
}
