import { writeMatrix } from '../../analysis/matrix-file.ts';
import type { Matrix } from '../../analysis/matrix.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { exportedByDefault, exportParameters } from '../../knowledge/exchange/export-parameters.ts';
import { exportTable } from '../../knowledge/table/write-source.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Orientation } from '../../sheets/table.ts';
import type { Session } from '../../workspace/session.ts';
import { nodesOf } from '../lookup.ts';
import { patiently } from './patiently.ts';
import { tableOf } from './table-views.ts';

export type Export =
  | { readonly table: string; readonly orientation?: Orientation }
  | { readonly matrix: Matrix }
  /** By their ids, or else the usual ones. */
  | { readonly parameters: true | readonly string[] };

function parametersFor(session: Session, wanted: true | readonly string[]): Parameter[] {
  if (wanted !== true) return nodesOf(session, wanted).filter((node) => node instanceof Parameter);
  return session.activeDocument ? exportedByDefault(session.activeDocument) : [];
}

/** The bytes of an export, which is for the user's disk and not for the workspace. */
export function exportedFile(session: Session, { name, what }: { name: string; what: Export }): Promise<Uint8Array> {
  return patiently(() => {
    if ('matrix' in what) return writeMatrix(name, what.matrix);
    const own = 'table' in what ? tableOf(session, what.table) : undefined;
    if (own && 'table' in what) return exportTable(own, name, what.orientation);
    const parameters = 'parameters' in what ? parametersFor(session, what.parameters) : [];
    if (parameters.length === 0) throw new KnurlError('bad-command', 'There is nothing to export.');
    return exportParameters(name, parameters, session.options);
  });
}
