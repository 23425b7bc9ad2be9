import { exportedFile, parametersPreview, tablePreview } from './file-queries.ts';
import { matrixSuggestions, pastedCells, table, tableRows, tables } from './table-views.ts';

export const TABLE_VIEWS = {
  exportedFile,
  matrixSuggestions,
  parametersPreview,
  pastedCells,
  table,
  tablePreview,
  tableRows,
  tables,
};
