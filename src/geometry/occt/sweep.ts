/** Solids swept from a region of a sketch, with each face named after the curve that it grew from. */
import type { BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol } from 'replicad-opencascadejs';
import { History, type NamedShape, originOf } from '../naming/history.ts';
import { type Curve, isCircle, pointAlong } from '../profile/curve.ts';
import type { Region } from '../profile/regions.ts';
import type { Point3, SketchPlane } from '../recipe.ts';
import { normalOf, pointOn, times } from '../vector.ts';
import { gapBetween } from './properties.ts';
import type { Scope, Shape } from './scope.ts';

export interface Section {
  readonly feature: string;
  readonly plane: SketchPlane;
  readonly region: Region;
  /** The part of a face's name that follows the feature's id. */
  readonly roleOf: (curve: string) => string;
}

function edgeOf(scope: Scope, plane: SketchPlane, curve: Curve) {
  const { oc } = scope;
  const [from, to] = [scope.point(pointOn(plane, curve.from)), scope.point(pointOn(plane, curve.to))];
  if (!curve.round) return new oc.BRepBuilderAPI_MakeEdge(from, to);
  if (!isCircle(curve)) {
    // Three points put the arc's ends exactly on its neighbours'.
    const middle = scope.point(pointOn(plane, pointAlong(curve, 0.5)));
    return new oc.BRepBuilderAPI_MakeEdge(scope.own(scope.own(new oc.GC_MakeArcOfCircle(from, middle, to)).Value()));
  }
  const { center, radius, sweep } = curve.round;
  const normal = scope.direction(times(normalOf(plane), Math.sign(sweep)));
  const axes = scope.own(new oc.gp_Ax2(scope.point(pointOn(plane, center)), normal, scope.direction(plane.h)));
  return new oc.BRepBuilderAPI_MakeEdge(scope.own(new oc.gp_Circ(axes, radius)));
}

function faceOf(scope: Scope, { plane, region }: Section): { face: Shape; edges: Map<Curve, Shape> } {
  const edges = new Map<Curve, Shape>();
  const wireOf = (outline: readonly Curve[]) => {
    const wire = scope.own(new scope.oc.BRepBuilderAPI_MakeWire());
    for (const curve of outline) {
      wire.Add(scope.shape(scope.own(edgeOf(scope, plane, curve)).Edge()));
      edges.set(curve, scope.shape(wire.Edge()));
    }
    return scope.shape(wire.Wire());
  };
  const surface = scope.plane(plane.origin, normalOf(plane));
  const face = scope.own(new scope.oc.BRepBuilderAPI_MakeFace(surface, wireOf(region.outer), false));
  for (const opening of region.openings) face.Add(wireOf(opening));
  return { face: scope.shape(face.Face()), edges };
}

function sweep(
  scope: Scope,
  section: Section,
  start: (face: Shape) => BRepPrimAPI_MakePrism | BRepPrimAPI_MakeRevol,
): NamedShape {
  const { feature, plane, roleOf } = section;
  const { face, edges } = faceOf(scope, section);
  const maker = scope.own(start(face));
  const history = new History(scope, scope.shape(maker.Shape()));
  history.name([scope.shape(maker.FirstShape())], originOf(feature, 'start'));
  history.name([scope.shape(maker.LastShape())], originOf(feature, 'end'));
  const unreported = [...edges].filter(
    ([curve, edge]) => !history.name(scope.items(maker.Generated(edge)), originOf(feature, roleOf(curve.id))),
  );
  // A whole turn does not report its flat faces, but each still holds the line that swept it.
  for (const [curve] of unreported) {
    const middle = scope.vertex(pointOn(plane, pointAlong(curve, 0.5)));
    const holders = history.unnamed().filter((flat) => gapBetween(scope, middle, flat).distance < 1e-6);
    history.name(holders, originOf(feature, roleOf(curve.id)));
  }
  return history.finish(feature);
}

export function extrude(scope: Scope, section: Section, along: Point3): NamedShape {
  return sweep(scope, section, (face) => new scope.oc.BRepPrimAPI_MakePrism(face, scope.vector(along), false, true));
}

export function revolve(scope: Scope, section: Section, origin: Point3, axis: Point3, angle: number): NamedShape {
  return sweep(
    scope,
    section,
    (face) => new scope.oc.BRepPrimAPI_MakeRevol(face, scope.axis(origin, axis), angle, false),
  );
}
