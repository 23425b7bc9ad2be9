import { basename, extname } from 'node:path';
import { z } from 'zod';
import type { Configuration } from '../analysis/configuration-trial.ts';
import { buildReport } from '../analysis/report/build-report.ts';
import { contentFields } from '../analysis/report/report.ts';
import type { ReportFormat, ReportSection } from '../analysis/report/report.ts';
import { writeReport } from '../analysis/report/write-report.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import type { Session } from '../workspace/session.ts';
import { OutputFile } from './output-file.ts';
import { printNote } from './terminal.ts';

function formatOf(path: string): ReportFormat {
  const name = basename(path).toLowerCase();
  if (/\.html?$/.test(name)) return 'html';
  if (/(^|\.)junit\.xml$|\.junit$/.test(name)) return 'junit';
  if (name.endsWith('.xml')) return 'xml';
  throw new KnurlError('bad-command', `End ${path} in .html, .xml or .junit.xml, or give --format.`);
}

/** A report that grows as the configurations are checked. A bad name is refused before any of that work. */
export class ReportFile {
  private readonly sections: ReportSection[] = [];
  private readonly output: OutputFile;

  constructor(
    path: string,
    private readonly format = formatOf(path),
  ) {
    this.output = new OutputFile(path);
    if (extname(path).toLowerCase() === '.knurl')
      throw new KnurlError('bad-command', `${path} is the name of a document, which a report must not replace.`);
  }

  /** Without configurations, it adds the document as it is. Gives what it added. */
  async add(session: Session, configurations?: readonly Configuration[]): Promise<readonly ReportSection[]> {
    const [subject, content] = [
      { host: session, document: session.activeDocument! },
      z.object(contentFields).parse({}),
    ];
    const { sections } = await session.trial([], () => buildReport(subject, content, configurations));
    this.sections.push(...sections);
    return sections;
  }

  write(document: string): void {
    this.output.write(writeReport({ document, sections: this.sections }, this.format));
    printNote(`Wrote the report to ${this.output.path}.`);
  }
}
