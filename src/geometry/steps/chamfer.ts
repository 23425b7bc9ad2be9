import { angleBetween, positiveLength, refuse, showLength } from '../inputs.ts';
import { blend } from '../occt/blend.ts';
import type { Body } from '../occt/body.ts';
import type { Scope } from '../occt/scope.ts';
import type { ChamferStep } from '../recipe.ts';

export function chamfer(scope: Scope, body: Body, { id, edges, slope, reversed = false, ...step }: ChamferStep): Body {
  const length = positiveLength(step.length, 'length');
  const maker = scope.own(new scope.oc.BRepFilletAPI_MakeChamfer(body.shape), (owned) => owned.Reset());
  const complaint = `A chamfer of ${showLength(length)} does not fit on the faces beside the edge; try a smaller one.`;
  return blend(scope, body, {
    feature: id,
    role: 'chamfer',
    edges,
    faces: step.faces,
    maker,
    complaint,
    add(piece, { sides }, name) {
      const side = sides.find(
        ({ origins }) => origins.some((origin) => name.startsWith(`${origin.name}|`)) !== reversed,
      );
      const face = scope.face((side ?? sides[1] ?? refuse(complaint)).shape);
      if ('angle' in slope) maker.AddDA(length, angleBetween(slope.angle, 0, 90, 'angle'), piece, face);
      else maker.Add(length, positiveLength(slope.length, 'second length'), piece, face);
    },
  });
}
