import { z } from 'zod';
import type { Wiring } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { analyse } from '../../language/analyse.ts';
import type { Analysis } from '../../language/analyse.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { nodeAt } from '../../model/names.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { INTEGER, withArticle } from '../../units/number-type.ts';
import { ScriptRelation } from '../script/script-relation.ts';
import type { Script } from '../script/script.ts';
import { comparisonsOf, EquationSystem } from './equation-system.ts';
import { solutionOf } from './solution.ts';
import type { SolverOptions } from './solution.ts';

export const EQUATIONS_FORM: ScriptForm = { noun: 'a set of equations', body: 'conditions', writes: false };
export const DEFAULT_SOLVER: SolverOptions = { precision: 1e-10, maxSeconds: 10 };

export const solverFields = {
  precision: z.number().min(1e-15).max(0.1).optional(),
  maxSeconds: z.number().positive().max(3600).optional(),
};

export function asUnknowns(nodes: readonly Node[]): Parameter[] {
  return [...new Set(nodes)].map((node) => {
    if (node instanceof Parameter && node.valueType.kind === 'number' && node.valueType !== INTEGER) return node;
    const type = withArticle(node.valueType?.name ?? node.typeName);
    throw new KnurlError('type', `${node.path} is ${type}, and an unknown must be a Real or a quantity.`);
  });
}

/** Equations and inequalities that drive their unknowns. The unknowns' present values are where the search starts. */
export class EquationSet extends ScriptRelation {
  unknowns: readonly Parameter[] = NONE;
  solver = DEFAULT_SOLVER;
  private analysed: { script: Script; analysis: Analysis } | undefined;

  get kind(): string {
    return 'equations';
  }

  get typeName(): string {
    return 'SetOfEquations';
  }

  override get mayReadOutputs(): boolean {
    return true;
  }

  form(): ScriptForm {
    return EQUATIONS_FORM;
  }

  override bind(host: Host): this {
    comparisonsOf(super.bind(host).analysis(host));
    return this;
  }

  override redefine(transaction: Transaction, source?: string): void {
    super.redefine(transaction, source);
    comparisonsOf(this.analysis(transaction.host));
  }

  override wiring(): Wiring {
    return { ...super.wiring(), outputs: this.unknowns };
  }

  override describe(fingerprint: Fingerprint): void {
    super.describe(fingerprint.value([this.solver.precision, this.solver.maxSeconds]));
  }

  override lose(transaction: Transaction): void {
    transaction.journal.set<EquationSet, 'unknowns'>(
      this,
      'unknowns',
      this.unknowns.filter(({ attached }) => attached),
    );
    super.lose(transaction);
  }

  run(transaction: Transaction): 'ok' {
    const system = new EquationSystem(transaction, this.document, this.analysis(transaction.host), this.unknowns);
    solutionOf(system, this.solver).forEach((value, j) => transaction.drive(this.unknowns[j]!, value));
    return 'ok';
  }

  private analysis(host: Host): Analysis {
    const { script } = this;
    script.requireProgram();
    if (this.analysed?.script !== script)
      this.analysed = { script, analysis: analyse(script.source, EQUATIONS_FORM, host.scope(this.document)) };
    return this.analysed.analysis;
  }
}

export const equationsKind = defineKind(
  'equations',
  { body: z.string(), unknowns: z.array(z.string()), ...solverFields },
  {
    create: (document, name, { body }) => new EquationSet(document, name, body),
    resolve(set, { unknowns, precision = DEFAULT_SOLVER.precision, maxSeconds = DEFAULT_SOLVER.maxSeconds }, { host }) {
      set.unknowns = asUnknowns(unknowns.map((path) => nodeAt(set.document, path)));
      set.solver = { precision, maxSeconds };
      set.bindSaved(host);
    },
    save: ({ script, unknowns, solver }) => ({
      body: script.source,
      unknowns: unknowns.filter(({ settings }) => !settings.volatile).map(({ path }) => path),
      ...solver,
    }),
  },
);
