import { type CurveFigure, piecesOf } from '../../exact/figure.ts';
import { refuse } from '../../inputs.ts';
import { minus, norm, normalOf } from '../../vector.ts';
import type { CurveRecipe } from '../recipes.ts';
import type { SheetSource } from '../sheet.ts';
import { MEETING } from '../tolerances.ts';
import { helixSpan, pieceSpan, splineSpan } from './basic-curves.ts';
import { Chain } from './chain.ts';
import { linked } from './linked.ts';
import { geodesicSpan, planeProbe, projected, projectedOnPlane } from './on-surface.ts';
import { parallel } from './parallel.ts';
import { endOf, mappedSpan, type Span, startOf } from './span.ts';

const known = new WeakMap<CurveFigure, readonly Chain[]>();

/** A span that does not start where the one before it ends starts another chain. */
function inOrder(spans: readonly Span[]): Chain[] {
  const runs: Span[][] = [];
  for (const span of spans) {
    const run = runs.at(-1);
    if (run && norm(minus(endOf(run.at(-1)!), startOf(span))) < MEETING) run.push(span);
    else runs.push([span]);
  }
  return runs.map((run) => new Chain(run));
}

/** Places run through the chains one after another. */
function portion(chains: readonly Chain[], from: number, to: number): Chain[] {
  let gone = 0;
  const parts = chains.map((chain) => {
    const start = gone;
    gone += chain.length;
    const wraps = chains.length === 1 && chain.closed;
    const back = wraps ? Math.floor(from / chain.length) * chain.length : start;
    const [first, last] = [Math.max(from - back, 0), wraps ? to - back : Math.min(to - back, chain.length)];
    return last - first > MEETING ? chain.between(first, last) : [];
  });
  const kept = parts.filter((spans) => spans.length > 0).map((spans) => new Chain(spans));
  return kept.length > 0 ? kept : refuse('Nothing of the curve would be left.');
}

function build(sheets: SheetSource, recipe: CurveRecipe): readonly Chain[] {
  const chains = (curve: CurveFigure) => chainsOf(sheets, curve);
  switch (recipe.kind) {
    case 'spline':
      return [new Chain([splineSpan(recipe.through)])];
    case 'helix':
      return [new Chain([helixSpan(recipe)])];
    case 'element':
      return sheets().edge(recipe.steps, recipe.name);
    case 'section':
      return sheets().section(...recipe.of);
    case 'projection': {
      const [source, support] = [chains(recipe.of[0]), recipe.of[1]];
      if (support.kind === 'plane') return projectedOnPlane(source, support.plane);
      return sheets()
        .sheet(support)
        .probe((probe) => projected(source, probe));
    }
    case 'parallel': {
      const [source, support, { offsets }] = [chains(recipe.of[0]), recipe.of[1], recipe];
      if (support.kind === 'plane')
        return source.map((chain) => parallel(chain, planeProbe(support.plane), offsets, normalOf(support.plane)));
      return sheets()
        .sheet(support)
        .probe((probe) => source.map((chain) => parallel(chain, probe, offsets)));
    }
    case 'geodesic':
      return [
        new Chain([
          sheets()
            .sheet(recipe.of[0])
            .probe((probe) => geodesicSpan(recipe, probe)),
        ]),
      ];
    case 'portion':
      return portion(chains(recipe.of[0]), recipe.from, recipe.to);
    case 'join':
      return linked(recipe.of.flatMap(chains).flatMap(({ spans }) => spans));
    case 'domain':
      return [chains(recipe.of[0])[recipe.index] ?? refuse('The curve no longer has that many parts.')];
    case 'moved':
      return chains(recipe.of[0]).map(
        ({ spans }) => new Chain(spans.map((span) => mappedSpan(span, recipe.similarity))),
      );
  }
}

/** The connected parts of a curve. Only one that is made from a free surface needs the kernel. */
export function chainsOf(sheets: SheetSource, curve: CurveFigure): readonly Chain[] {
  const chains =
    known.get(curve) ??
    (curve.kind === 'curve' ? build(sheets, curve.recipe) : inOrder(piecesOf(curve).map(pieceSpan)));
  known.set(curve, chains);
  return chains;
}

export function singleChain(sheets: SheetSource, curve: CurveFigure, what: string): Chain {
  const chains = chainsOf(sheets, curve);
  return chains.length === 1
    ? chains[0]!
    : refuse(`${what} is in ${chains.length} separate parts; choose one with near.`);
}
