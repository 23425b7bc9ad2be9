import { basename } from 'node:path';
import type { Command } from 'commander';
import { readInput } from '../folder.ts';
import { openDocument, setOption } from '../open-document.ts';
import type { Setting } from '../open-document.ts';
import { OutputFile } from '../output-file.ts';
import { answeringWith } from '../questions.ts';
import { print, printMessages } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';

interface Options {
  set?: Setting[];
  answer?: string[];
  out?: string;
}

async function runMacro(file: string, macro: string, given: string[], { set, answer = [], out }: Options) {
  const output = out ? new OutputFile(out) : undefined;
  const session = await openDocument(file, set, answeringWith(answer));
  const stored = session.activeDocument!.find(macro);
  const name = basename(macro);
  if (!stored) await session.run({ op: 'file.write', name, data: readInput(macro) });
  const save = output?.savingAfter(session, file);
  const { messages } = await session.run(
    stored
      ? { op: 'macro.run', target: macro, arguments: given }
      : { op: 'macro.runFile', file: name, arguments: given },
  );
  for (const message of messages) {
    if (message.kind === 'info') message.text.split('\n').forEach(print);
    else printMessages([message]);
  }
  await save?.();
  judgeRelations(session);
}

export function addMacro(program: Command): void {
  program
    .command('macro')
    .description('run a CATScript macro on a document')
    .argument('<file>', 'a .knurl document')
    .argument('<macro>', 'a .CATScript or .catvbs file, or the name of a macro in the document')
    .argument('[arguments...]', 'EKL expressions, such as 25mm or \'"M8"\'')
    .addOption(setOption())
    .option(
      '--answer <text>',
      'a button or the text for the next question; may be repeated',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option('--out <file>', 'save the document afterwards, with the new and changed parts of a product beside it')
    .action(runMacro);
}
