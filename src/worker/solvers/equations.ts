import { inTrial } from '../../engine/trial.ts';
import { DEFAULT_SOLVER, EquationSet } from '../../knowledge/equations/equation-set.ts';
import { inspectEquations } from '../../knowledge/equations/inspect.ts';
import { numberedName } from '../../model/names.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf, nodesOf } from '../lookup.ts';
import { orRefusal } from '../refusal.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import { summariseEdited } from '../summaries/node-summary.ts';
import type { RelationForm } from '../views/relation-form.ts';

export interface EquationFields {
  readonly name: string;
  readonly body: string;
  /** Ids, sorted. */
  readonly unknowns: readonly string[];
  /** By id. They count for the next Apply only. */
  readonly start: Readonly<Record<string, string>>;
  readonly precision: string;
  readonly maxSeconds: string;
}

export interface EquationsForm extends Pick<RelationForm, 'existing'> {
  readonly fields: EquationFields;
}

export function equationsForm(session: Session, args: { document: number; node?: string }): EquationsForm | undefined {
  const document = documentOf(session, args.document);
  if (!document) return undefined;
  const node = args.node === undefined ? undefined : document.byId(args.node);
  const set = node instanceof EquationSet ? node : undefined;
  const { precision, maxSeconds } = set?.solver ?? DEFAULT_SOLVER;
  return {
    existing: set && summariseEdited(session, set),
    fields: {
      name: set?.name ?? numberedName(document.relations, 'Equations'),
      body: set?.script.source ?? '',
      unknowns: set?.unknowns.map(({ id }) => id).sort() ?? [],
      start: {},
      precision: String(precision),
      maxSeconds: String(maxSeconds),
    },
  };
}

/** The parameters of a draft, and its residuals at their present values. Nothing while it waits for the geometry. */
export function residuals(session: Session, { body, precision }: { body: string; precision: number | null }) {
  const { activeDocument: document } = session;
  if (!document) return undefined;
  return onceKernelIsLoaded(session, () =>
    orRefusal(() => {
      const found = inTrial(session, (trial) => inspectEquations(trial, body, precision ?? DEFAULT_SOLVER.precision));
      const parameters = found.parameters.map((own) => ({ ...own, node: referenceTo(document.find(own.path)!) }));
      return { equations: found.equations, parameters };
    }),
  );
}

export type Residuals = Exclude<ReturnType<typeof residuals>, { refusal: string } | undefined>;

export const pathsOf = (session: Session, { ids }: { ids: readonly string[] }) =>
  nodesOf(session, ids).map(referenceTo);
