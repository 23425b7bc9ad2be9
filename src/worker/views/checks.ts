import { Check } from '../../knowledge/check/check.ts';
import type { Status } from '../../model/dependent.ts';
import { Parameter } from '../../model/parameter.ts';
import { showValue } from '../../units/value.ts';
import type { Session } from '../../workspace/session.ts';
import { StructureCache } from '../structure-cache.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { oneLine } from '../summaries/one-line.ts';
import { windowOf } from './rows.ts';
import type { RowRange, RowWindow } from './rows.ts';

export type ChecksSummary = Record<Status, number>;

export interface CheckRow extends NodeSummary {
  readonly message: string;
  /** The parameters that it reads, such as `Width = 20mm`. */
  readonly values: string;
}

const MOST_VALUES = 12;
const inTreeOrder = new StructureCache<Check[]>();

export function checksOf({ activeDocument: document }: Session): readonly Check[] {
  if (!document || document.indexed('check').size === 0) return [];
  return inTreeOrder.get(document, '', () => document.subtree().filter((node) => node instanceof Check));
}

export function checksSummary(session: Session): ChecksSummary {
  const counts = { ok: 0, failed: 0, error: 0, stale: 0, inactive: 0 };
  for (const { status } of checksOf(session)) counts[status]++;
  return counts;
}

function valuesOf({ inputs }: Check, { options }: Session): string {
  const read = inputs.filter((input) => input instanceof Parameter).slice(0, MOST_VALUES);
  // The condition beside it has the paths, so a name is enough where no two share it.
  const labelOf = ({ name, path }: Parameter) => (read.filter((own) => own.name === name).length > 1 ? path : name);
  return oneLine(read.map((own) => `${labelOf(own)} = ${showValue(own.boxedValue, options)}`).join(', '));
}

export function checks(session: Session, range: RowRange): RowWindow<CheckRow> {
  return windowOf(checksOf(session), range, (check) => ({
    ...summarise(session, check),
    message: check.message,
    values: valuesOf(check, session),
  }));
}
