import type { Problem } from '../../engine/computation.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { engine } from '../engine/engine.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { Button } from '../widgets/button.tsx';
import { Notice } from '../widgets/notice.tsx';
import { changeReading, chooseSource, exportTable, saveSource, synchronise } from './source-actions.tsx';
import { attempt } from './source-menu.tsx';
import { useWatches } from './watched-files.ts';

type Fix = readonly [label: string, work: (table: TableSummary) => unknown];

function fixFor({ path: target, columns, source }: TableSummary, { message }: Problem): Fix | undefined {
  const unitless = columns.find(
    ({ name, suggestedUnit }) => suggestedUnit && message.startsWith(`Column ${quoted(name)} `),
  );
  if (unitless) {
    const { name: column, suggestedUnit: unit = null } = unitless;
    return [`Read in ${unit}`, () => engine.run({ op: 'table.setUnit', target, column, unit })];
  }
  if (source.state === 'changed' && message.startsWith(source.file)) return ['Synchronise', synchronise];
  const aboutReading = /decimal mark|encoding|header|sheet/i.test(message);
  return aboutReading && source.state !== 'absent' ? ['Change how it is read…', changeReading] : undefined;
}

/** All that is wrong or unfinished in a table, each with what mends it. */
export function TableNotices({ table }: { table: TableSummary }) {
  const { path: target, source, chooser, active, problems } = table;
  const watched = useWatches(({ watches }) => watches.has(source.file));
  const button = (fix?: Fix) => fix && <Button onClick={() => void attempt(fix[1], table)}>{fix[0]}</Button>;
  const save: Fix =
    source.state === 'same'
      ? [watched ? 'Save to the file' : 'Download the file', saveSource]
      : ['Export…', exportTable];
  return (
    <>
      {problems.map((problem, index) => (
        <Notice key={index} severity={problem.severity} buttons={button(fixFor(table, problem))}>
          {problem.message}
        </Notice>
      ))}
      {source.state === 'absent' && source.synchronisation === 'interactive' && (
        <Notice severity="info" buttons={button(['Choose the source…', chooseSource])}>
          {source.file} is not here, so the table uses its own copy.
        </Notice>
      )}
      {!active && (
        <Notice
          severity="info"
          buttons={button(['Activate', () => engine.run({ op: 'node.edit', target, active: true })])}
        >
          The table is inactive, so its rows drive nothing.
        </Notice>
      )}
      {chooser && (
        <Notice severity="info" buttons={<NodeLink node={chooser} text={chooser.name} />}>
          A relation chooses the row.
        </Notice>
      )}
      {source.edited && (
        <Notice severity="info" buttons={button(save)}>
          Your edits are in the document, and not yet in {source.file}.
        </Notice>
      )}
    </>
  );
}
