import { REAL } from '../../units/number-type.ts';
import type { NumberType } from '../../units/number-type.ts';
import { numberIn } from '../run/values.ts';
import type { Observation } from './tracer.ts';

/** How far a comparison of numbers is from changing its answer. */
export interface Margin {
  /** In SI: positive on the side where an inequality holds. Of an equality, the left side less the right. */
  readonly value: number;
  readonly type: NumberType;
  /** The size of the limit, or failing that of the value, which makes margins of different units comparable. */
  readonly scale: number;
  /** The size of the largest term on either side, beside which the margin is small or not. */
  readonly size: number;
  /** Where the comparison starts in the script. */
  readonly offset: number;
  readonly equality: boolean;
  readonly held: boolean;
}

/** A fraction of the limit, and negative when the comparison fails. */
export const relativeMargin = ({ value, scale, equality }: Margin) => (equality ? -Math.abs(value) : value) / scale + 0;

export function leastMargin(margins: readonly Margin[]): Margin | undefined {
  return margins.toSorted((a, b) => Number(a.held) - Number(b.held) || relativeMargin(a) - relativeMargin(b))[0];
}

function largestTerm({ expression, value, operands }: Observation): number {
  const isSum = expression.kind === 'arithmetic' && (expression.operator === '+' || expression.operator === '-');
  return Math.max(Math.abs(numberIn(value)?.value ?? 0), ...(isSum ? operands.map(largestTerm) : []));
}

function comparisonMargin({ expression, value, operands }: Observation): Margin[] {
  const [left, right] = operands.map((operand) => numberIn(operand.value));
  if (expression.kind !== 'comparison' || expression.operator === '<>' || !left || !right) return [];
  const difference = expression.operator.startsWith('<') ? right.value - left.value : left.value - right.value;
  const held = value === true;
  const equality = expression.operator === '==';
  return [
    {
      // Comparisons forgive rounding noise, and a margin must not contradict them.
      value: (equality ? held : held === difference < 0) ? 0 : difference,
      type: [left.type, right.type].find(({ dimension }) => dimension !== REAL.dimension) ?? REAL,
      scale: Math.abs(right.value) || Math.abs(left.value) || 1,
      size: Math.max(...operands.map(largestTerm)),
      offset: expression.start,
      equality,
      held,
    },
  ];
}

/** The margins of the comparisons that must all hold for a condition to hold. Of alternatives, the best is taken. */
export function marginsOf(observation: Observation): Margin[] {
  const { expression, operands } = observation;
  if (expression.kind === 'comparison') return comparisonMargin(observation);
  if (expression.kind === 'conversion' || expression.kind === 'conditional') return marginsOf(operands.at(-1)!);
  if (expression.kind !== 'logic') return [];
  if (expression.operator === 'and') return operands.flatMap(marginsOf);
  if (expression.operator === '=>') return operands[1] ? marginsOf(operands[1]) : [];
  if (observation.value === true) return marginsOf(operands.at(-1)!);
  const alternatives = operands.map(marginsOf).filter((margins) => margins.some(({ held }) => !held));
  const shortfall = (margins: Margin[]) => relativeMargin(leastMargin(margins)!);
  return alternatives.sort((a, b) => shortfall(b) - shortfall(a))[0] ?? [];
}
