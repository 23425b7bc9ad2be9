import type { Command } from 'commander';
import { UPSTREAM } from '../../engine/scheduler.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { openUpToDate, setOption } from '../open-document.ts';
import type { Setting } from '../open-document.ts';
import { DESIGN_FAILS, print, printJson, printMessages, printNote } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';

async function evaluate(file: string, expressions: string[], { set, json }: { set?: Setting[]; json?: boolean }) {
  const session = await openUpToDate(file, set);
  const results = [];
  for (const expression of expressions) {
    try {
      const { result, messages } = await session.run({ op: 'evaluate', expression });
      printMessages(messages);
      for (const { message } of result.warnings ?? []) printNote(`warning: ${quoted(expression)}: ${message}`);
      results.push({ expression, type: result.type, value: result.value, text: result.text });
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      if (error.reason !== UPSTREAM) throw error.within(quoted(expression));
      printNote(`error: ${quoted(expression)}: ${error.message}`);
      process.exitCode = DESIGN_FAILS;
      return;
    }
  }
  if (json) printJson(results);
  else for (const { text } of results) print(text);
  judgeRelations(session);
}

export function addEval(program: Command): void {
  program
    .command('eval')
    .description('print the values of expressions, one on each line')
    .argument('<file>', 'a .knurl document')
    .argument('<expressions...>', 'such as Width or "smartVolume(PartBody)"')
    .addOption(setOption())
    .option('--json', 'print an array of { expression, type, value, text }, with numbers in SI')
    .action(evaluate);
}
