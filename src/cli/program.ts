import { Command, CommanderError } from 'commander';
import { KnurlError } from '../errors/knurl-error.ts';
import { laterParts } from '../workspace/later-parts-loader.ts';
import { addBom } from './commands/bom.ts';
import { addCheck } from './commands/check.ts';
import { addEval } from './commands/eval.ts';
import { addExport } from './commands/export.ts';
import { addGenerate } from './commands/generate.ts';
import { addMacro } from './commands/macro.ts';
import { addRun } from './commands/run.ts';
import { addSamples } from './commands/samples.ts';
import { addServe } from './commands/serve.ts';
import { addTable } from './commands/table.ts';
import { BAD_INPUT, printNote } from './terminal.ts';

const EXIT_CODES = `
Exit codes:
  0  all is well
  1  a check fails, or a relation or feature is in error
  2  bad input`;

export function createProgram(version: string): Command {
  const program = new Command('knurl')
    .description('Evaluate and check parametric designs.')
    .version(version)
    .addHelpText('after', EXIT_CODES)
    .configureOutput({ outputError: (text) => printNote(text.trim()) })
    .exitOverride();

  for (const add of [
    addServe,
    addSamples,
    addEval,
    addCheck,
    addTable,
    addExport,
    addBom,
    addRun,
    addMacro,
    addGenerate,
  ])
    add(program);
  return program;
}

/** Runs one command line. Its outcome is in `process.exitCode`. */
export async function runProgram(words: readonly string[], version: string): Promise<void> {
  try {
    await laterParts.load();
    await createProgram(version).parseAsync(words, { from: 'user' });
  } catch (error) {
    if (error instanceof KnurlError) printNote(`error: ${error.message}`);
    else if (!(error instanceof CommanderError)) printNote(`error: a fault in Knurl: ${String(error)}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
  }
}
