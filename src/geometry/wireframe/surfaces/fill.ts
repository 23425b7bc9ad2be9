import { inMillimetres, MM_PER_METRE, refuse, showLength } from '../../inputs.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Point3 } from '../../recipe.ts';
import { minus, norm } from '../../vector.ts';
import type { Chain } from '../curves/chain.ts';
import { commonNormal, flatRegions } from '../curves/flat-regions.ts';
import { evenly } from '../curves/interpolate.ts';
import { linked } from '../curves/linked.ts';
import type { Recipe } from '../recipes.ts';
import { FILL_FIT } from '../tolerances.ts';
import { wireOf } from './edges.ts';
import { domainsOf, edgesOf, facing } from './faces.ts';
import { ShapeProbe } from './shape-probe.ts';
import { chainsIn, type SurfaceContext } from './surface-context.ts';

export function flatFaces(scope: Scope, loops: readonly Chain[], normal: Point3): Shape[] {
  const plane = scope.plane(inMillimetres(loops[0]!.start), normal);
  return flatRegions(loops, normal).map(({ outer, openings }) => {
    const face = scope.own(new scope.oc.BRepBuilderAPI_MakeFace(plane, wireOf(scope, outer), false));
    for (const opening of openings) face.Add(wireOf(scope, opening));
    return scope.shape(face.Face());
  });
}

/** A thin plate that is bent to the boundary. A finer one is tried until its edge is close enough. */
function plate(scope: Scope, loop: Chain): Shape {
  const checks = evenly(0, loop.length, 97).map((place) => loop.at(place).point);
  let strays = Infinity;
  for (const [pointsPerEdge, segments] of [
    [15, 9],
    [40, 40],
  ]) {
    const maker = scope.own(
      new scope.oc.BRepOffsetAPI_MakeFilling(3, pointsPerEdge, 2, false, 1e-5, 1e-4, 0.01, 0.1, 8, segments),
    );
    for (const edge of edgesOf(scope, wireOf(scope, loop))) maker.Add(scope.edge(edge), 'GeomAbs_C0', true);
    maker.Build();
    if (!maker.IsDone()) continue;
    const face = scope.shape(maker.Shape());
    const probe = new ShapeProbe(scope, face);
    strays = Math.max(
      maker.G0Error() / MM_PER_METRE,
      ...checks.map((point) => norm(minus(probe.foot(point).point, point))),
    );
    if (strays < FILL_FIT) return face;
  }
  refuse(
    `No surface fits this boundary${strays < Infinity ? `: the best misses it by ${showLength(strays * MM_PER_METRE)}` : ''}.`,
  );
}

/** Its normal is right-handed about the boundary. */
export function fill(context: SurfaceContext, { of }: Recipe<'fill'>): Shape[] {
  const { scope } = context;
  const loops = linked(of.flatMap((curve) => chainsIn(context, curve)).flatMap(({ spans }) => spans));
  const open = loops.find(({ closed }) => !closed);
  if (open)
    refuse(
      `The boundary is not closed: its ends are ${showLength(norm(minus(open.start, open.end)) * MM_PER_METRE)} apart.`,
    );
  const normal = commonNormal(loops);
  if (normal) return domainsOf(scope, scope.compound(flatFaces(scope, loops, normal)));
  if (loops.length > 1) refuse('Several boundaries must lie in one plane.');
  return domainsOf(scope, plate(scope, loops[0]!)).map((shell) => facing(scope, shell, () => loops[0]!.areaVector()));
}
