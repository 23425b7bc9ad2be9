import type { ComponentProps } from 'react';
import './data-table.css';

interface DataTableProps extends ComponentProps<'div'> {
  /** A class that sets `--columns`, the grid's template. */
  className: string;
  label: string;
  columns: readonly string[];
  total: number;
  rowHeight: number;
  /** From `useRowWindow`. */
  attach: (scroller: HTMLElement | null) => void;
}

/** A virtual table. Its children are the `DataRow`s on screen. */
export function DataTable({
  className,
  label,
  columns,
  total,
  rowHeight,
  attach,
  children,
  ...native
}: DataTableProps) {
  return (
    <div className={`data-table ${className}`} role="table" aria-label={label} aria-rowcount={total + 1} {...native}>
      <div className="data-heading" role="row" aria-rowindex={1}>
        {columns.map((column) => (
          <div key={column} role="columnheader">
            {column}
          </div>
        ))}
      </div>
      <div ref={attach} className="pane-body" role="rowgroup">
        <div style={{ height: total * rowHeight }}>{children}</div>
      </div>
    </div>
  );
}

interface DataRowProps extends ComponentProps<'div'> {
  /** Its place among all the rows, from 0. */
  index: number;
  height: number;
}

export function DataRow({ index, height, className = '', ...native }: DataRowProps) {
  const style = { top: index * height, height };
  return <div className={`data-row ${className}`} role="row" aria-rowindex={index + 2} style={style} {...native} />;
}
