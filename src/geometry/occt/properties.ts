/** Sizes of shapes, in millimetres. */
import type { GProp_GProps } from 'replicad-opencascadejs';
import { refuse } from '../inputs.ts';
import type { Point3 } from '../recipe.ts';
import { cross, minus, norm, squareTo } from '../vector.ts';
import type { Scope, Shape } from './scope.ts';

const RELATIVE_ERROR = 1e-10;

function integrate(scope: Scope, add: (properties: GProp_GProps) => unknown): GProp_GProps {
  const properties = scope.own(new scope.oc.GProp_GProps());
  add(properties);
  return properties;
}

export const volumeProperties = (scope: Scope, shape: Shape): GProp_GProps =>
  integrate(scope, (sum) => scope.oc.BRepGProp.VolumeProperties(shape, sum, RELATIVE_ERROR, false, false));

export const surfaceProperties = (scope: Scope, shape: Shape): GProp_GProps =>
  integrate(scope, (sum) => scope.oc.BRepGProp.SurfaceProperties(shape, sum, RELATIVE_ERROR, false));

export const curveProperties = (scope: Scope, shape: Shape): GProp_GProps =>
  integrate(scope, (sum) => scope.oc.BRepGProp.LinearProperties(shape, sum, true, false));

/** By a fixed rule: quick, and close enough to tell whether an operation went wrong. */
export const roughVolume = (scope: Scope, shape: Shape): number =>
  integrate(scope, (sum) => scope.oc.BRepGProp.VolumeProperties(shape, sum, false, false, false)).Mass();

export const vertexPoint = (scope: Scope, vertex: Shape): Point3 =>
  scope.xyz(scope.oc.BRep_Tool.Pnt(scope.shape(scope.oc.TopoDS.Vertex(vertex))));

/** A loose box is quicker, and may be larger than the shape. */
export function boundsOf(scope: Scope, shape: Shape, fit: 'tight' | 'loose'): { min: Point3; max: Point3 } {
  const box = scope.own(new scope.oc.Bnd_Box());
  if (fit === 'tight') scope.oc.BRepBndLib.AddOptimal(shape, box, false, false);
  else scope.oc.BRepBndLib.Add(shape, box, false);
  return { min: scope.xyz(box.CornerMin()), max: scope.xyz(box.CornerMax()) };
}

export function diagonalOf(scope: Scope, shape: Shape): number {
  const { min, max } = boundsOf(scope, shape, 'loose');
  return norm(minus(max, min));
}

export function extentOf(scope: Scope, shape: Shape, along: Point3): { min: number; max: number } {
  const across = squareTo(along);
  const turn = scope.own(new scope.oc.gp_Trsf());
  turn.SetValues(...along, 0, ...across, 0, ...cross(along, across), 0);
  const turned = scope.own(new scope.oc.BRepBuilderAPI_Transform(shape, turn, false, false));
  const { min, max } = boundsOf(scope, scope.shape(turned.Shape()), 'tight');
  return { min: min[0], max: max[0] };
}

export function gapBetween(scope: Scope, first: Shape, second: Shape): { distance: number; from: Point3; to: Point3 } {
  const extrema = scope.own(new scope.oc.BRepExtrema_DistShapeShape());
  extrema.LoadS1(first);
  extrema.LoadS2(second);
  if (!extrema.Perform() || extrema.NbSolution() === 0) refuse('The distance could not be measured.');
  return {
    distance: extrema.Value(),
    from: scope.xyz(extrema.PointOnShape1(1)),
    to: scope.xyz(extrema.PointOnShape2(1)),
  };
}

export function isValid(scope: Scope, shape: Shape): boolean {
  // Starting over on a lone vertex makes the analyser drop what it holds of the shape.
  const lone = scope.vertex([0, 0, 0]);
  return scope.own(new scope.oc.BRepCheck_Analyzer(shape, true), (owned) => owned.Init(lone, false)).IsValid();
}
