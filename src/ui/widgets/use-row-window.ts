import { useCallback, useEffect, useState } from 'react';

/** The window moves in steps of this many rows, and reaches one step beyond the screen each way. */
const STEP = 16;

/**
 * Which rows of a long list to ask the worker for. Rows are equally high, so the cost does not depend on their number.
 * Give `attach` to the scrolling element as its `ref`.
 */
export function useRowWindow(rowHeight: number) {
  const [scroller, attach] = useState<HTMLElement | null>(null);
  const [start, setStart] = useState(0);
  const [rowsPerPage, setRowsPerPage] = useState(STEP);

  useEffect(() => {
    if (!scroller) return;
    const measure = () => {
      setStart(Math.max(0, Math.floor(scroller.scrollTop / rowHeight / STEP) - 1) * STEP);
      setRowsPerPage(Math.floor(scroller.clientHeight / rowHeight));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, [scroller, rowHeight]);

  const scrollToRow = useCallback(
    (index: number) => {
      if (!scroller) return;
      const top = index * rowHeight;
      const least = top + rowHeight - scroller.clientHeight;
      scroller.scrollTo({ top: Math.min(top, Math.max(least, scroller.scrollTop)) });
    },
    [scroller, rowHeight],
  );

  return { attach, range: { start, count: rowsPerPage + 3 * STEP }, rowsPerPage, scrollToRow };
}
