import type { OptimizationFields, OptimizationForm, Setting } from '../../worker/solvers/optimization.ts';
import { engine } from '../engine/engine.ts';
import { typedNumber, typedPath, unlessBlank } from '../widgets/typed-text.ts';
import { SETTINGS } from './settings-view.tsx';

/** One undo step. Gives the path of a new optimisation. */
export async function applyOptimization(
  { existing }: OptimizationForm,
  fields: OptimizationFields,
): Promise<string | undefined> {
  const { goal, algorithm, checks, constraints } = fields;
  const settings = Object.entries(SETTINGS).map(([key, [label]]) => [key, typedNumber(label, fields[key as Setting])]);
  const problem = {
    ...(Object.fromEntries(settings) as Record<Setting, number>),
    goal,
    algorithm,
    checks,
    constraints,
    objective: typedPath('the objective', fields.objective),
    value: goal === 'target' ? typedPath('the value to reach', fields.value) : undefined,
    free: fields.free
      .filter(({ parameter, min, max }) => (parameter + min + max).trim() !== '')
      .map(({ parameter, min, max }) => ({
        parameter: typedPath('a parameter for each pair of bounds', parameter),
        min: unlessBlank(min),
        max: unlessBlank(max),
      })),
  };
  const name = fields.name.trim();
  if (!existing) return (await engine.run({ op: 'optimization.create', name, ...problem })).result.path;
  const target = existing.path;
  const renaming = name === existing.name ? [] : [{ op: 'node.edit', target, name } as const];
  await engine.run([{ op: 'optimization.edit', target, ...problem }, ...renaming]);
  return undefined;
}
