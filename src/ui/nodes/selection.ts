import { create } from 'zustand';

interface Selection {
  /** Ids of nodes in the active document. This is the one that was chosen last. */
  readonly selected?: string;
  /** All that are selected, `selected` among them. */
  readonly all: readonly string[];
  /** Where a range begins. */
  readonly anchor?: string;
  readonly hovered?: string;
}

/** One selection for the tree, the viewport, the tables and the properties. */
export const useSelection = create<Selection>(() => ({ all: [] }));

export const isSelected = ({ all }: Selection, id: string) => all.includes(id);

export function select(id: string | undefined): void {
  const { selected, all } = useSelection.getState();
  if (selected !== id || all.length > 1) selectAll(id === undefined ? [] : [id]);
}

export function selectAll(all: readonly string[]): void {
  useSelection.setState({ all, selected: all.at(-1), anchor: all.at(-1) });
}

/** The anchor stays, so that the range can grow and shrink. */
export function selectRange(all: readonly string[], end: string): void {
  useSelection.setState(({ anchor }) => ({ all, selected: end, anchor: anchor ?? end }));
}

export function toggleSelected(id: string): void {
  const { all } = useSelection.getState();
  selectAll(all.includes(id) ? all.filter((other) => other !== id) : [...all, id]);
}

/** A menu or a drag that starts on one of several selected nodes is for them all. */
export function selectForMenu(id: string): void {
  if (isSelected(useSelection.getState(), id)) useSelection.setState({ selected: id });
  else select(id);
}

export function hover(id: string | undefined): void {
  if (useSelection.getState().hovered !== id) useSelection.setState({ hovered: id });
}
