import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Check } from '../../knowledge/check/check.ts';
import type { Script } from '../../knowledge/script/script.ts';
import { analyse } from '../../language/analyse.ts';
import type { Analysis } from '../../language/analyse.ts';
import type { Constraint } from '../../numeric/search/problem.ts';
import { verdictsOf } from '../checks/verdicts.ts';
import type { ConditionVerdict } from '../checks/verdicts.ts';
import type { Optimization } from './optimization.ts';

interface UnmetCondition {
  text(): string;
  /** If only equalities keep it from holding, their keys: they may still be as near 0 as can be asked. */
  readonly equalities?: readonly string[];
}

export interface Assessment {
  readonly constraints: Map<string, Constraint>;
  readonly unmet: UnmetCondition[];
}

/** Turns an optimisation's constraints, and some checks, into numbers that a search can follow. */
export class Constraints {
  private readonly analyses = new WeakMap<Script, Analysis>();

  /** `sizes` keeps the size that each comparison first had, so that its scale stays the same from trial to trial. */
  constructor(
    private readonly host: Host,
    private readonly optimization: Optimization,
    private readonly checks: () => readonly Check[],
    private readonly precision: number,
    private readonly sizes: Map<string, number>,
  ) {}

  /** Inside a trial. Throws if one cannot be worked out. */
  assess(): Assessment {
    const { optimization } = this;
    const assessment: Assessment = { constraints: new Map(), unmet: [] };
    for (const owner of [...(optimization.script.source.trim() === '' ? [] : [optimization]), ...this.checks()]) {
      const check = owner === optimization ? undefined : (owner as Check);
      if (check?.status === 'inactive') continue;
      owner.script.requireProgram();
      if (check?.troubled || owner.script.reads.some(({ driver }) => driver?.troubled)) {
        throw new KnurlError('runtime', `${owner.path} could not be worked out.`);
      }
      for (const { objects, conditions } of verdictsOf(
        this.host,
        owner.document,
        this.analysisOf(owner),
        check?.forAll,
      )) {
        const subject = [check?.name ?? [], ...objects.map(({ name }) => name)].flat().join(', ');
        const passes = new Map<number, number>();
        for (const condition of conditions) {
          const pass = (passes.get(condition.offset) ?? 0) + 1;
          passes.set(condition.offset, pass);
          const key = [owner.id, ...objects.map(({ id }) => id), condition.offset, pass].join(' ');
          this.add(assessment, key, condition, () => (subject ? `${subject}: ` : '') + condition.text());
        }
      }
    }
    return assessment;
  }

  private analysisOf(owner: Optimization | Check): Analysis {
    const { host, analyses } = this;
    const { script, document } = owner;
    if (!analyses.has(script))
      analyses.set(script, analyse(script.source, owner.form(host.dictionary), host.scope(document)));
    return analyses.get(script)!;
  }

  private add(
    { constraints, unmet }: Assessment,
    key: string,
    { held, margins }: ConditionVerdict,
    text: () => string,
  ) {
    const equalities: string[] = [];
    let breaksInequality = false;
    for (const { value, size, equality, offset, held: own } of margins) {
      const marginKey = `${key} ${offset}`;
      if (!this.sizes.has(marginKey)) this.sizes.set(marginKey, size || 1);
      const first = this.sizes.get(marginKey)!;
      constraints.set(marginKey, { value: value / first, equality });
      breaksInequality ||= !own && !equality;
      if (!own && equality && !(Math.abs(value) <= this.precision * size)) equalities.push(marginKey);
    }
    // It fails for a reason that has no size, such as a string that differs.
    const failsOutright = !held && margins.every((margin) => margin.held);
    if (failsOutright) constraints.set(key, { value: -1, equality: false });
    if (failsOutright || breaksInequality) unmet.push({ text });
    else if (equalities.length > 0) unmet.push({ text, equalities });
  }
}
