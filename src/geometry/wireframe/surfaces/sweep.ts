import type { CurveFigure } from '../../exact/figure.ts';
import { least } from '../../exact/wire.ts';
import { inMillimetres, MM_PER_METRE, refuse } from '../../inputs.ts';
import { vertexPoint } from '../../occt/properties.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Point3 } from '../../recipe.ts';
import { across, cross, dot, minus, norm, plus, squareTo, times, unit } from '../../vector.ts';
import { Chain } from '../curves/chain.ts';
import { singleChain } from '../curves/chains-of.ts';
import { evenly } from '../curves/interpolate.ts';
import { turnedBy } from '../curves/span.ts';
import type { Recipe } from '../recipes.ts';
import { MEETING, SURFACE_FIT } from '../tolerances.ts';
import { wireOf } from './edges.ts';
import { domainsOf } from './faces.ts';
import { chainsIn, type SurfaceContext } from './surface-context.ts';
import { turnedTo } from './swept.ts';

/** In radians. */
const MOST_TURN_OF_AN_EDGE = 3.5;

function helixAxis(curve: CurveFigure): Point3 | undefined {
  if (curve.kind !== 'curve') return undefined;
  const { recipe } = curve;
  if (recipe.kind === 'helix') return recipe.axis;
  const axis = recipe.kind === 'moved' || recipe.kind === 'portion' ? helixAxis(recipe.of[0]) : undefined;
  return axis && recipe.kind === 'moved' ? unit(turnedBy(recipe.similarity, axis)) : axis;
}

/** Refuses a profile that reaches beyond a centre of curvature of the guide, where the surface would turn inside out. */
function requireRoom(profile: Chain, guide: Chain, place: number, followsBend: boolean): void {
  const start = guide.at(place);
  const outline = evenly(0, profile.length, 48).map((at) => profile.at(at).point);
  const offsets = [...outline, ...profile.points].map((point) => minus(point, start.point));
  const ahead = guide.places.filter((at) => at > place);
  for (const places of [ahead, guide.places.filter((at) => at <= place).reverse()]) {
    const first = followsBend ? unit(start.bend) : squareTo(start.tangent);
    let side = first;
    for (const { tangent, bend } of places.map((at) => guide.at(at))) {
      side = followsBend ? unit(bend) : unit(across(side, tangent));
      const inward = plus(
        times(first, dot(bend, side)),
        times(cross(start.tangent, first), dot(bend, cross(tangent, side))),
      );
      if (offsets.some((offset) => dot(offset, inward) > 1 + 1e-6))
        refuse('The guide bends more tightly than the profile is wide, so the surface would fold.');
    }
  }
}

/**
 * The kernel's approximation can skip whole turns of one edge, so none turns far. It is told where the profile stands
 * by a vertex there.
 */
function spineOf(guide: Chain, place: number): Chain {
  const cuts = [0];
  let turned = 0;
  guide.places.slice(1, -1).forEach((at, i) => {
    turned += norm(guide.at((guide.places[i]! + at) / 2).bend) * (at - guide.places[i]!);
    if (turned < MOST_TURN_OF_AN_EDGE) return;
    turned = 0;
    if (Math.min(Math.abs(at - place), guide.length - at) > guide.length / guide.places.length) cuts.push(at);
  });
  const inside = place > MEETING && place < guide.length - MEETING;
  const all = [...cuts, ...(inside ? [place] : []), guide.length].sort((a, b) => a - b);
  return new Chain(all.slice(1).flatMap((to, i) => guide.between(all[i]!, to)));
}

function piped(scope: Scope, profile: Chain, guide: Chain, place: number, axis: Point3 | undefined): Shape {
  const spine = wireOf(scope, spineOf(guide, place));
  const start = inMillimetres(guide.at(place).point);
  const stand = least(scope.uses(spine, 'TopAbs_VERTEX'), (vertex) => norm(minus(vertexPoint(scope, vertex), start)));
  const pipe = scope.own(new scope.oc.BRepOffsetAPI_MakePipeShell(spine));
  if (axis) pipe.SetMode(scope.direction(axis));
  else pipe.SetMode(false);
  pipe.SetTransitionMode('BRepBuilderAPI_RightCorner');
  pipe.SetTolerance(SURFACE_FIT * MM_PER_METRE, SURFACE_FIT * MM_PER_METRE, 1e-2);
  pipe.SetMaxSegments(200);
  pipe.Add(wireOf(scope, profile), scope.shape(scope.oc.TopoDS.Vertex(stand)), false, false);
  pipe.Build();
  const sound = pipe.IsDone() && pipe.ErrorOnSurface() < MEETING * MM_PER_METRE;
  return sound ? scope.shape(pipe.Shape()) : refuse('The profile cannot follow this guide.');
}

/** The profile twists as little as it can, but keeps its bearing to the axis of a helix, as a thread does. */
export function sweep(context: SurfaceContext, { of }: Recipe<'sweep'>): Shape[] {
  const { scope } = context;
  const guide = singleChain(context.sheets, of[1], 'The guide');
  const axis = helixAxis(of[1]);
  return chainsIn(context, of[0]).flatMap((profile) => {
    const place = guide.nearest(profile.centre());
    const heading = guide.at(place).tangent;
    const { point, normal } = evenly(0, profile.length, 7)
      .slice(1, -1)
      .map((at) => ({ point: profile.at(at).point, normal: cross(profile.at(at).tangent, heading) }))
      .reduce((best, next) => (norm(next.normal) > norm(best.normal) ? next : best));
    if (norm(normal) < 1e-6) refuse('The profile runs along the guide, so it would sweep nothing.');
    requireRoom(profile, guide, place, axis !== undefined);
    return domainsOf(scope, turnedTo(scope, piped(scope, profile, guide, place, axis), point, normal));
  });
}
