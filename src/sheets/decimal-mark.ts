import { notationOf } from './number-text.ts';
import type { Cell, DecimalMark, Source } from './table.ts';

interface Evidence {
  readonly marks: Set<'.' | ','>;
  grouped: boolean;
  /** Some number, such as `1.234`, would be a thousand times larger under a decimal comma. */
  pointInDoubt: boolean;
}

function evidenceIn(rows: readonly (readonly Cell[])[], columnCount: number): Evidence[] {
  const columns = Array.from({ length: columnCount }, (): Evidence => {
    return { marks: new Set(), grouped: false, pointInDoubt: false };
  });
  for (const row of rows) {
    columns.forEach((evidence, column) => {
      const cell = row[column];
      if (typeof cell !== 'string') return;
      const comma = cell.includes(',');
      // Once the full stop is known, only a comma can tell anything new.
      if (!comma && (evidence.marks.has('.') || !cell.includes('.'))) return;
      const notation = notationOf(cell);
      if (!notation) return;
      if (notation.mark === 'either') evidence.pointInDoubt ||= !comma;
      else evidence.marks.add(notation.mark);
      evidence.grouped ||= notation.grouped;
    });
  }
  return columns;
}

const soleMark = (marks: Set<'.' | ','>): DecimalMark | undefined => (marks.size > 1 ? 'unclear' : [...marks][0]);

/**
 * A column goes by its own numbers, else by the other columns'. But those may be codes such as `1,2`, so they turn
 * a mark into a thousands separator only if the file's separator or a fully grouped number bears them out.
 */
export function detectDecimalMarks(
  rows: readonly (readonly Cell[])[],
  columnCount: number,
  source: Source,
): { overall: DecimalMark; columns: DecimalMark[] } {
  const separator = source.format === 'text' ? source.separator : undefined;
  const evidence = evidenceIn(rows, columnCount);
  // Spreadsheets separate with semicolons where the comma marks decimals.
  const overall =
    soleMark(new Set(evidence.flatMap(({ marks }) => [...marks]))) ?? (separator === ';' ? 'unclear' : 'unknown');
  const borneOut = evidence.some(({ grouped }) => grouped) || separator === (overall === ',' ? ';' : ',');
  const columns = evidence.map(({ marks, pointInDoubt }) => {
    if (marks.size > 0 || borneOut) return soleMark(marks) ?? overall;
    if (overall === '.') return 'unknown';
    return overall === ',' && pointInDoubt ? 'unclear' : overall;
  });
  return { overall, columns };
}
