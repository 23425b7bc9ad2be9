import { analyseCheck, failuresOf } from '../../analysis/checks/check-analysis.ts';
import type { CheckAnalysis, ConditionAnalysis } from '../../analysis/checks/check-analysis.ts';
import { Check } from '../../knowledge/check/check.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { checksOf } from '../views/checks.ts';
import { windowOf } from '../views/rows.ts';
import type { RowRange, RowWindow } from '../views/rows.ts';

export interface CheckItem {
  /** What the for-all variables stood for. */
  readonly objects: readonly NodeReference[];
  readonly passed: boolean;
  readonly conditions: readonly ConditionAnalysis[];
}

export interface CheckDetails extends Pick<CheckAnalysis, 'message' | 'forAll' | 'urls' | 'correction' | 'reason'> {
  readonly check: NodeSummary;
  /** The first of them, failures before the rest. */
  readonly items: readonly CheckItem[];
  readonly itemCount: number;
  readonly failedCount: number;
  readonly features: readonly NodeReference[];
}

export interface FailureRow {
  readonly check: NodeReference;
  readonly objects: readonly NodeReference[];
  /** The objects, or else the geometry behind the check. */
  readonly subjects: readonly NodeReference[];
  /** Those that are not met. */
  readonly conditions: readonly ConditionAnalysis[];
  readonly correctable: boolean;
}

const MOST_ITEMS = 100;

const referencesTo = ({ document }: Node, paths: readonly string[]) =>
  paths
    .slice(0, MOST_ITEMS)
    .flatMap((path) => document.find(path) ?? [])
    .map(referenceTo);

/** Of the first of `ids` that is a check, or else of the one that most needs attention. */
export function checkDetails(session: Session, { ids }: { ids: readonly string[] }): CheckDetails | undefined {
  const all = checksOf(session);
  const check =
    ids.map((id) => nodeOf(session, id)?.original).find((node) => node instanceof Check) ??
    all.find(({ status }) => status === 'failed') ??
    all.find(({ troubled }) => troubled) ??
    all[0];
  const analysis = check && onceKernelIsLoaded(session, () => analyseCheck(session, check));
  if (!analysis) return undefined;
  const { message, forAll, urls, correction, reason, items, features } = analysis;
  return {
    ...{ message, forAll, urls, correction, reason },
    check: summarise(session, check),
    items: items
      .toSorted((a, b) => Number(a.passed) - Number(b.passed))
      .slice(0, MOST_ITEMS)
      .map((item) => ({ ...item, objects: referencesTo(check, item.objects) })),
    itemCount: items.length,
    failedCount: items.filter(({ passed }) => !passed).length,
    features: referencesTo(check, features),
  };
}

/** Only the checks on screen are run again for their values. */
export function failures(session: Session, range: RowRange): RowWindow<FailureRow> | undefined {
  const all = checksOf(session).flatMap((check) => failuresOf(check).map((nodes) => ({ check, nodes })));
  const analyses = new Map<Check, CheckAnalysis>();
  return onceKernelIsLoaded(session, () =>
    windowOf(all, range, ({ check, nodes }) => {
      const analysis = analyses.get(check) ?? analyseCheck(session, check);
      analyses.set(check, analysis);
      const objects = nodes.map(referenceTo);
      const item = analysis.items.find((own) => nodes.every(({ path }, i) => own.objects[i] === path));
      return {
        check: referenceTo(check),
        objects,
        subjects: objects.length > 0 ? objects : referencesTo(check, analysis.features),
        conditions: item?.conditions.filter(({ held }) => !held) ?? [],
        correctable: check.correction !== undefined && check.document === session.activeDocument,
      };
    }),
  );
}
