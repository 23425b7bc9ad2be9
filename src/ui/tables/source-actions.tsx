import { KnurlError } from '../../errors/knurl-error.ts';
import type { TableSummary } from '../../worker/tables/table-views.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { askUser } from '../dialogs/prompts.ts';
import { download } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { pickSpreadsheet } from '../exchange/pick-spreadsheet.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { askToForce } from './sync-by-force.ts';
import { isWatched, refreshFromDisk, writeToDisk } from './watched-files.ts';

const ExportDialog = onDemand(() => import('../exchange/export-dialog.tsx'), 'ExportDialog');
const ImportTableDialog = onDemand(() => import('./import-table-dialog.tsx'), 'ImportTableDialog');

const readFile = async (name: string) => (await engine.run({ op: 'file.read', name })).result.data;

export async function chooseSource(table: TableSummary): Promise<void> {
  const file = await pickSpreadsheet();
  if (file) openDialog(<ImportTableDialog file={file} table={table} />);
}

export async function changeReading(table: TableSummary): Promise<void> {
  const name = table.source.file;
  openDialog(<ImportTableDialog file={{ name, bytes: await readFile(name) }} table={table} inWorkspace />);
}

/** Where the page cannot read the file again by itself, the user must choose it. */
export async function synchronise(table: TableSummary): Promise<void> {
  const { file, state } = table.source;
  if (!isWatched(file) && state !== 'changed') return chooseSource(table);
  await refreshFromDisk(file);
  await askToForce((force) => engine.run({ op: 'table.sync', target: table.path, force }));
}

/** Writes the table's edits into its source: the file on disk if it is watched, and otherwise a download. */
export async function saveSource({ path, source: { file, workbook, edited } }: TableSummary): Promise<void> {
  async function produce() {
    await engine.run({ op: 'table.writeSource', target: path });
    return readFile(file);
  }
  if (!isWatched(file) || !edited) return download(file, await produce());
  const text = `${file} is written anew. Its fonts, colours, borders and charts are not kept, and in .xls its formulas become values.`;
  const prompt = { title: 'Overwrite the workbook?', text, yes: 'Overwrite', no: 'Cancel', destructive: true };
  if (workbook && !(await askUser(prompt))) return;
  await writeToDisk(file, produce).catch((error: unknown) => {
    if (!(error instanceof DOMException)) throw error;
    throw new KnurlError('bad-file', `${file} cannot be written. Close it in other programs, or download it.`);
  });
}

export function exportTable({ id, name }: TableSummary): void {
  const description = 'The header and the rows as they stand here, without the rest of the source file.';
  openDialog(<ExportDialog title={`Export ${name}`} description={description} stem={name} what={{ table: id }} />);
}
