import { positiveLength, showLength } from '../inputs.ts';
import { blend } from '../occt/blend.ts';
import type { Body } from '../occt/body.ts';
import type { Scope } from '../occt/scope.ts';
import type { FilletStep } from '../recipe.ts';

export function fillet(scope: Scope, body: Body, step: FilletStep): Body {
  const radius = positiveLength(step.radius, 'radius');
  const maker = scope.own(new scope.oc.BRepFilletAPI_MakeFillet(body.shape, 'ChFi3d_Rational'), (owned) =>
    owned.Reset(),
  );
  return blend(scope, body, {
    feature: step.id,
    role: 'fillet',
    edges: step.edges,
    faces: step.faces,
    maker,
    add: (piece) => maker.Add(radius, piece),
    complaint: `A radius of ${showLength(radius)} does not fit on the faces beside the edge; try a smaller one.`,
  });
}
