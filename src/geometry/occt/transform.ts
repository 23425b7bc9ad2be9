/** Here a pose's origin is in millimetres. */
import type { Pose } from '../pose.ts';
import type { Scope, Shape } from './scope.ts';

function motionOf(scope: Scope, { x, y, z, origin }: Pose) {
  const motion = scope.own(new scope.oc.gp_Trsf());
  motion.SetValues(x[0], y[0], z[0], origin[0], x[1], y[1], z[1], origin[1], x[2], y[2], z[2], origin[2]);
  return motion;
}

/** The same geometry in another place. */
export function placedShape(scope: Scope, shape: Shape, pose: Pose): Shape {
  const motion = motionOf(scope, pose);
  // The terms give a scale that is 1 only to rounding, and any other would have the geometry copied.
  motion.SetScaleFactor(1);
  return scope.shape(scope.own(new scope.oc.BRepBuilderAPI_Transform(shape, motion, false, false)).Shape());
}

/** Geometry of its own. The axes may also scale or reflect it. */
export function copiedShape(scope: Scope, shape: Shape, pose: Pose): Shape {
  return scope.shape(
    scope.own(new scope.oc.BRepBuilderAPI_Transform(shape, motionOf(scope, pose), true, false)).Shape(),
  );
}
