import { drivenError } from '../../engine/graph.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { Document } from '../../model/document.ts';
import { Parameter } from '../../model/parameter.ts';
import { checkColumnUnit } from '../../sheets/cell-value.ts';
import { withArticle } from '../../units/number-type.ts';
import { cellTypeOf, valueIn } from './design-table.ts';
import type { Association, DesignTable } from './design-table.ts';
import { requireColumn, tableError, unitOf, withChosenUnit } from './table-data.ts';
import type { TableData } from './table-data.ts';

const SAMPLE_ROWS = 1000;

export function requireFittingUnit(data: TableData, { column, parameter }: Association): void {
  checkColumnUnit(column, unitOf(data.columns[requireColumn(data, column)]!), cellTypeOf(parameter));
}

/** One bad cell is its row's fault. A column without a single good one is the wrong column. */
function requireFittingCells(data: TableData, association: Association): void {
  let first: KnurlError | undefined;
  for (let row = 0; row < Math.min(data.rows.length, SAMPLE_ROWS); row++) {
    try {
      if (valueIn(data, row, association) !== undefined) return;
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      first ??= error;
    }
  }
  if (first) throw first;
}

/** Finds the parameter that a header names: by path, or a user's parameter by its name alone. */
function parameterFinder(document: Document): (header: string, ignoreCase: boolean) => Parameter | undefined {
  let byLowerCase: Map<string, Parameter[]> | undefined;
  const index = () => {
    const all = new Map<string, Parameter[]>();
    for (const node of document.subtree()) {
      if (!(node instanceof Parameter)) continue;
      for (const key of new Set([node.path, node.builtIn ? node.path : node.name].map((own) => own.toLowerCase()))) {
        if (all.has(key)) all.get(key)!.push(node);
        else all.set(key, [node]);
      }
    }
    return all;
  };
  return (header, ignoreCase) => {
    const path = header.replaceAll('`', '');
    const exact = ignoreCase ? undefined : document.find(path);
    if (exact instanceof Parameter) return exact;
    const alike = (byLowerCase ??= index()).get(path.toLowerCase()) ?? [];
    const matches = ignoreCase ? alike : alike.filter(({ name }) => name === path);
    return matches.length === 1 ? matches[0] : undefined;
  };
}

export interface Matches {
  readonly associations: readonly Association[];
  /** Why columns that name a parameter cannot drive it. */
  readonly warnings: readonly string[];
}

/** The associations that names suggest, besides those that exist. It changes nothing. */
export function matchByName(transaction: Transaction, data: TableData, existing: readonly Association[] = []): Matches {
  const find = parameterFinder(transaction.document);
  const matched = new Map(existing.map(({ column, parameter }) => [column, parameter]));
  const taken = new Set(matched.values());
  const associations: Association[] = [];
  const warnings: string[] = [];
  for (const ignoreCase of [false, true]) {
    for (const { name: column } of data.columns) {
      const parameter = matched.has(column) ? undefined : find(column, ignoreCase);
      if (!parameter || taken.has(parameter)) continue;
      matched.set(column, parameter);
      taken.add(parameter);
      try {
        transaction.requireUnlocked(parameter);
        if (parameter.driver?.active) throw drivenError(parameter, parameter.driver);
        requireFittingUnit(data, { column, parameter });
        associations.push({ column, parameter });
      } catch (error) {
        if (!(error instanceof KnurlError)) throw error;
        warnings.push(`Column ${quoted(column)} is not associated. ${error.message}`);
      }
    }
  }
  return { associations, warnings };
}

export function setColumnUnit(transaction: Transaction, table: DesignTable, name: string, unit: string | undefined) {
  const index = requireColumn(table.data, name);
  const data = withChosenUnit(table.data, index, unit);
  const association = table.associationOf(data.columns[index]!.name);
  if (association) {
    const { valueType, path } = association.parameter;
    if (unit !== undefined && !(valueType.kind === 'number' && valueType.magnitude)) {
      throw tableError('NotAMagnitude', `${path} is ${withArticle(valueType.name)}, which has no unit.`);
    }
    requireFittingUnit(data, association);
  }
  if (data !== table.data) table.setData(transaction, data);
}

export function associate(
  transaction: Transaction,
  table: DesignTable,
  wanted: Association,
  unit: string | undefined,
): void {
  const { parameter } = wanted;
  const column = table.data.columns[requireColumn(table.data, wanted.column)]!.name;
  const ofColumn = table.associationOf(column);
  if (ofColumn) {
    throw tableError('ColumnAlreadyAssociated', `Column ${quoted(column)} already drives ${ofColumn.parameter.path}.`);
  }
  const ofParameter = table.associations.find((own) => own.parameter === parameter);
  if (ofParameter) {
    const message = `${parameter.path} is already driven by column ${quoted(ofParameter.column)}.`;
    throw tableError('ParameterAlreadyAssociated', message);
  }
  const association = { column, parameter };
  table.setAssociations(transaction, [...table.associations, association]);
  if (unit !== undefined) setColumnUnit(transaction, table, column, unit);
  requireFittingUnit(table.data, association);
  requireFittingCells(table.data, association);
}

export function dissociate(transaction: Transaction, table: DesignTable, name: string): void {
  const column = table.data.columns[requireColumn(table.data, name)]!.name;
  const association = table.associationOf(column);
  if (!association) throw tableError('ParameterNotAssociated', `Column ${quoted(column)} drives no parameter.`);
  table.setAssociations(
    transaction,
    table.associations.filter((own) => own !== association),
  );
}
