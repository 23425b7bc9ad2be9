import type { Command } from 'commander';
import { counted } from '../../errors/counted.ts';
import { openUpToDate, setOption } from '../open-document.ts';
import type { Setting } from '../open-document.ts';
import { OutputFile } from '../output-file.ts';
import { print, printMessages } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';

interface BomOptions {
  readonly set?: Setting[];
  readonly out?: string;
  readonly summary?: boolean;
  readonly mass: boolean;
}

async function bom(file: string, { set, out, summary, mass }: BomOptions): Promise<void> {
  const output = out ? new OutputFile(out) : undefined;
  const session = await openUpToDate(file, set);
  const layout = summary ? 'summary' : 'nested';
  const { result, messages } = await session.run({ op: 'bom.export', file: output?.name ?? 'bom.csv', layout, mass });
  printMessages(messages);
  const bytes = session.files.require(result.file);
  if (output) {
    output.write(bytes);
    print(`Wrote ${counted(result.rows, 'line')} to ${output.path}.`);
  } else for (const line of new TextDecoder().decode(bytes).trimEnd().split('\r\n')) print(line);
  judgeRelations(session);
}

export function addBom(program: Command): void {
  program
    .command('bom')
    .description("print or write a product's bill of materials")
    .argument('<file>', 'a .knurl product')
    .addOption(setOption())
    .option('--summary', 'list each part once, without the sub-products')
    .option('--no-mass', 'build no solid, and leave the masses out')
    .option('--out <file>', 'ending in .csv, .txt or .xlsx')
    .action(bom);
}
