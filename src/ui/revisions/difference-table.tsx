import { Equal } from 'lucide-react';
import type { AspectChange, Difference } from '../../workspace/revisions/compare.ts';
import { EmptyState } from '../widgets/empty-state.tsx';

const MOST_DIFFERENCES = 500;
/** Of a longer text only the lines that differ are shown. */
const MOST_WHOLE_LINES = 12;
const MOST_LINES = 60;

function verdictOf({ change, aspects }: Difference): string {
  if (change !== 'changed') return change === 'added' ? 'Added' : 'Removed';
  const only = aspects.length === 1 ? aspects[0]?.aspect : undefined;
  return only === 'name' ? 'Renamed' : only === 'place' ? 'Moved' : 'Changed';
}

/** Marks the lines that the other text lacks or, when both have the same ones, those that stand elsewhere. */
function markedLines(text: string, other: string | undefined) {
  const [own, others] = [text.split('\n'), other?.split('\n') ?? []];
  const [ownSet, otherSet] = [new Set(own), new Set(others)];
  const sameLines = ownSet.size === otherSet.size && own.every((line) => otherSet.has(line));
  return own.map((line, index) => ({ line, index, differs: sameLines ? line !== others[index] : !otherSet.has(line) }));
}

function Side({ change, side }: { change: AspectChange; side: 'before' | 'after' }) {
  const text = change[side];
  if (text === undefined) return <span className="muted">–</span>;
  const Mark = side === 'before' ? 'del' : 'ins';
  const lines = markedLines(text, change[side === 'before' ? 'after' : 'before']);
  const shown = (lines.length > MOST_WHOLE_LINES ? lines.filter(({ differs }) => differs) : lines).slice(0, MOST_LINES);
  return (
    <div className="difference-text" data-code={change.aspect === 'script'}>
      {shown.map(({ line, index, differs }) => (
        <div key={index}>{differs ? <Mark>{line || ' '}</Mark> : line || ' '}</div>
      ))}
      {shown.length < lines.length && <div className="muted">and {lines.length - shown.length} other lines</div>}
    </div>
  );
}

/** A long path wraps between its names. */
const breakable = (path: string) => path.split(/(?<=\\)/).flatMap((name, index) => [name, <wbr key={index} />]);

function DifferenceRows({ difference }: { difference: Difference }) {
  const { change, path, aspects } = difference;
  const rows = aspects.length > 0 ? aspects : [{ aspect: difference.kind }];
  return (
    <tbody>
      {rows.map((aspect, index) => (
        <tr key={aspect.aspect}>
          {index === 0 && (
            <>
              <td rowSpan={rows.length} data-change={change}>
                {verdictOf(difference)}
              </td>
              <th rowSpan={rows.length} scope="rowgroup">
                {breakable(path)}
              </th>
            </>
          )}
          <td className="muted">{aspect.aspect}</td>
          <td>
            <Side change={aspect} side="before" />
          </td>
          <td>
            <Side change={aspect} side="after" />
          </td>
        </tr>
      ))}
    </tbody>
  );
}

export function DifferenceTable({
  differences,
  before,
  after,
}: {
  differences: readonly Difference[];
  before: string;
  after: string;
}) {
  if (differences.length === 0) {
    return (
      <EmptyState icon={Equal} title="No differences">
        Parameters, relations and features are the same in both.
      </EmptyState>
    );
  }
  const beyond = differences.length - MOST_DIFFERENCES;
  return (
    <div className="pane-body" tabIndex={0}>
      <table className="differences" aria-label="Differences">
        <thead>
          <tr>
            {['Change', 'Item', 'What', before, after].map((heading, column) => (
              <th key={column} scope="col" className="clipped">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        {differences.slice(0, MOST_DIFFERENCES).map((difference) => (
          <DifferenceRows key={`${difference.change} ${difference.id}`} difference={difference} />
        ))}
      </table>
      {beyond > 0 && <p className="differences-beyond muted">and {beyond.toLocaleString('en')} more differences</p>}
    </div>
  );
}
