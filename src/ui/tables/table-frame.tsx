import { createContext, useContext } from 'react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { TableNotices } from './table-notices.tsx';

/** The place in the pane's bar for a view's tools. The bar outlives the views, so it keeps the focus. */
export const ToolsSlot = createContext<HTMLElement | null>(null);

export interface ViewProps {
  table: TableSummary;
}

interface TableFrameProps extends ViewProps {
  tools: ReactNode;
  /** The view's own, which come before the table's. */
  notices?: ReactNode;
  children: ReactNode;
}

export function TableFrame({ table, tools, notices, children }: TableFrameProps) {
  const slot = useContext(ToolsSlot);
  return (
    <>
      {slot && createPortal(tools, slot)}
      <div className="table-body">{children}</div>
      {/* Below the grid, so that no row moves from under the pointer when one appears. */}
      <div className="notices table-notices" role="group" aria-label="Notices">
        {notices}
        <TableNotices table={table} />
      </div>
    </>
  );
}
