import type { ReactNode } from 'react';
import './plain-table.css';

interface PlainTableProps {
  label: string;
  columns: readonly string[];
  className?: string;
  children: ReactNode;
}

/** For a bounded list whose rows may wrap. A long list is a `DataTable`. */
export function PlainTable({ label, columns, className = '', children }: PlainTableProps) {
  return (
    <table className={`plain-table ${className}`} aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function MoreRows({ count }: { count: number }) {
  return count > 0 && <p className="more-rows muted">And {count.toLocaleString('en')} more.</p>;
}
