import { z } from 'zod';
import { referenceAt } from '../../design/references.ts';
import { pathField } from '../../engine/command.ts';
import type { Wiring } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Callable } from '../../knowledge/script/callable.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Document } from '../../model/document.ts';
import { NONE } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { numberInput, readNumber } from '../../model/typed-value.ts';
import { withArticle } from '../../units/number-type.ts';
import type { NumberType } from '../../units/number-type.ts';
import { DEFAULT_DISPLAY } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { choiceOf } from './choice.ts';
import type { FreeParameter } from './choice.ts';

export const CONSTRAINTS_FORM: ScriptForm = {
  noun: 'a constraint',
  body: 'conditions',
  writes: false,
  mayBeEmpty: true,
};

export const problemFields = {
  goal: z.enum(['minimize', 'maximize', 'target']),
  objective: pathField,
  /** Of the goal `target`. */
  value: numberInput.optional(),
  free: z.array(z.strictObject({ parameter: pathField, min: numberInput.optional(), max: numberInput.optional() })),
  algorithm: z.enum(['gradient', 'annealing']).default('gradient'),
  /** Whether the checks that the free parameters affect are constraints too. */
  checks: z.boolean().default(true),
  /** How nearly equalities and the target must hold, as a fraction. */
  precision: z.number().min(1e-14).max(0.1).default(1e-8),
  maxUpdates: z.int().min(1).max(1_000_000).default(10_000),
  /** 0 for no limit. */
  maxUpdatesWithoutImprovement: z.int().min(0).default(0),
  maxMinutes: z.number().positive().default(5),
  seed: z.int().default(1),
};

export type ProblemFields = z.infer<z.ZodObject<typeof problemFields>>;

export interface Problem extends Omit<ProblemFields, 'objective' | 'value' | 'free'> {
  /** Absent once it has been deleted by force. */
  readonly objective: Parameter | undefined;
  readonly value: number | undefined;
  readonly free: readonly FreeParameter[];
}

export const parameterAt = (document: Document, path: string) => referenceAt(document, path, Parameter, 'a parameter');

export function numberTypeOf({ valueType, path }: Parameter): NumberType {
  if (valueType.kind === 'number') return valueType;
  throw new KnurlError('type', `${path} is ${withArticle(valueType.name)}, where a number is needed.`);
}

export function readFree(
  document: Document,
  { parameter: path, min, max }: ProblemFields['free'][number],
  display: DisplayOptions,
): FreeParameter {
  const parameter = parameterAt(document, path);
  const read = (bound?: number | string) =>
    bound === undefined ? undefined : readNumber(bound, numberTypeOf(parameter), display).value;
  return { parameter, min: read(min), max: read(max) };
}

type SavedFields = Omit<ProblemFields, 'objective'> & { objective?: string };

export function readProblem(document: Document, fields: SavedFields, display: DisplayOptions): Problem {
  const objective = fields.objective === undefined ? undefined : parameterAt(document, fields.objective);
  const type = objective && numberTypeOf(objective);
  const value = type && fields.value !== undefined ? readNumber(fields.value, type, display).value : undefined;
  return { ...fields, objective, value, free: fields.free.map((own) => readFree(document, own, display)) };
}

/** Refuses a problem that could never be run. */
export function requireRunnable({ goal, objective, value, free }: Problem): Parameter {
  if (!objective) throw new KnurlError('bad-command', 'The optimisation has no objective.');
  if (goal === 'target' && value === undefined)
    throw new KnurlError('bad-command', 'The goal "target" needs a "value".');
  if (free.length === 0) throw new KnurlError('bad-command', 'The optimisation needs at least one free parameter.');
  const twice = free.find(({ parameter }, i) => free.findIndex((other) => other.parameter === parameter) < i);
  if (twice)
    throw new KnurlError('duplicate-name', `${twice.parameter.path} is listed twice among the free parameters.`);
  free.forEach(choiceOf);
  return objective;
}

export function writeProblem({ objective, value, free, ...plain }: Problem): SavedFields {
  const text = (parameter: Parameter | undefined, number: number | undefined) =>
    number !== undefined && parameter?.valueType.kind === 'number' && parameter.valueType.magnitude
      ? parameter.exactText(number)
      : number;
  return {
    ...plain,
    objective: objective?.path,
    value: text(objective, value),
    free: free.map(({ parameter, min, max }) => ({
      parameter: parameter.path,
      min: text(parameter, min),
      max: text(parameter, max),
    })),
  };
}

function keeping(problem: Problem, isKept: (parameter: Parameter) => boolean): Problem {
  const objective = problem.objective && isKept(problem.objective) ? problem.objective : undefined;
  return { ...problem, objective, free: problem.free.filter(({ parameter }) => isKept(parameter)) };
}

/** A problem that is solved on request. Its script holds the constraints. */
export class Optimization extends Callable {
  /** Set as soon as it is known. */
  setup!: Problem;

  get kind(): string {
    return 'optimization';
  }

  get typeName(): string {
    return 'Optimization';
  }

  form(): ScriptForm {
    return CONSTRAINTS_FORM;
  }

  override wiring(): Wiring {
    const { objective, free } = this.setup;
    const named = [...this.script.nodes, ...(objective ? [objective] : []), ...free.map(({ parameter }) => parameter)];
    return { inputs: NONE, outputs: NONE, mentions: [...new Set(named)] };
  }

  override lose(transaction: Transaction): void {
    transaction.journal.set<Optimization, 'setup'>(
      this,
      'setup',
      keeping(this.setup, ({ attached }) => attached),
    );
    super.lose(transaction);
  }
}

export const optimizationKind = defineKind(
  'optimization',
  {
    problem: z.strictObject({ ...problemFields, objective: pathField.optional() }),
    constraints: z.string().default(''),
  },
  {
    create: (document, name, { constraints }) => new Optimization(document, name, constraints),
    resolve(optimization, { problem }, { host }) {
      optimization.setup = readProblem(optimization.document, problem, DEFAULT_DISPLAY);
      optimization.bindSaved(host);
    },
    save: ({ setup, script }) => ({
      problem: writeProblem(keeping(setup, ({ settings }) => !settings.volatile)),
      constraints: script.source,
    }),
  },
);
