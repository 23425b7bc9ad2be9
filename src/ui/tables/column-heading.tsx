import { ArrowDown, ArrowUp, Link2 } from 'lucide-react';
import type { ColumnSummary } from '../../worker/tables/column-summary.ts';
import { hover } from '../nodes/selection.ts';

export const headingOf = ({ name, unit }: ColumnSummary) => (unit ? `${name} (${unit})` : name);

export function ColumnHeading({
  column,
  order,
  onSort,
}: {
  column: ColumnSummary;
  order?: 'ascending' | 'descending';
  onSort: () => void;
}) {
  const { parameter, numeric } = column;
  return (
    <div
      role="columnheader"
      aria-sort={order}
      onPointerEnter={() => hover(parameter?.id)}
      onPointerLeave={() => hover(undefined)}
    >
      <button
        type="button"
        data-numeric={numeric}
        title={`${headingOf(column)}: drives ${parameter?.path ?? 'nothing'}. Click to sort.`}
        onClick={onSort}
      >
        {parameter && <Link2 className="driving" />}
        <span className="clipped">{headingOf(column)}</span>
        {order && (order === 'ascending' ? <ArrowUp /> : <ArrowDown />)}
      </button>
    </div>
  );
}
