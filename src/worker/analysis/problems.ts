import { problemsOf } from '../../analysis/problems.ts';
import type { ListedProblem } from '../../analysis/problems.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import type { Span } from '../../language/diagnostic.ts';
import type { Session } from '../../workspace/session.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { quickCondition } from '../summaries/node-summary.ts';
import { windowOf } from '../views/rows.ts';
import type { RowRange, RowWindow } from '../views/rows.ts';

export interface ProblemRow extends ListedProblem {
  readonly node: NodeReference;
  /** From its place to the end of that line. */
  readonly span?: Span;
}

function spanOf(source: string, line: number, column = 1): Span {
  const lines = source.split('\n');
  const lineStart = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  return { start: lineStart + column - 1, end: lineStart + (lines[line - 1]?.length ?? 0) };
}

export function problems(session: Session, range: RowRange): RowWindow<ProblemRow> | undefined {
  const { activeDocument: document } = session;
  if (!document) return undefined;
  const all = problemsOf(document, (node) => quickCondition(session, node));
  return windowOf(all, range, (problem) => {
    const { path, line, column } = problem;
    const node = document.find(path)!;
    const span = line && node instanceof ScriptRelation ? spanOf(node.script.source, line, column) : undefined;
    return { ...problem, node: referenceTo(node), span };
  });
}
