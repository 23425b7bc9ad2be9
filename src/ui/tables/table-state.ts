import { create } from 'zustand';
import { showTab } from '../dock/dock-state.ts';

export type TableView = 'rows' | 'associations' | 'matrix';

/** What the Tables pane shows. `id` may be of a table that is gone, and the first one shows then. */
export const useTablePane = create<{ id?: string; view: TableView }>(() => ({ view: 'rows' }));

export function showTable(id: string | undefined, view: TableView = 'rows'): void {
  useTablePane.setState((state) => ({ id: id ?? state.id, view }));
  showTab('tables');
}
