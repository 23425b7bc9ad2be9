import { clamped } from '../vectors.ts';
import type { Variable } from './problem.ts';

export interface Probe {
  readonly x: number;
  /** How far the result is from the goal. */
  readonly miss: number;
}

/** Gives nothing where the function has no value. */
type Probing = (x: number) => Probe | undefined;

const closer = (a: Probe, b: Probe) => (Math.abs(b.miss) < Math.abs(a.miss) ? b : a);

/** Narrows a change of sign: by the secant, and by halving whenever that did not halve the gap. */
function narrow(probe: Probing, from: Probe, to: Probe, whole: boolean, goodEnough: number): Probe {
  let [a, b] = [from, to];
  for (let round = 0, halve = false; round < 200 && Math.abs(closer(a, b).miss) > goodEnough; round++) {
    const gap = b.x - a.x;
    const at = (part: number) => (whole ? Math.round(a.x + part * gap) : a.x + part * gap);
    const parts = [...(halve ? [] : [a.miss / (a.miss - b.miss)]), 0.5, 0.25, 0.75];
    let next: Probe | undefined;
    for (const x of parts.map(at)) if (x !== a.x && x !== b.x) next ??= probe(x);
    if (!next) break;
    if (next.miss * a.miss > 0) a = next;
    else b = next;
    halve = Math.abs(b.x - a.x) > 0.5 * Math.abs(gap);
  }
  return closer(a, b);
}

/** A golden-section search between two probes, for a goal that the function touches or only just crosses. */
function dip(probe: Probing, low: number, middle: Probe, high: number, goodEnough: number): Probe {
  let [a, best, b] = [low, middle, high];
  for (let round = 0; round < 80 && Math.abs(best.miss) > goodEnough; round++) {
    const x = best.x + 0.382 * (b - best.x > best.x - a ? b - best.x : a - best.x);
    const next = x === best.x ? undefined : probe(x);
    if (next && next.miss * best.miss < 0) return narrow(probe, best, next, false, goodEnough);
    if (next && closer(best, next) === next) [a, best, b] = x > best.x ? [best.x, next, b] : [a, next, best.x];
    else if (x > best.x) b = x;
    else a = x;
  }
  return best;
}

/**
 * Looks outward from the start, both ways in growing steps, for the nearest value that `isRoot`. Gives that, or else the
 * closest that it saw. It narrows a miss down to well within `tolerance`.
 */
export function findRoot(
  miss: (x: number) => number | undefined,
  { start, min, max, size, whole }: Variable,
  tolerance: number,
  isRoot: (probe: Probe) => boolean,
): Probe | undefined {
  const seen: Probe[] = [];
  const probe: Probing = (x) => {
    const value = miss(x);
    return value === undefined ? undefined : seen[seen.push({ x, miss: value }) - 1];
  };
  const first = probe(start);
  const sides = [1, -1].map((direction) => ({ direction, x: start, last: first, failures: 0 }));
  const reached = (found: Probe | undefined) => found !== undefined && isRoot(found);
  if (first && Math.abs(first.miss) <= tolerance) return first;
  for (let reach = whole ? 1 : size / 32; reach < 1e18 * size; reach *= reach < 64 * size ? 1.5 : 4) {
    const roots = sides.flatMap((side) => {
      const wanted = clamped(start + side.direction * (whole ? Math.round(reach) : reach), min, max);
      if (wanted === side.x || side.failures > 8) return [];
      const previous = side.last;
      side.x = wanted;
      let next = probe(wanted);
      // The last value before the function gives out may still be far from its edge, so close in on that.
      for (let edge = wanted, round = 0; !next && side.failures === 0 && side.last && !whole && round < 40; round++) {
        const inner = probe((side.last.x + edge) / 2);
        if (inner && inner.miss * side.last.miss <= 0) next = inner;
        else if (inner) side.last = inner;
        else edge = (side.last.x + edge) / 2;
      }
      side.failures = next || !previous ? 0 : side.failures + 1;
      const before = side.last;
      side.last = next ?? side.last;
      return next && before && next.miss * before.miss <= 0
        ? [narrow(probe, before, next, whole, tolerance / 1000)]
        : next
          ? [next]
          : [];
    });
    const [nearest] = roots.filter(reached).sort((a, b) => Math.abs(a.x - start) - Math.abs(b.x - start));
    if (nearest) return nearest;
  }
  if (seen.length === 0) return undefined;
  const best = seen.reduce(closer);
  const around = seen.map(({ x }) => x).sort((a, b) => a - b);
  const position = around.indexOf(best.x);
  return whole
    ? best
    : dip(probe, around[position - 1] ?? best.x, best, around[position + 1] ?? best.x, tolerance / 1000);
}
