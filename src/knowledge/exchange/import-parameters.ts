import { connect } from '../../engine/graph.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { isValueType } from '../../language/types.ts';
import { ParameterSet } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { CellType } from '../../sheets/cell-value.ts';
import { readParameterFile } from '../../sheets/parameter-file.ts';
import type { ParameterFile, ParameterReadOptions, ReadParameterRow } from '../../sheets/parameter-file.ts';
import { naming } from '../../sheets/read-grid.ts';
import type { SheetFile } from '../../sheets/read-grid.ts';
import { libraryToRead } from '../../sheets/workbook-library.ts';
import { REAL } from '../../units/number-type.ts';
import { BOOLEAN, STRING } from '../../units/value.ts';
import type { ValueType } from '../../units/value.ts';
import { addFormula, Formula } from '../formula/formula.ts';
import { parameterHolder } from '../parameter/holder.ts';
import { requireConsistentBounds } from '../parameter/values.ts';
import { EXPRESSION_FORM } from '../script/forms.ts';
import { Script } from '../script/script.ts';
import { expressionOf, inDependencyOrder } from './typing-order.ts';

export interface ImportedRow {
  readonly row: ReadParameterRow;
  readonly parameter: Parameter;
  readonly change: 'created' | 'updated' | 'unchanged';
}

export function changesIn(rows: readonly ImportedRow[]): { created: string[]; updated: string[] } {
  const paths = (wanted: ImportedRow['change']) =>
    rows.filter(({ change }) => change === wanted).map(({ parameter }) => parameter.path);
  return { created: paths('created'), updated: paths('updated') };
}

const pathOf = (name: string) => name.replaceAll('`', '');
const valueTypeOf = (type: CellType) => (type === 'String' ? STRING : type === 'Boolean' ? BOOLEAN : type);

/** Rows for parameters that the document has are read as their types. May throw `Pending`. */
export function readParameters(document: Document, file: SheetFile, options: ParameterReadOptions): ParameterFile {
  const typeOf = (name: string) => {
    const type = document.find(pathOf(name))?.valueType;
    return type?.kind === 'number' ? type : type?.kind === 'string' || type?.kind === 'boolean' ? type.name : undefined;
  };
  return readParameterFile(file, { ...options, typeOf }, libraryToRead(file.bytes));
}

function inRow<T>({ line, name }: ReadParameterRow, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof KnurlError)) throw error;
    throw new KnurlError(error.code, `Row ${line} (${name}): ${error.message}`, { line, reason: error.reason });
  }
}

/** Makes the sets that its path names, too. */
function create(transaction: Transaction, row: ReadParameterRow, type: ValueType): Parameter {
  const { document, tree } = transaction;
  const names = pathOf(row.name).split('\\');
  let holder: Node | undefined;
  for (const name of names.slice(0, -1)) {
    holder =
      document.step(holder, name) ?? tree.insert(new ParameterSet(document, name), parameterHolder(holder ?? document));
  }
  const parameter = new Parameter(document, names.at(-1)!, type, row.value);
  parameter.unit = row.unit;
  return tree.insert(parameter, parameterHolder(holder ?? document));
}

function typeOfFormula({ host, document }: Transaction, row: ReadParameterRow): ValueType {
  if (row.formula === undefined) throw new KnurlError('type', 'It has neither a value nor a formula to give its type.');
  const { resultType } = Script.compile(host, document, EXPRESSION_FORM, expressionOf(row)).requireProgram();
  if (isValueType(resultType) && (resultType.kind !== 'number' || resultType.magnitude)) return resultType;
  if (resultType.kind === 'number') return resultType.name === 'Integer' ? resultType : REAL;
  throw new KnurlError('type', 'Its formula does not tell its type. Give it a value too.');
}

function applyValue(transaction: Transaction, parameter: Parameter, row: ReadParameterRow): void {
  const { value, unit, comment, formula } = row;
  const { tree, journal } = transaction;
  const values = row.values?.filter((own) => typeof own !== 'boolean');
  if (parameter.valueType.kind === 'list') throw new KnurlError('type', 'It is a List, which no row can hold.');
  if (comment !== undefined) tree.configure(parameter, { comment });
  if (values?.length && JSON.stringify(values) !== JSON.stringify(parameter.settings.values)) {
    transaction.requireUnlocked(parameter);
    tree.configure(parameter, { values: [...new Set(values)] });
    requireConsistentBounds(parameter, parameter.settings);
  }
  if (value === undefined || value === parameter.value) return;
  if (parameter.driver?.holdsOutputs) {
    const kept = `Row ${row.line}: ${parameter.path} is driven by ${parameter.driver.path}, and keeps its value.`;
    if (formula === undefined) transaction.say('warning', kept);
    return;
  }
  transaction.assign(parameter, value);
  if (unit) journal.set(parameter, 'unit', unit);
}

/** Creates or updates a parameter for each row, in whatever order the rows come. One bad row refuses them all. */
export function importParameters(transaction: Transaction, fileName: string, file: ParameterFile): ImportedRow[] {
  const { document, journal } = transaction;
  const rows = file.parameters;
  const parameters = new Map<ReadParameterRow, Parameter>();
  const changes = new Map<ReadParameterRow, ImportedRow['change']>();
  const tracked = (row: ReadParameterRow, work: () => void) => {
    const size = journal.size;
    inRow(row, work);
    if (journal.size > size && !changes.has(row)) changes.set(row, 'updated');
  };
  const add = (row: ReadParameterRow, type: () => ValueType) =>
    inRow(row, () => {
      parameters.set(row, create(transaction, row, type()));
      changes.set(row, 'created');
    });

  naming(fileName, () => {
    for (const row of rows) {
      const { type } = row;
      if (document.find(pathOf(row.name)))
        parameters.set(
          row,
          inRow(row, () => transaction.parameter(row.name)),
        );
      else if (type) add(row, () => valueTypeOf(type));
    }
    const untyped = rows.filter((row) => !parameters.has(row));
    const standIn = (trial: Transaction, row: ReadParameterRow) => inRow(row, () => create(trial, row, REAL));
    for (const row of inDependencyOrder(transaction, untyped, standIn)) add(row, () => typeOfFormula(transaction, row));
    for (const row of rows) tracked(row, () => applyValue(transaction, parameters.get(row)!, row));

    const withNewFormula = rows.filter((row) => {
      const { driver } = parameters.get(row)!;
      return row.formula !== undefined && !(driver instanceof Formula && driver.script.source.trim() === row.formula);
    });
    // The old formulas let go first, or `a = b` could not replace `b = a`.
    for (const row of withNewFormula) {
      const { driver } = parameters.get(row)!;
      if (driver instanceof Formula) connect(journal, driver, { inputs: NONE, found: undefined });
    }
    for (const row of withNewFormula) {
      const parameter = parameters.get(row)!;
      tracked(row, () => {
        if (!(parameter.driver instanceof Formula))
          addFormula(transaction, parameter, row.formula!, document.relations);
        else {
          transaction.requireUnlocked(parameter.driver);
          parameter.driver.redefine(transaction, row.formula);
        }
      });
    }
  });
  for (const warning of file.warnings) transaction.say('warning', `${fileName}: ${warning}`);
  return rows.map((row) => ({ row, parameter: parameters.get(row)!, change: changes.get(row) ?? 'unchanged' }));
}
