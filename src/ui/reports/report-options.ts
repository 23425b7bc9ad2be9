import { create } from 'zustand';
import type { ReportContent, ReportFormat } from '../../analysis/report/report.ts';

export interface ReportOptions extends ReportContent {
  readonly format: ReportFormat;
  readonly stylesheet: string;
  /** The path of a table. Without one, the report is of the document as it is. */
  readonly table?: string;
  /** Without one, every row of the table. */
  readonly configuration?: number;
}

/** Kept from one report to the next. */
export const useReportOptions = create<ReportOptions>(() => ({
  format: 'html',
  stylesheet: '',
  checks: 'all',
  plainChecks: true,
  parameters: true,
  forAllChecks: true,
  passedObjects: true,
  objectAttributes: false,
}));

export function reportCommand({ stylesheet, configuration, ...options }: ReportOptions) {
  return {
    op: 'checks.report',
    ...options,
    stylesheet: stylesheet.trim() || undefined,
    configurations: configuration === undefined ? undefined : [configuration],
  } satisfies { op: 'checks.report' } & Record<string, unknown>;
}

const ENDINGS = { html: 'html', xml: 'xml', junit: 'junit.xml' };

export const fileNameOf = (document: string, { format }: ReportOptions) => `${document} checks.${ENDINGS[format]}`;
