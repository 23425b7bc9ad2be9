import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../../errors/counted.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Folder } from '../folder.ts';
import { openDocument, setOption } from '../open-document.ts';
import type { Setting } from '../open-document.ts';
import { print, printMessages } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';

interface BomOptions {
  readonly set?: Setting[];
  readonly out?: string;
  readonly summary?: boolean;
  readonly mass: boolean;
}

async function bom(file: string, { set, out, summary, mass }: BomOptions): Promise<void> {
  if (out && !existsSync(dirname(out))) throw new KnurlError('not-found', `There is no folder ${dirname(out)}.`);
  const session = await openDocument(file, set);
  printMessages((await session.run({ op: 'update', target: session.activeDocument!.relations.path })).messages);
  const layout = summary ? 'summary' : 'nested';
  const { result, messages } = await session.run({ op: 'bom.export', file: basename(out ?? 'bom.csv'), layout, mass });
  printMessages(messages);
  const bytes = session.files.require(result.file);
  if (out) {
    new Folder(dirname(out)).write(basename(out), bytes);
    print(`Wrote ${counted(result.rows, 'line')} to ${out}.`);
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
