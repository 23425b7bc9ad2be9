import { Shape } from '../../design/shape.ts';
import { conditionOf, driverOf } from '../../engine/computation.ts';
import type { Computation } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Check } from '../../knowledge/check/check.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { Rule } from '../../knowledge/rule/rule.ts';
import { DesignTable } from '../../knowledge/table/design-table.ts';
import { analyse } from '../../language/analyse.ts';
import { annotate } from '../../language/trace/annotate.ts';
import type { Observation } from '../../language/trace/tracer.ts';
import type { Status } from '../../model/dependent.ts';
import { pathFrom } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { cellText } from '../../sheets/cell-value.ts';
import { showValue } from '../../units/value.ts';
import { analyseCheck } from '../checks/check-analysis.ts';
import { whyTroubled } from '../problems.ts';
import { watchScript } from '../watch-script.ts';
import { inputsOf } from '../reach.ts';
import { rulePath } from './rule-path.ts';
import type { RulePath } from './rule-path.ts';

/** One link of the chain: a parameter or a shape, and what makes it so. */
export interface Reason extends RulePath {
  readonly path: string;
  /** Of a parameter. */
  readonly value?: string;
  readonly status: Status;
  /** Absent for a free parameter, and for a shape. */
  readonly relation?: { readonly path: string; readonly type: string };
  readonly inputs: readonly string[];
}

function formulaLine(host: Host, formula: Formula): RulePath {
  const analysis = analyse(formula.script.source, formula.form(), host.scope(formula.document));
  const seen: Observation[] = [];
  watchScript(
    host,
    formula.document,
    analysis,
    { observed: (observation) => void seen.push(observation) },
    (_, perform) => perform(),
  );
  return { lines: [{ line: 1, text: annotate(analysis, analysis.result!, seen, host.options) }] };
}

function tableNote(table: DesignTable, parameter: Parameter): string {
  const { chosen, associations, data } = table;
  const column = associations.find((own) => own.parameter === parameter)?.column;
  const row = data.rows[chosen - 1];
  if (!row) return 'No configuration is chosen, so it keeps an earlier value.';
  return `From the column ${column ?? ''} of configuration ${chosen} (${cellText(row[0]!)}).`;
}

function workingOf(host: Host, driver: Computation, node: Node): RulePath {
  if (driver.troubled) return { lines: [], note: `This value is out of date. ${whyTroubled(driver)}` };
  if (!(node instanceof Parameter)) return { lines: [] };
  try {
    if (driver instanceof Formula) return formulaLine(host, driver);
    if (driver instanceof Rule) return rulePath(host, driver, node);
    if (driver instanceof Check)
      return {
        lines: analyseCheck(host, driver)
          .items.flatMap(({ conditions }) => conditions)
          .slice(0, 20),
      };
    return { lines: [], note: driver instanceof DesignTable ? tableNote(driver, node) : undefined };
  } catch (error) {
    if (error instanceof KnurlError) return { lines: [], note: error.message };
    throw error;
  }
}

/** The chain behind a node, nearest first. `complete` is false if it goes on beyond `most` links. */
export function why(host: Host, target: Node, most: number): { reasons: Reason[]; complete: boolean } {
  const reached = new Set([
    target instanceof Check ? target.result : target instanceof Formula ? target.target : target,
  ]);
  const reasons: Reason[] = [];
  const pathOf = (node: Node) => pathFrom(target.document, node);
  for (const node of reached) {
    if (reasons.length === most) break;
    const driver = driverOf(node);
    const inputs = (driver ? inputsOf(driver) : []).filter(
      (input) => input.driver !== driver && (input.driver ?? input instanceof Parameter),
    );
    for (const input of inputs) reached.add(input);
    reasons.push({
      path: pathOf(node),
      ...(node instanceof Parameter && { value: showValue(node.boxedValue, host.options) }),
      status: node instanceof Shape ? node.status : conditionOf(node, host).status,
      ...(driver && driver !== node && { relation: { path: pathOf(driver), type: driver.typeName } }),
      ...(driver ? workingOf(host, driver, node) : { lines: [] }),
      inputs: inputs.map(pathOf),
    });
  }
  return { reasons, complete: reasons.length === reached.size };
}
