import { dirname } from 'node:path';
import type { Command } from 'commander';
import { KnurlError } from '../../errors/knurl-error.ts';
import { decodeText } from '../../sheets/decode-text.ts';
import type { Commands } from '../../workspace/all-commands.ts';
import { Session } from '../../workspace/session.ts';
import { Folder, readInput } from '../folder.ts';
import { printJson, printNote } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';

function readCommands(file: string): Commands[] {
  const { text } = decodeText(readInput(file));
  try {
    const commands = JSON.parse(text) as Commands | Commands[];
    return Array.isArray(commands) ? commands : [commands];
  } catch (error) {
    throw new KnurlError('bad-file', `${file} is not JSON: ${(error as Error).message}`);
  }
}

/** JSON has no bytes. */
function printable(result: unknown): unknown {
  if (Array.isArray(result)) return result.map(printable);
  const data = (result as { data?: unknown } | undefined)?.data;
  return data instanceof Uint8Array ? { base64: Buffer.from(data).toString('base64') } : (result ?? null);
}

async function run(file: string, { dryRun }: { dryRun?: boolean }): Promise<void> {
  const commands = readCommands(file);
  const folder = new Folder(dirname(file));
  const session = new Session({ findFile: folder.find });
  for (const [index, command] of commands.entries()) {
    try {
      const { result, messages } = await session.run(command);
      printJson({ result: printable(result), messages });
    } catch (error) {
      throw error instanceof KnurlError ? error.within(`Command ${index + 1}`) : error;
    }
  }
  // Files are written last, so that a refusal leaves the folder as it was.
  for (const name of session.files.names) {
    if (!dryRun) folder.write(name, session.files.get(name)!);
    printNote(`${dryRun ? 'would write' : 'wrote'} ${name}`);
  }
  judgeRelations(session);
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run commands from a JSON file, and print a line of JSON for each')
    .argument('<commands.json>', 'an array of commands; an array within it is one transaction')
    .option('--dry-run', 'leave the files that the commands write off the disk')
    .action(run);
}
