import type { Transaction } from '../../engine/transaction.ts';
import { analyse } from '../../language/analyse.ts';
import { Parameter } from '../../model/parameter.ts';
import { errorsAt } from '../../numeric/equations/judge.ts';
import { INTEGER } from '../../units/number-type.ts';
import { followingLengths, showDifference } from '../../units/show.ts';
import { showValue } from '../../units/value.ts';
import { Script } from '../script/script.ts';
import { EQUATIONS_FORM } from './equation-set.ts';
import { EquationSystem } from './equation-system.ts';

/** The parameters in some equations, and the residuals at their present values. */
export function inspectEquations(transaction: Transaction, body: string, precision: number) {
  const { host, document } = transaction;
  const script = Script.compile(host, document, EQUATIONS_FORM, body);
  const parameters = script.reads.filter((node) => node instanceof Parameter);
  const solvable = parameters.filter(({ valueType }) => valueType.kind === 'number' && valueType !== INTEGER);
  const system = new EquationSystem(
    transaction,
    document,
    analyse(body, EQUATIONS_FORM, host.scope(document)),
    solvable,
  );
  const display = followingLengths(host.options);
  try {
    const errors = errorsAt({ ...system, outOfTime: () => false }, system.start);
    const met = [
      ...errors.map((error) => error <= precision),
      ...system.inequalities(system.start).map(({ holds }) => holds),
    ];
    system.equations(system.start);
    const equations = [...system.equalities, ...system.bounds].flatMap(
      ({ text, line, type, holds, residual: { value } }, i) => {
        const residual = Number.isFinite(value) ? { value, text: showDifference(value, type, display) } : null;
        return line === undefined ? [] : [{ text, line, equality: !holds, met: met[i]!, residual }];
      },
    );
    return {
      equations: equations.sort((a, b) => a.line - b.line),
      parameters: parameters.map((parameter) => ({
        path: parameter.path,
        text: showValue(parameter.boxedValue, host.options),
        canBeUnknown: solvable.includes(parameter),
        drivenBy: parameter.driver?.path,
      })),
    };
  } finally {
    system.restore();
  }
}
