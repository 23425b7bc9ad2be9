import type { EquationFields, EquationsForm } from '../../worker/solvers/equations.ts';
import { engine } from '../engine/engine.ts';
import { typedNumber } from '../widgets/typed-text.ts';

/** One undo step. Gives the path of a new set. An unknown that has left the equations is one no longer. */
export async function applyEquations({ existing }: EquationsForm, fields: EquationFields): Promise<string | undefined> {
  const { body } = fields;
  const [precision, maxSeconds] = [
    typedNumber('Precision', fields.precision),
    typedNumber('The time limit', fields.maxSeconds),
  ];
  const found = await engine.query('residuals', { body, precision });
  const chosen = await engine.query('pathsOf', { ids: fields.unknowns });
  const kept = chosen.filter(
    ({ id }) => !found || 'refusal' in found || found.parameters.some(({ node }) => node.id === id),
  );
  const start = Object.fromEntries(
    kept.flatMap(({ id, path }) => (fields.start[id]?.trim() ? [[path, fields.start[id]]] : [])),
  );
  const definition = { body, unknowns: kept.map(({ path }) => path), start, precision, maxSeconds };
  const name = fields.name.trim();
  if (!existing) return (await engine.run({ op: 'equations.create', name, ...definition })).result.path;
  const target = existing.path;
  const renaming = name === existing.name ? [] : [{ op: 'node.edit', target, name } as const];
  await engine.run([{ op: 'equations.edit', target, ...definition }, ...renaming]);
  return undefined;
}
