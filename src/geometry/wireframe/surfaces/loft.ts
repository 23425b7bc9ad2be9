import { inMillimetres, MM_PER_METRE, refuse } from '../../inputs.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import { cross, minus } from '../../vector.ts';
import { Chain } from '../curves/chain.ts';
import { singleChain } from '../curves/chains-of.ts';
import { guidedNets, type Net } from '../curves/guided-loft.ts';
import { aligned, matched, requireLoftable } from '../curves/loft-sections.ts';
import type { Recipe } from '../recipes.ts';
import { CURVE_FIT } from '../tolerances.ts';
import { knotArrays, wireOf } from './edges.ts';
import { domainsOf, edgesOf, sewn } from './faces.ts';
import type { SurfaceContext } from './surface-context.ts';
import { turnedTo } from './swept.ts';

function netFace(scope: Scope, { uKnots, vKnots, poles }: Net): Shape {
  const { oc } = scope;
  const grid = scope.own(new oc.NCollection_Array2_gp_Pnt(1, poles.length, 1, poles[0]!.length));
  poles.forEach((row, i) => row.forEach((pole, j) => grid.SetValue(i + 1, j + 1, scope.point(inMillimetres(pole)))));
  const [u, v] = [knotArrays(scope, uKnots), knotArrays(scope, vKnots)];
  const surface = scope.own(
    new oc.Geom_BSplineSurface(grid, u.values, v.values, u.repeats, v.repeats, 3, 3, false, false),
  );
  return scope.shape(scope.own(new oc.BRepBuilderAPI_MakeFace(surface, 1e-7)).Face());
}

/** The wires must have equally many edges. Between two the surface is ruled. */
export function throughWires(scope: Scope, wires: readonly Shape[]): Shape {
  const maker = scope.own(new scope.oc.BRepOffsetAPI_ThruSections(false, wires.length === 2, CURVE_FIT * MM_PER_METRE));
  maker.CheckCompatibility(false);
  maker.SetMutableInput(false);
  for (const wire of wires) maker.AddWire(scope.shape(scope.oc.TopoDS.Wire(wire)));
  maker.Build();
  return maker.IsDone() ? scope.shape(maker.Shape()) : refuse('No surface can be passed through these sections.');
}

/** Its normal is the tangent of the first section × the way to the second. */
export function loft({ scope, sheets }: SurfaceContext, { of, forward }: Recipe<'loft'>): Shape[] {
  const sections = of.slice(0, forward.length).map((curve, i) => {
    const chain = singleChain(sheets, curve, `Section ${i + 1}`);
    return forward[i] ? chain : chain.reversed();
  });
  const guides = of.slice(forward.length).map((curve, j) => singleChain(sheets, curve, `Guide ${j + 1}`));
  requireLoftable(sections);
  if (guides.length > 0) {
    const nets = guidedNets(sections, guides);
    const [[corner, onward], [along]] = nets[0]!.poles as [Net['poles'][0], Net['poles'][0]];
    const { shells } = sewn(
      scope,
      nets.map((net) => netFace(scope, net)),
    );
    return domainsOf(
      scope,
      turnedTo(scope, scope.compound(shells), corner!, cross(minus(along!, corner!), minus(onward!, corner!))),
    );
  }
  const pieces = matched(aligned(sections));
  const wires = pieces.map((own) => wireOf(scope, new Chain(own.flatMap(({ spans }) => spans))));
  if (wires.some((wire) => edgesOf(scope, wire).length !== pieces[0]!.length))
    refuse('The sections cannot be matched.');
  const [first, second] = pieces.map(([piece]) => piece!.at(piece!.length / 2));
  const normal = cross(first!.tangent, minus(second!.point, first!.point));
  return domainsOf(scope, turnedTo(scope, throughWires(scope, wires), first!.point, normal));
}
