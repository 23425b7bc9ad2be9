import { withinTurn } from '../profile/curve.ts';
import type { EquationSystem, Outcome, Writer } from './equation-system.ts';
import { type CurveItem, headingOf, type Layout, lengthOf, valueAt, type Values } from './layout.ts';
import { angleOf, nearestAngle, type Rule } from './rule.ts';

/** In millimetres. Shrinking a curve to nothing meets almost any constraint on it, and is no solution. */
const COLLAPSED = 1e-4;
/** In radians. A curve that turns further in one stride may have jumped to another solution. */
const SUDDEN_TURN = 0.5;
const SHORTEST_STRIDE = 1e-3;
const MOST_STRIDES = 80;

function turnOf(curve: CurveItem, before: Values, after: Values): number {
  if (curve.kind === 'line') {
    const turn = headingOf(after, curve.ends) - headingOf(before, curve.ends);
    return turn - nearestAngle(turn, 0);
  }
  const { center, ends } = curve;
  if (!ends) return 0;
  const sweep = (values: Values) => withinTurn(angleOf(values, [center, ends[0]], [center, ends[1]]));
  return sweep(after) - sweep(before);
}

/** Finds the solution of a sketch's rules that its drawing leads to. */
export class SketchProblem {
  constructor(
    private readonly system: EquationSystem,
    readonly layout: Layout,
    readonly rules: readonly Rule[],
  ) {}

  without(rule: Rule): SketchProblem {
    const others = this.rules.filter((other) => other !== rule);
    return new SketchProblem(this.system, this.layout, others);
  }

  attempt(start: Values, progress = 1, wishes?: Writer): Outcome {
    const constraints = this.rules.map(
      (rule): Writer =>
        (equations) =>
          rule.write(equations, progress),
    );
    return this.system.solve({ start, innate: this.arcEnds, constraints, wishes });
  }

  /** One leap to a solution, if it is a sound one. */
  leap(start: Values, progress = 1): Values | undefined {
    const { solved, values } = this.attempt(start, progress);
    return solved && this.isSound(values) ? values : undefined;
  }

  /** The drawing, moved to meet the geometric constraints while each dimension stays as drawn. */
  settle(): Values | undefined {
    const { drawn } = this.layout;
    const turning = this.rules.map(
      (rule): Writer =>
        (e) =>
          rule.turn ? rule.turn(e) : rule.write(e, 0),
    );
    const turned = () => this.system.solve({ start: drawn, innate: this.arcEnds, constraints: turning }).values;
    return this.leap(drawn, 0) ?? this.leap(turned(), 0);
  }

  solve(): Values | undefined {
    const start = this.settle() ?? this.layout.drawn;
    const { values, arrived } = this.follow(start, (from, progress) => this.leap(from, progress));
    // Dimensions that repeat each other may agree only at the two ends of the way.
    return arrived ? values : (this.leap(values) ?? this.leap(start));
  }

  /** Goes from progress 0 towards 1, in strides short enough that the shape changes smoothly. */
  follow(start: Values, advance: (from: Values, progress: number) => Values | undefined) {
    let [values, progress, stride] = [start, 0, 1];
    for (let count = 0; count < MOST_STRIDES && progress < 1; count++) {
      const goal = Math.min(1, progress + stride);
      const next = advance(values, goal);
      const short = goal - progress < SHORTEST_STRIDE;
      // A free line may shrink through nothing and come out reversed, however short the stride.
      if (next && (short || this.isSmooth(values, next))) [values, progress, stride] = [next, goal, 2 * stride];
      else if (short) break;
      // Not a half, which would land exactly where round numbers make a line vanish.
      else stride = (goal - progress) * 0.37;
    }
    return { values, arrived: progress === 1 };
  }

  private isSound(values: Values): boolean {
    const hasSize = (curve: CurveItem) =>
      (!curve.ends || lengthOf(values, curve.ends) > COLLAPSED) &&
      (curve.kind === 'line' || valueAt(values, curve.radius) > COLLAPSED);
    return this.layout.curves.every(hasSize) && this.rules.every((rule) => rule.keepsSide?.(values) ?? true);
  }

  private isSmooth(before: Values, after: Values): boolean {
    return this.layout.curves.every((curve) => Math.abs(turnOf(curve, before, after)) < SUDDEN_TURN);
  }

  private readonly arcEnds: Writer = (equations) => {
    for (const curve of this.layout.curves) {
      if (curve.kind === 'round') curve.ends?.forEach((end) => equations.apart(curve.center, end, curve.radius));
    }
  };
}
