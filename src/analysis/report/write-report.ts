import { htmlReport } from './html.ts';
import { junitReport } from './junit.ts';
import type { Report, ReportFormat } from './report.ts';
import { xmlReport } from './xml.ts';

export function writeReport(report: Report, format: ReportFormat, stylesheet?: string): string {
  if (format === 'xml') return xmlReport(report, stylesheet);
  return format === 'html' ? htmlReport(report) : junitReport(report);
}
