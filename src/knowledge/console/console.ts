import { z } from 'zod';
import { defineCommand } from '../../engine/command.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { analyse } from '../../language/analyse.ts';
import { escapeInString } from '../../language/check/embedded.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { ANY, isValueType, VOID } from '../../language/types.ts';
import type { Type } from '../../language/types.ts';
import { Node } from '../../model/node.ts';
import { typeOfUnit } from '../../units/number-type.ts';
import { Quantity } from '../../units/quantity.ts';
import { exactText } from '../../units/show.ts';
import { findUnit, siUnitOf } from '../../units/unit.ts';
import { boxed, isEntity } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { FigureValue } from '../datum/figure-value.ts';
import { DirectRun } from '../script/direct-run.ts';
import { evaluationOf } from '../script/evaluation.ts';
import { EXPRESSION_FORM, STATEMENTS_FORM } from '../script/forms.ts';
import type { ScriptRun } from '../script/script-run.ts';
import { Script } from '../script/script.ts';
import { geometryExpression } from './geometry-expression.ts';

const variableField = z.strictObject({ name: z.string(), type: z.string(), expression: z.string() });

/** A variable that one entry hands to the next. The caller keeps it, so the workspace holds no state of a console. */
export type ConsoleVariable = z.output<typeof variableField>;

const LONGEST_KEPT = 100_000;

/** A dimension that is no magnitude is named after its SI unit. */
function typeCalled(dictionary: Dictionary, name: string): Type {
  const unit = findUnit(name);
  return dictionary.findType(name) ?? (unit ? typeOfUnit(unit) : ANY);
}

export function consoleForm(
  dictionary: Dictionary,
  variables: readonly Omit<ConsoleVariable, 'expression'>[],
): ScriptForm {
  const inputs = variables.map(({ name, type }) => ({ name, type: typeCalled(dictionary, type) }));
  return { ...STATEMENTS_FORM, answers: true, inputs };
}

const boxedAs = (value: Value, type: Type) => (isValueType(type) ? boxed(value, type) : value);

/** An expression that gives exactly this boxed value. A pointer has none. */
export function expressionOf(value: Value): string | undefined {
  if (Array.isArray(value)) {
    const items = value.map(expressionOf);
    return items.includes(undefined) ? undefined : `List(${items.join(', ')})`;
  }
  if (value instanceof Quantity) return exactText(value.value, siUnitOf(value.type.dimension));
  if (value instanceof FigureValue) return geometryExpression(value.figure);
  if (isEntity(value)) return value instanceof Node ? `\`${value.path}\`` : undefined;
  return typeof value === 'string' ? `"${escapeInString(value)}"` : String(value);
}

/** A variable whose node has since been renamed or deleted is left out. */
function restore(run: ScriptRun, variables: readonly ConsoleVariable[]) {
  return variables.flatMap((variable) => {
    try {
      const form = { ...EXPRESSION_FORM, result: typeCalled(run.dictionary, variable.type) };
      return { ...variable, value: Script.compile(run.host, run.document, form, variable.expression).run(run) };
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      run.transaction.say('warning', `The variable ${variable.name} is forgotten. ${error.message}`);
      return [];
    }
  });
}

export const consoleCommands = [
  defineCommand(
    'console.run',
    { body: z.string(), variables: z.array(variableField).default([]) },
    ({ body, variables }, transaction) => {
      const { host, document } = transaction;
      const run = new DirectRun(transaction, document, true);
      const restored = restore(run, variables);
      const form = consoleForm(host.dictionary, restored);
      const script = Script.compile(host, document, form, body);
      let last: readonly Value[] = [];
      const inputs = restored.map(({ value }) => value);
      const value = run.runUnwired(script, inputs, (values) => (last = values));
      run.closeLists();

      const { visible } = analyse(body, form, host.scope(document)).context;
      const kept = [...visible.values()].flatMap(({ name, type, index }) => {
        const expression = expressionOf(boxedAs(last[index]!, type));
        if (expression !== undefined && expression.length <= LONGEST_KEPT) return { name, type: type.name, expression };
        transaction.say(
          'warning',
          `The variable ${name} is not kept: it is too large, or holds a pointer or complex geometry.`,
        );
        return [];
      });
      const { resultType } = script.requireProgram();
      const answer = resultType === VOID ? undefined : evaluationOf(run, boxedAs(value, resultType));
      return { answer, variables: kept, warnings: [...script.warnings, ...run.warnings] };
    },
    { label: () => 'Run script' },
  ),
] as const;
