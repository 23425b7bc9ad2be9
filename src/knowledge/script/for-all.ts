import { nodesBelow } from '../../engine/watches.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { convertValue } from '../../language/run/values.ts';
import type { Node } from '../../model/node.ts';
import type { Value } from '../../units/value.ts';
import { parseFormalInputs } from './formal-inputs.ts';
import type { ScriptRun } from './script-run.ts';

/**
 * Calls `visit` for each combination of the document's objects that the variables of `forAll` can stand for, in tree
 * order. With no variables that is once.
 */
export function forEachCombination(
  run: ScriptRun,
  forAll: string,
  visit: (inputs: Value[], nodes: readonly Node[]) => void,
): void {
  const variables = parseFormalInputs(forAll, run.dictionary);
  const choices = variables.map(({ type }) => {
    run.watch(run.document, 'below', type.name);
    return nodesBelow(run.host, run.document, type.name);
  });
  enforceLimit(
    'combinations',
    choices.reduce((count, { length }) => count * length, 1),
  );
  const choose = (chosen: readonly Node[]): void => {
    const next = choices[chosen.length];
    if (next) return next.forEach((node) => choose([...chosen, node]));
    run.tick();
    visit(
      chosen.map((node, i) => convertValue(run, node, variables[i]!.type)),
      chosen,
    );
  };
  choose([]);
}
