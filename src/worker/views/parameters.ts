import type { Document } from '../../model/document.ts';
import { numberedName } from '../../model/names.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { StructureCache } from '../structure-cache.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import type { ValueSummary } from '../summaries/value-summary.ts';
import { matcherOf, windowOf } from './rows.ts';
import type { RowRange, RowWindow } from './rows.ts';
import { nodeOf } from './situation.ts';

export interface ParameterRow extends NodeSummary {
  readonly value: ValueSummary;
}

export interface ParameterWindow extends RowWindow<ParameterRow> {
  readonly selected?: { readonly id: string; readonly index: number };
}

export const parameterRow = (session: Session, parameter: Parameter) => summarise(session, parameter) as ParameterRow;

const matches = new StructureCache<Parameter[]>();

/** The user's own come first. */
function parametersOf(document: Document, search: string): Parameter[] {
  const branches = [document.parameters, ...document.children.filter((child) => child !== document.parameters)];
  return branches
    .flatMap((branch) => branch.subtree())
    .filter((node) => node instanceof Parameter)
    .filter(matcherOf(search));
}

export function parameters(session: Session, args: RowRange & { search: string; selected?: string }): ParameterWindow {
  const { activeDocument: document } = session;
  const all = document ? matches.get(document, args.search, () => parametersOf(document, args.search)) : [];
  const selected = nodeOf(session, args.selected);
  const index = selected instanceof Parameter ? all.indexOf(selected) : -1;
  return {
    ...windowOf(all, args, (parameter) => parameterRow(session, parameter)),
    selected: selected && index >= 0 ? { id: selected.id, index } : undefined,
  };
}

export function freshParameterName({ activeDocument }: Session, { type }: { type: string }): string {
  return activeDocument ? numberedName(activeDocument.parameters, type) : type;
}
