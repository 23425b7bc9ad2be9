/** A cell of the filtered and sorted list, from 0. */
export interface Cursor {
  readonly place: number;
  readonly column: number;
}

interface Extent {
  readonly rows: number;
  readonly columns: number;
  readonly rowsPerPage: number;
}

const within = (index: number, count: number) => Math.max(0, Math.min(count - 1, index));

export const cursorWithin = ({ place, column }: Cursor, { rows, columns }: Extent): Cursor => ({
  place: within(place, rows),
  column: within(column, columns),
});

/** Where a key leads, or nothing if it does not move. */
export function cursorAfter(key: string, far: boolean, { place, column }: Cursor, extent: Extent): Cursor | undefined {
  const step = far ? Infinity : 1;
  const page = Math.max(1, extent.rowsPerPage - 2);
  const moves: Record<string, [down: number, across: number]> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  };
  const move = moves[key];
  return move && cursorWithin({ place: place + move[0], column: column + move[1] }, extent);
}
