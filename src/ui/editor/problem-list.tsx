import type { ScriptProblem } from '../../worker/views/script.ts';
import { MessageIcon } from '../messages/message-icon.tsx';

export type ListedProblem = Pick<ScriptProblem, 'severity' | 'message'> & Partial<ScriptProblem>;

interface ProblemListProps {
  problems: readonly ListedProblem[];
  onGoTo: (problem: ListedProblem) => void;
  onFix?: (fix: NonNullable<ScriptProblem['fix']>) => void;
}

const inReadingOrder = (a: ListedProblem, b: ListedProblem) =>
  (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);

export function ProblemList({ problems, onGoTo, onFix }: ProblemListProps) {
  // A refusal repeats what the checker has said about the same place.
  const distinct = problems.filter(
    ({ line, column, severity }, index) =>
      line === undefined ||
      problems.findIndex((other) => other.line === line && other.column === column && other.severity === severity) ===
        index,
  );
  return (
    <ul className="problem-list" aria-label="Problems in the script" aria-live="polite">
      {distinct.toSorted(inReadingOrder).map((problem, index) => (
        <li key={index}>
          <MessageIcon kind={problem.severity} />
          <button type="button" onClick={() => onGoTo(problem)}>
            {problem.line !== undefined && (
              <span className="muted">{`Line ${problem.line}, column ${problem.column}: `}</span>
            )}
            {problem.message}
          </button>
          {problem.fix && (
            <button type="button" className="problem-fix" onClick={() => onFix?.(problem.fix!)}>
              {problem.fix.title}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
