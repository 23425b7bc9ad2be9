import type { Point3 } from '../recipe.ts';
import { unit } from '../vector.ts';
import type { Scope, Shape } from './scope.ts';

export interface FlatFace {
  readonly point: Point3;
  /** Away from the material. */
  readonly normal: Point3;
}

export const surfaceOf = (scope: Scope, face: Shape) =>
  scope.own(new scope.oc.BRepAdaptor_Surface(scope.face(face), true));

/** The point and outward normal at fractions of the face's parameter ranges. */
export function sampleFace(scope: Scope, face: Shape, u: number, v: number): FlatFace {
  const surface = scope.own(new scope.oc.BRepGProp_Face(scope.face(face), false));
  const { U1, U2, V1, V2 } = surface.Bounds(0, 0, 0, 0);
  const [point, normal] = [new scope.oc.gp_Pnt(), new scope.oc.gp_Vec()];
  surface.Normal(U1 + u * (U2 - U1), V1 + v * (V2 - V1), point, normal);
  return { point: scope.xyz(point), normal: unit(scope.xyz(normal)) };
}

export function flatFace(scope: Scope, face: Shape): FlatFace | undefined {
  return surfaceOf(scope, face).GetType() === 'GeomAbs_Plane' ? sampleFace(scope, face, 0.5, 0.5) : undefined;
}
