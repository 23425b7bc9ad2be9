import { z } from 'zod';
import { Optimization, problemFields, writeProblem } from '../../analysis/optimization/optimization.ts';
import type { ProblemFields } from '../../analysis/optimization/optimization.ts';
import { numberedName } from '../../model/names.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf, nodeOf } from '../lookup.ts';
import { summariseEdited } from '../summaries/node-summary.ts';
import type { RelationForm } from '../views/relation-form.ts';
import { columnOf, startingPaths } from './parameters.ts';
import type { Column } from './parameters.ts';

export type Setting = 'precision' | 'maxUpdates' | 'maxUpdatesWithoutImprovement' | 'maxMinutes' | 'seed';
export type FreeFields = Readonly<Record<'parameter' | 'min' | 'max', string>>;

/** As they are typed. */
export interface OptimizationFields
  extends
    Readonly<Pick<ProblemFields, 'goal' | 'algorithm' | 'checks'>>,
    Readonly<Record<'name' | 'objective' | 'value' | 'constraints' | Setting, string>> {
  readonly free: readonly FreeFields[];
}

export interface OptimizationForm extends Pick<RelationForm, 'existing'> {
  readonly fields: OptimizationFields;
}

/** What is needed to run an optimisation and to show its trials. */
export interface RunPlan extends Pick<ProblemFields, 'goal' | 'algorithm'> {
  readonly name: string;
  readonly path: string;
  readonly objective?: Column;
  readonly value?: number;
  readonly free: readonly Column[];
}

const NEW_PROBLEM = z.object(problemFields).parse({ goal: 'minimize', objective: '?', free: [] });

/** A new one starts from `target`, the node that was selected. */
export function optimizationForm(
  session: Session,
  args: { document: number; node?: string; target?: string },
): OptimizationForm | undefined {
  const document = documentOf(session, args.document);
  if (!document) return undefined;
  const node = args.node === undefined ? undefined : document.byId(args.node);
  const own = node instanceof Optimization ? node : undefined;
  const selected = startingPaths(session, { id: args.target });
  const problem: ReturnType<typeof writeProblem> = own
    ? writeProblem(own.setup)
    : { ...NEW_PROBLEM, objective: selected.result, free: selected.free ? [{ parameter: selected.free }] : [] };
  const text = (value: string | number | undefined) => String(value ?? '');
  return {
    existing: own && summariseEdited(session, own),
    fields: {
      name: own?.name ?? numberedName(document.relations, 'Optimization'),
      constraints: own?.script.source ?? '',
      goal: problem.goal,
      objective: text(problem.objective),
      value: text(problem.value),
      free: problem.free.map(({ parameter, min, max }) => ({ parameter, min: text(min), max: text(max) })),
      algorithm: problem.algorithm,
      checks: problem.checks,
      precision: text(problem.precision),
      maxUpdates: text(problem.maxUpdates),
      maxUpdatesWithoutImprovement: text(problem.maxUpdatesWithoutImprovement),
      maxMinutes: text(problem.maxMinutes),
      seed: text(problem.seed),
    },
  };
}

export function runPlan(session: Session, { id }: { id: string }): RunPlan | undefined {
  const node = nodeOf(session, id);
  if (!(node instanceof Optimization)) return undefined;
  const { goal, algorithm, objective, value, free } = node.setup;
  return {
    name: node.name,
    path: node.path,
    goal,
    algorithm,
    value,
    objective: objective && columnOf(session, objective),
    free: free.map(({ parameter }) => columnOf(session, parameter)),
  };
}
