import type { Document } from '../../model/document.ts';
import { Parameter } from '../../model/parameter.ts';
import { writeParameterFile } from '../../sheets/parameter-file.ts';
import type { ParameterRow } from '../../sheets/parameter-file.ts';
import { libraryToWrite } from '../../sheets/workbook-library.ts';
import { displayUnit } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { Formula } from '../formula/formula.ts';
import { cellTypeOf } from '../table/design-table.ts';

/** The user's parameters, and the others that a formula drives. */
export function exportedByDefault(document: Document): Parameter[] {
  return document
    .subtree({ intrinsics: true })
    .filter((node) => node instanceof Parameter)
    .filter(
      ({ valueType, builtIn, driver }) =>
        valueType.kind !== 'list' && valueType.kind !== 'geometry' && (!builtIn || driver instanceof Formula),
    );
}

function rowOf(parameter: Parameter, display: DisplayOptions): ParameterRow {
  const { path, value, settings, driver } = parameter;
  const type = cellTypeOf(parameter);
  return {
    name: path,
    type,
    value: value as ParameterRow['value'],
    values: settings.values,
    unit: typeof type !== 'string' && type.magnitude ? (parameter.unit ?? displayUnit(type, display)) : undefined,
    formula: driver instanceof Formula ? driver.script.source : undefined,
    comment: settings.comment,
  };
}

/** May throw `Pending`. */
export function exportParameters(file: string, parameters: readonly Parameter[], display: DisplayOptions): Uint8Array {
  const rows = parameters.map((parameter) => rowOf(parameter, display));
  return writeParameterFile(file, rows, libraryToWrite(file));
}
