import { useCallback, useEffect, useState } from 'react';

const USUAL_STEP = 16;

/**
 * Which rows of a long list to ask the worker for. Rows are equally high, so the cost does not depend on their number.
 * The window moves by `step` rows, and reaches one step beyond the screen each way.
 * Give `attach` to the scrolling element as its `ref`.
 */
export function useRowWindow(rowHeight: number, step = USUAL_STEP) {
  const [scroller, attach] = useState<HTMLElement | null>(null);
  const [start, setStart] = useState(0);
  const [rowsPerPage, setRowsPerPage] = useState(USUAL_STEP);

  useEffect(() => {
    if (!scroller) return;
    const measure = () => {
      setStart(Math.max(0, Math.floor(scroller.scrollTop / rowHeight / step) - 1) * step);
      setRowsPerPage(Math.floor(scroller.clientHeight / rowHeight));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, [scroller, rowHeight, step]);

  const scrollToRow = useCallback(
    (index: number) => {
      if (!scroller) return;
      const top = index * rowHeight;
      const least = top + rowHeight - scroller.clientHeight;
      scroller.scrollTo({ top: Math.min(top, Math.max(least, scroller.scrollTop)) });
    },
    [scroller, rowHeight],
  );

  return { attach, range: { start, count: rowsPerPage + 3 * step }, rowsPerPage, scrollToRow };
}
