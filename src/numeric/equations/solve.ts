import { seededRandom } from '../random.ts';
import { along, dot, largest } from '../vectors.ts';
import type { Vector } from '../vectors.ts';
import { descend } from './dogleg.ts';
import type { Descent } from './dogleg.ts';
import { dependenceAt, distanceBetween, errorsAt, isAsymptote, redundantAt } from './judge.ts';
import { hasValues } from './system.ts';
import type { System } from './system.ts';

/** The numbers are positions among the equations, or for `excluded` among the inequalities. */
export type Solution =
  | { readonly outcome: 'solved'; readonly x: Vector }
  | {
      readonly outcome: 'redundant' | 'contradictory' | 'excluded' | 'undefined' | 'unsolved' | 'asymptotic';
      readonly atFault: readonly number[];
    };

const RESTARTS = 80;
/** Beyond this many unknowns, the first root that a cautious descent reaches is taken as the nearest. */
const FEW_UNKNOWNS = 8;
const CAUTIOUS: Descent = { radius: 0.25, weighting: 'once' };
const BOLD: Descent = { radius: 100, weighting: 'always' };

/** Mirrors a point in each inequality that it breaks. */
function intoBounds(system: System, start: Vector): Vector {
  let x = start;
  for (let round = 0; round < 20; round++) {
    const broken = system.inequalities(x).filter(({ holds, value }) => !holds && Number.isFinite(value));
    if (broken.length === 0) break;
    for (const { value, gradient } of broken) {
      const direction = gradient.map((slope, j) => slope * system.sizes[j]! ** 2);
      const squared = dot(gradient, direction);
      if (squared > 0) x = along(x, direction, (-1.5 * value) / squared + 0.01 / Math.sqrt(squared));
    }
  }
  return x;
}

class Search {
  root: Vector | undefined;
  /** A root that an inequality rules out. */
  excluded: Vector | undefined;
  /** A point where the equations hold only because some unknowns have run off. */
  runaway: Vector | undefined;
  /** The end of the descent that came closest to a root. */
  closest: { x: Vector; errors: Vector } | undefined;
  private readonly random = seededRandom(1);

  constructor(
    private readonly system: System,
    private readonly precision: number,
  ) {}

  run(): void {
    const { system } = this;
    const { start } = system;
    this.tryFrom(start, CAUTIOUS);
    if (!this.root) this.tryFrom(intoBounds(system, this.excluded ?? start), BOLD);
    for (let restart = 0; restart < RESTARTS && !this.root && !system.outOfTime(); restart++) {
      // From a tenth of the unknowns' sizes out to a thousand times, and around again.
      const spread = 10 ** ((restart % 40) / 10 - 1);
      this.tryFrom(intoBounds(system, this.scattered(spread, restart % 3 === 0)), restart % 2 ? BOLD : CAUTIOUS);
    }
    this.lookForNearer();
  }

  private scattered(spread: number, upward = false): Vector {
    const { start, sizes } = this.system;
    return start.map((value, j) => value + spread * sizes[j]! * (upward ? this.random() : 2 * this.random() - 1));
  }

  private distance(x: Vector): number {
    return distanceBetween(this.system, x, this.system.start);
  }

  private lookForNearer(): void {
    const { start } = this.system;
    for (let i = 0; i < 8 && this.root && start.length <= FEW_UNKNOWNS && this.distance(this.root) > 1e-3; i++) {
      const opposite = along(start, along(this.root, start, -1), -1 / (i + 1));
      const from = i < 2 ? opposite : this.scattered(this.distance(this.root) / Math.sqrt(start.length));
      this.tryFrom(from, { radius: Math.min(0.25, this.distance(this.root) / 4), weighting: 'once' });
    }
  }

  private tryFrom(start: Vector, descent: Descent): void {
    const { system } = this;
    const x = descend(system, start, descent);
    const errors = errorsAt(system, x);
    if (largest(errors) > this.precision) {
      if (!this.closest || largest(errors) < 0.9 * largest(this.closest.errors)) this.closest = { x, errors };
    } else if (isAsymptote(system, x, this.precision, x.length <= FEW_UNKNOWNS)) {
      this.runaway ??= x;
    } else if (system.inequalities(x).some(({ holds }) => !holds)) {
      this.excluded ??= x;
    } else if (!this.root || this.distance(x) < 0.999 * this.distance(this.root)) {
      this.root = x;
    }
  }
}

const positionsWhere = <T>(items: readonly T[], test: (item: T) => boolean) =>
  [...items.keys()].filter((i) => test(items[i]!));

/** A point a little way off, where equations are unlikely to depend on each other by chance. */
const pointBeside = ({ sizes }: System, x: Vector) => x.map((value, j) => value + (0.37 * sizes[j]!) / (j + 1));

function dependentEquationsAt(system: System, x: Vector): number[] {
  return (hasValues(system.equations(x)) && dependenceAt(system, x)?.equations) || [];
}

/** The root nearest to the start that meets the inequalities. `precision` bounds each residual beside its terms. */
export function solveSystem(system: System, precision: number): Solution {
  const search = new Search(system, precision);
  search.run();
  const { root, excluded, runaway, closest } = search;
  // These last looks must not be cut short, or a family of roots would pass as one.
  const unhurried = { ...system, outOfTime: () => false };
  const found = root ?? excluded;
  const redundant = found && redundantAt(unhurried, found, precision);
  // Far enough out, a residual underflows to 0 and is flat there. That is no root.
  const isFlat = found && redundant?.every((i) => largest(system.equations(found)[i]!.gradient) === 0);
  if (redundant)
    return {
      outcome: isFlat && largest(errorsAt(system, system.start)) > precision ? 'unsolved' : 'redundant',
      atFault: redundant,
    };
  if (root) return { outcome: 'solved', x: root };
  if (excluded)
    return { outcome: 'excluded', atFault: positionsWhere(system.inequalities(excluded), ({ holds }) => !holds) };
  if (runaway) {
    const ordinary = pointBeside(system, system.start);
    const alike = dependentEquationsAt(system, ordinary);
    if (alike.length > 1) return { outcome: 'redundant', atFault: alike };
    const involvesGrown = ({ gradient }: { gradient: Vector }) =>
      gradient.some((slope, j) => slope !== 0 && Math.abs(runaway[j]!) > system.sizes[j]!);
    const involved = positionsWhere(system.equations(ordinary), involvesGrown);
    return { outcome: 'asymptotic', atFault: involved.length > 0 ? involved : [...runaway.keys()] };
  }
  const { x, errors } = closest!;
  const valueless = positionsWhere(system.equations(x), ({ value }) => !Number.isFinite(value));
  if (valueless.length > 0) return { outcome: 'undefined', atFault: valueless };
  // Equations that depend on each other everywhere, and not only where the descent stuck, can never all hold.
  const contradictory = dependentEquationsAt(system, pointBeside(system, x));
  if (contradictory.length > 1) return { outcome: 'contradictory', atFault: contradictory };
  return {
    outcome: 'unsolved',
    atFault: positionsWhere(errors, (error) => error > Math.max(precision, 1e-3 * Math.min(1, largest(errors)))),
  };
}
