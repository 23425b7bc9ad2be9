import { create } from 'zustand';
import type { ParameterFilter } from '../../worker/views/parameters.ts';
import { useSelection } from '../nodes/selection.ts';

interface ParameterTableState {
  readonly filter: ParameterFilter;
  /** The form for a new parameter is open. `under` is the id of the set or feature that it offers. */
  readonly creating?: { readonly under?: string };
}

export const NO_FILTER: ParameterFilter = { search: '' };

export const useParameterTable = create<ParameterTableState>(() => ({ filter: NO_FILTER }));

export function changeFilter(changes: Partial<ParameterFilter>): void {
  useParameterTable.setState(({ filter }) => ({ filter: { ...filter, ...changes } }));
}

let selectingInTable = false;

/** A choice of rows must not narrow the filter to those rows. */
export function selectInTable(change: () => void): void {
  selectingInTable = true;
  change();
  selectingInTable = false;
}

useSelection.subscribe(({ all }, before) => {
  if (all !== before.all && !selectingInTable && useParameterTable.getState().filter.within)
    changeFilter({ within: all });
});
