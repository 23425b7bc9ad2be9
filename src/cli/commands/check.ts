import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import type { Finding } from '../../analysis/findings.ts';
import { REPORT_FORMATS } from '../../analysis/report/report.ts';
import type { ReportFormat } from '../../analysis/report/report.ts';
import { counted } from '../../errors/counted.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { tablesOf } from '../../knowledge/table/design-table.ts';
import type { DesignTable } from '../../knowledge/table/design-table.ts';
import type { Session } from '../../workspace/session.ts';
import { openDocument, setOption } from '../open-document.ts';
import type { Setting } from '../open-document.ts';
import { ReportFile } from '../report-file.ts';
import { DESIGN_FAILS, print, printNote } from '../terminal.ts';
import { lineOf } from '../verdict.ts';

/** Between commands a worn geometry kernel is replaced, and results are printed. */
const ROWS_AT_ONCE = 25;

interface Shard {
  readonly index: number;
  readonly count: number;
}

interface CheckOptions {
  readonly set?: Setting[];
  readonly allConfigurations?: boolean;
  readonly shard?: Shard;
  readonly report?: string;
  readonly format?: ReportFormat;
}

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Write I/N, with I from 1 to N, such as 2/4.');
}

/** Prints them, and gives whether there were any. */
function printFindings(findings: readonly Finding[], place = ''): boolean {
  for (const finding of findings) print(place + lineOf(finding));
  if (findings.length > 0) process.exitCode = DESIGN_FAILS;
  return findings.length > 0;
}

async function checkAsItIs(session: Session): Promise<void> {
  const { checks, findings } = (await session.run({ op: 'document.check' })).result;
  printFindings(findings);
  const active = checks.filter(({ status }) => status !== 'inactive');
  const passed = active.filter(({ status }) => status === 'ok');
  const errors = findings.filter(({ status }) => status === 'error');
  print(`${passed.length} of ${counted(active.length, 'check')} passed, ${counted(errors.length, 'error')}.`);
}

/** A report tries the rows itself, so its findings serve the terminal too. */
async function tryRows(session: Session, table: DesignTable, configurations: number[], report?: ReportFile) {
  if (!report) return (await session.run({ op: 'table.matrix', target: table.path, configurations })).result.rows;
  const sections = await report.add(
    session,
    configurations.map((number) => [table, number]),
  );
  return sections.map(({ configuration, findings }, i) => ({
    configuration: configurations[i]!,
    label: configuration!.label,
    findings,
  }));
}

/** The rows of all the tables are dealt out in turn, so that neighbours of like cost go to different shards. */
async function checkConfigurations(
  session: Session,
  tables: readonly DesignTable[],
  { index, count }: Shard,
  report?: ReportFile,
) {
  let [dealt, tried, failed] = [0, 0, 0];
  for (const table of tables) {
    const { path: target, data } = table;
    const own = data.rows.map((_, row) => row + 1).filter(() => dealt++ % count === index - 1);
    for (let start = 0; start < own.length; start += ROWS_AT_ONCE) {
      const configurations = own.slice(start, start + ROWS_AT_ONCE);
      for (const { configuration, label, findings } of await tryRows(session, table, configurations, report)) {
        tried++;
        if (printFindings(findings, `${target}, configuration ${configuration}${label && ` (${label})`}: `)) failed++;
      }
    }
  }
  const share = count > 1 ? ` in shard ${index}/${count}, of ${dealt} in all` : '';
  print(`${tried - failed} of ${counted(tried, 'configuration')} passed${share}.`);
}

async function check(file: string, options: CheckOptions): Promise<void> {
  const { set, allConfigurations, shard, report: out, format } = options;
  if (shard && !allConfigurations) throw new KnurlError('bad-command', '--shard needs --all-configurations.');
  if (format && out === undefined) throw new KnurlError('bad-command', '--format needs --report.');
  const report = out === undefined ? undefined : new ReportFile(out, format);
  const session = await openDocument(file, set);
  const tables = tablesOf(session.activeDocument!).sort((a, b) => a.serial - b.serial);
  for (const table of tables) {
    const warnings = table.condition(session).problems.filter(({ severity }) => severity === 'warning');
    for (const { message } of warnings) printNote(`warning: ${table.path}: ${message}`);
  }
  if (!shard || shard.index === 1) {
    await checkAsItIs(session);
    await report?.add(session);
  }
  if (allConfigurations) {
    const active = tables.filter((table) => table.active);
    if (active.length === 0) printNote(`warning: ${file} has no active design table.`);
    await checkConfigurations(session, active, shard ?? { index: 1, count: 1 }, report);
  }
  report?.write(session.activeDocument!.name);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('run every check and build every solid')
    .argument('<file>', 'a .knurl document')
    .addOption(setOption())
    .option('--all-configurations', 'also try each row of each design table')
    .option('--shard <I/N>', 'try only the Ith of N equal shares of the rows', parseShard)
    .option('--report <file>', 'write a report, ending in .html, .xml or .junit.xml')
    .addOption(new Option('--format <format>', 'of the report, whatever its ending').choices(REPORT_FORMATS))
    .action(check);
}
