import { z } from 'zod';
import type { Status } from '../../model/dependent.ts';
import type { CheckAnalysis } from '../checks/check-analysis.ts';
import type { Finding } from '../findings.ts';

export const REPORT_FORMATS = ['html', 'xml', 'junit'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const contentFields = {
  /** `failed` leaves out the checks that passed or are switched off, but never one that could not run. */
  checks: z.enum(['all', 'failed']).default('all'),
  /** The checks without for-all variables, and the values of their parameters. */
  plainChecks: z.boolean().default(true),
  parameters: z.boolean().default(true),
  /** The for-all checks, the objects that passed them, and the attributes of the objects. */
  forAllChecks: z.boolean().default(true),
  passedObjects: z.boolean().default(true),
  objectAttributes: z.boolean().default(true),
};

export type ReportContent = z.infer<z.ZodObject<typeof contentFields>>;

export interface ReportedCheck extends CheckAnalysis {
  readonly itemCount: number;
  readonly failedCount: number;
  readonly objects: readonly {
    readonly path: string;
    readonly type: string;
    readonly attributes: readonly (readonly [name: string, text: string])[];
  }[];
}

/** The document as it is, or in one configuration. */
export interface ReportSection {
  readonly configuration?: { readonly table: string; readonly number: number; readonly label: string };
  readonly checks: readonly ReportedCheck[];
  /** Of all the checks of the chosen kinds, shown or not. */
  readonly counts: Readonly<Record<Status, number>>;
  /** How many checks are of a kind that was not chosen. The verdict says nothing of them. */
  readonly leftOut: number;
  /** All that is wrong, whichever checks were chosen. */
  readonly findings: readonly Finding[];
  /** The other relations and features that are in error. */
  readonly errors: readonly Finding[];
}

export interface Report {
  readonly document: string;
  readonly sections: readonly ReportSection[];
}

export const STATUS_WORDS: Readonly<Record<Status, string>> = {
  ok: 'Passed',
  failed: 'Failed',
  error: 'Could not run',
  stale: 'Could not run',
  inactive: 'Switched off',
};

export const couldNotRun = ({ counts }: ReportSection) => counts.error + counts.stale;
export const isSound = (section: ReportSection) =>
  section.counts.failed + couldNotRun(section) + section.errors.length === 0;

/** The checks that the verdict rests on: not those switched off or left out. */
export const checkCountOf = (sections: readonly ReportSection[]) =>
  sections.reduce((sum, section) => sum + section.counts.ok + section.counts.failed + couldNotRun(section), 0);

export function titleOf({ configuration }: ReportSection): string {
  return configuration
    ? `${configuration.table}, configuration ${configuration.number} (${configuration.label})`
    : 'The design as it is';
}

/** To one decimal, and never 0 or 100 unless it is exactly that. */
export function failedPercent({ failedCount, itemCount }: ReportedCheck): number {
  if (failedCount === 0 || failedCount === itemCount) return failedCount && 100;
  return Math.min(99.9, Math.max(0.1, Math.round((1000 * failedCount) / itemCount) / 10));
}
