import type { WrittenCell } from '../../sheets/table.ts';
import { loadWorkbookLibrary, workbookFormatOf } from '../../sheets/workbook-library.ts';
import { writeCells } from '../../sheets/write-table.ts';
import type { Session } from '../../workspace/session.ts';
import { equationsForm, pathsOf, residuals } from './equations.ts';
import { optimizationForm, runPlan } from './optimization.ts';
import { parameterFacts, parameterOffers, startingPaths } from './parameters.ts';

/** The bytes of a spreadsheet, in the format that its name asks for. For `query` only. */
async function sheetBytes(_: Session, { file, cells }: { file: string; cells: readonly (readonly WrittenCell[])[] }) {
  return writeCells(file, cells, workbookFormatOf(file) && (await loadWorkbookLibrary()));
}

export const SOLVER_VIEWS = {
  equationsForm,
  optimizationForm,
  parameterFacts,
  parameterOffers,
  pathsOf,
  runPlan,
  sheetBytes,
  startingPaths,
};

export const SLOW_SOLVER_VIEWS = { residuals };
