import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { UPSTREAM } from '../../engine/scheduler.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Folder } from '../folder.ts';
import { openDocument, setOption } from '../open-document.ts';
import type { Setting } from '../open-document.ts';
import { DESIGN_FAILS, print, printMessages, printNote } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';

async function exportSolids(file: string, { set, out, body }: { set?: Setting[]; out: string; body?: string[] }) {
  if (!existsSync(dirname(out))) throw new KnurlError('not-found', `There is no folder ${dirname(out)}.`);
  const session = await openDocument(file, set);
  // A relation that waits for an update would leave the solid as it was before --set.
  printMessages((await session.run({ op: 'update', target: session.activeDocument!.relations.path })).messages);
  try {
    const { result } = await session.run({ op: 'geometry.export', file: basename(out), bodies: body });
    new Folder(dirname(out)).write(basename(out), session.files.require(result.file));
    print(`Wrote ${result.bodies.join(', ')} to ${out}.`);
  } catch (error) {
    if (!(error instanceof KnurlError) || error.reason !== UPSTREAM) throw error;
    printNote(`error: ${error.message}`);
    process.exitCode = DESIGN_FAILS;
  }
  judgeRelations(session);
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write the solids as STEP, STL or glTF')
    .argument('<file>', 'a .knurl document')
    .addOption(setOption())
    .requiredOption('--out <file>', 'ending in .step, .stp, .stl or .glb')
    .option('--body <name>', 'export only this body; may be repeated', (name, earlier: string[] = []) => [
      ...earlier,
      name,
    ])
    .action(exportSolids);
}
