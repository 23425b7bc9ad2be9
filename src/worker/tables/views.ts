import { exportedFile } from './exported-file.ts';
import { parametersPreview, tablePreview } from './file-previews.ts';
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
