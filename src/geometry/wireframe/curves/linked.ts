import type { Point3 } from '../../recipe.ts';
import { minus, norm } from '../../vector.ts';
import { MEETING } from '../tolerances.ts';
import { Chain } from './chain.ts';
import { endOf, reversedSpan, type Span, startOf } from './span.ts';

/** Joins spans end to end, turning them round where need be. Each chain runs the way that its first span does. */
export function linked(spans: readonly Span[]): Chain[] {
  const left = spans.map((span) => ({ span, start: startOf(span), end: endOf(span) }));
  const meet = (a: Point3, b: Point3) => norm(minus(a, b)) < MEETING;
  const takeFrom = (point: Point3): Span | undefined => {
    const index = left.findIndex(({ start, end }) => meet(start, point) || meet(end, point));
    const [found] = index < 0 ? [] : left.splice(index, 1);
    return found && (meet(found.start, point) ? found.span : reversedSpan(found.span));
  };
  const chains: Chain[] = [];
  for (let first = left.shift(); first; first = left.shift()) {
    // A chain tells its spans apart by identity, so one that is given twice must be two.
    const run = [{ ...first.span }];
    while (!meet(startOf(run[0]!), endOf(run.at(-1)!))) {
      const next = takeFrom(endOf(run.at(-1)!));
      const previous = next ? undefined : takeFrom(startOf(run[0]!));
      if (next) run.push({ ...next });
      else if (previous) run.unshift(reversedSpan(previous));
      else break;
    }
    chains.push(new Chain(run));
  }
  return chains;
}
