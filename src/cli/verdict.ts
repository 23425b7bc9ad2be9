import type { Finding } from '../analysis/findings.ts';
import { whyTroubled } from '../analysis/problems.ts';
import { Component } from '../design/product/component.ts';
import { Check } from '../knowledge/check/check.ts';
import { Relation } from '../knowledge/script/relation.ts';
import { pathFrom } from '../model/linked-documents.ts';
import type { Session } from '../workspace/session.ts';
import { DESIGN_FAILS, printNote } from './terminal.ts';

const WORDS = { failed: 'failed', error: 'error', stale: 'not run' } as const;

export const lineOf = ({ path, status, message }: Finding) => `${WORDS[status]}: ${path}: ${message}`;

/** Notes the checks that fail or could not run, and what is in error, and sets the exit code. It builds no solid. */
export function judgeRelations(session: Session): void {
  for (const node of session.documents.all.flatMap((document) => document.subtree())) {
    if (!(node instanceof Relation || node instanceof Component)) continue;
    const { status, problems } = node.condition(session);
    if (status === 'ok' || status === 'inactive' || (status === 'stale' && !(node instanceof Check))) continue;
    const ofCheck = node instanceof Check && (status === 'failed' ? node.complaint : whyTroubled(node));
    const message = ofCheck || (problems[0]?.message ?? '');
    printNote(lineOf({ path: pathFrom(session.activeDocument ?? node.document, node), status, message }));
    process.exitCode = DESIGN_FAILS;
  }
}
