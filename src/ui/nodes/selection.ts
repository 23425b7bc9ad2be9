import { create } from 'zustand';

interface Selection {
  /** Ids of nodes in the active document. */
  readonly selected?: string;
  readonly hovered?: string;
}

/** One selection for the tree, the viewport, the tables and the properties. */
export const useSelection = create<Selection>(() => ({}));

export function select(id: string | undefined): void {
  useSelection.setState({ selected: id });
}

export function hover(id: string | undefined): void {
  if (useSelection.getState().hovered !== id) useSelection.setState({ hovered: id });
}
