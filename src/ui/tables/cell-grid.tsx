import type { ComponentProps, CSSProperties, ReactNode } from 'react';

export const ROW_HEIGHT = 25;
const HEADING_HEIGHT = 26;

/** In pixels: room for a heading with its icons, and for the longest cell. */
export const widthFor = (heading: string, characters = 0) =>
  Math.min(300, Math.max(76, heading.length * 6.6 + 52, characters * 7.6 + 24));

interface CellGridProps extends Omit<ComponentProps<'div'>, 'className' | 'style'> {
  label: string;
  /** Grid tracks. The first column stays in view. */
  columns: readonly string[];
  /** The `columnheader` elements. */
  heading: ReactNode;
  total: number;
}

/** A virtual grid that scrolls both ways. Its children are the `GridRow`s on screen; its `ref` is the scroller. */
export function CellGrid({ label, columns, heading, total, children, ...native }: CellGridProps) {
  const style = { '--columns': columns.join(' '), '--heading': `${HEADING_HEIGHT}px` } as CSSProperties;
  return (
    <div
      className="cell-grid"
      role="table"
      aria-label={label}
      aria-rowcount={total + 1}
      tabIndex={0}
      style={style}
      {...native}
    >
      <div className="grid-extent" role="rowgroup" style={{ height: HEADING_HEIGHT + total * ROW_HEIGHT }}>
        <div className="grid-heading" role="row" aria-rowindex={1}>
          {heading}
        </div>
        {children}
      </div>
    </div>
  );
}

export function GridRow({ place, ...native }: { place: number } & ComponentProps<'div'>) {
  const style = { top: HEADING_HEIGHT + place * ROW_HEIGHT, height: ROW_HEIGHT };
  return <div className="grid-row" role="row" aria-rowindex={place + 2} style={style} {...native} />;
}

/** Scrolls just far enough to show a row, below the heading. */
export function revealRow(scroller: HTMLElement | null, place: number): void {
  if (!scroller || place < 0) return;
  const top = place * ROW_HEIGHT;
  const least = top + ROW_HEIGHT + HEADING_HEIGHT - scroller.clientHeight;
  scroller.scrollTo({ top: Math.min(top, Math.max(least, scroller.scrollTop)) });
}
