import type { Command } from 'commander';
import { UPSTREAM } from '../../engine/scheduler.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { openUpToDate, setOption } from '../open-document.ts';
import type { Setting } from '../open-document.ts';
import { OutputFile } from '../output-file.ts';
import { DESIGN_FAILS, print, printNote } from '../terminal.ts';
import { judgeRelations } from '../verdict.ts';
import { exportMotion } from './export-motion.ts';
import type { MotionChoice } from './export-motion.ts';

interface ExportOptions extends MotionChoice {
  readonly set?: Setting[];
  readonly out: string;
  readonly body?: string[];
}

async function exportDocument(file: string, { set, out, body, ...motion }: ExportOptions) {
  const isMotion = (motion.mechanism ?? motion.replay) !== undefined;
  if (isMotion && (body || /\.(knurl|step|stp|stl|glb)$/i.test(out)))
    throw new KnurlError(
      'bad-command',
      'Mechanisms and replays are text: give --out a name such as motion.txt, and no --body.',
    );
  const output = new OutputFile(out);
  const session = await openUpToDate(file, set);
  if (isMotion) {
    await exportMotion(session, motion, output);
    judgeRelations(session);
    return;
  }
  try {
    const { result } = await session.run({ op: 'geometry.export', file: output.name, bodies: body });
    output.write(session.files.require(result.file));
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
    .description('write the solids as STEP, STL or glTF, or mechanisms and replays as text')
    .argument('<file>', 'a .knurl document')
    .addOption(setOption())
    .requiredOption('--out <file>', 'ending in .step, .stp, .stl or .glb, unless it is for text')
    .option('--body <name>', 'export only this body; may be repeated', (name, earlier: string[] = []) => [
      ...earlier,
      name,
    ])
    .option('--mechanism [name]', 'write this mechanism, or all')
    .option('--replay [name]', 'write this replay, or all')
    .action(exportDocument);
}
