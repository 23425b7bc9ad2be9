/** Material that is made from a surface. */
import { least } from '../exact/wire.ts';
import { positiveLength, refuse } from '../inputs.ts';
import { History, type NamedShape, originOf } from '../naming/history.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import type { CloseSurfaceStep, Point3, ThickSurfaceStep } from '../recipe.ts';
import { minus, norm, plus, times } from '../vector.ts';
import { Chain } from '../wireframe/curves/chain.ts';
import { commonNormal } from '../wireframe/curves/flat-regions.ts';
import { linked } from '../wireframe/curves/linked.ts';
import { lineSpan } from '../wireframe/curves/span.ts';
import { spansOf, wireOf } from '../wireframe/surfaces/edges.ts';
import { domainsOf, freeEdges, sewn } from '../wireframe/surfaces/faces.ts';
import { flatFaces } from '../wireframe/surfaces/fill.ts';
import { throughWires } from '../wireframe/surfaces/loft.ts';
import { offsetShell } from '../wireframe/surfaces/offset.ts';
import { ShapeProbe } from '../wireframe/surfaces/shape-probe.ts';
import { solidsWithin } from '../wireframe/surfaces/solids.ts';
import { MEETING } from '../wireframe/tolerances.ts';
import type { StepContext, Tool } from './step-context.ts';

/** Sews surfaces into a solid, whose faces are named by the role of the surface that they came from. */
function solidFrom(
  scope: Scope,
  feature: string,
  roles: Record<string, readonly Shape[]>,
  complaint: string,
): NamedShape {
  const parts = Object.entries(roles).filter(([, shapes]) => shapes.length > 0);
  const { shells, facesFrom } = sewn(
    scope,
    parts.map(([, shapes]) => scope.compound(shapes)),
    5 * MEETING,
  );
  if (shells.some((shell) => freeEdges(scope, shell).length > 0)) refuse(complaint);
  const history = new History(scope, solidsWithin(scope, shells));
  parts.forEach(([role], i) => history.name(facesFrom(i), originOf(feature, role)));
  return history.finish(feature);
}

const rimOf = (scope: Scope, shape: Shape) => spansOf(scope, freeEdges(scope, shape));

/** A ruled face from each free edge of one offset to its fellow on the other. A mitre's edge may have only a corner there. */
function rims(scope: Scope, top: Shape, bottom: Shape, thickness: number): Shape[] {
  const [upper, lower] = [top, bottom].map((shape) => rimOf(scope, shape).map((span) => new Chain([span]))) as [
    Chain[],
    Chain[],
  ];
  if (lower.length > upper.length) return rims(scope, bottom, top, -thickness);
  const probe = new ShapeProbe(scope, top);
  return upper.flatMap((edge) => {
    const [under, beyond] = [0.5, 0.25].map((share) => {
      const { point } = edge.at(share * edge.length);
      return plus(point, times(probe.foot(point).normal, -thickness));
    }) as [Point3, Point3];
    const fellow = least(lower, (other) => other.distanceTo(under));
    if (upper.length > lower.length && fellow.distanceTo(under) > Math.min(edge.length, Math.abs(thickness)) / 100) {
      const corner = least([fellow.start, fellow.end], (end) => norm(minus(end, under)));
      const gusset = [new Chain([...edge.spans, lineSpan(edge.end, corner), lineSpan(corner, edge.start)])];
      return flatFaces(scope, gusset, commonNormal(gusset) ?? refuse('The edges of the two offsets do not match.'));
    }
    const strays = (share: number) => norm(minus(fellow.at(share * fellow.length).point, beyond));
    return throughWires(scope, [
      wireOf(scope, edge),
      wireOf(scope, strays(0.25) <= strays(0.75) ? fellow : fellow.reversed()),
    ]);
  });
}

export function thickSurfaceTool({ surfaces }: StepContext, { id, surface, top, bottom }: ThickSurfaceStep): Tool {
  positiveLength(top + bottom, 'sum of the two offsets');
  const { shapeOf } = surfaces;
  return {
    operation: 'union',
    make: (scope) =>
      domainsOf(scope, shapeOf(surface)).map((shell) => {
        const [upper, lower] = [offsetShell(scope, shell, top), offsetShell(scope, shell, -bottom)];
        const roles = { top: [upper], bottom: [lower], rim: rims(scope, upper, lower, top + bottom) };
        return solidFrom(scope, id, roles, 'The two offsets of the surface cannot be joined at their edges.');
      }),
  };
}

export function closeSurfaceTool({ surfaces }: StepContext, { id, surface }: CloseSurfaceStep): Tool {
  const { shapeOf } = surfaces;
  const complaint = 'The surface has an opening that is not flat; close it with fill and assemble first.';
  return {
    operation: 'union',
    make(scope) {
      const skin = shapeOf(surface);
      const planes: Chain[][] = [];
      for (const loop of linked(rimOf(scope, skin))) {
        if (!loop.closed || !commonNormal([loop])) refuse(complaint);
        const fellows = planes.find(([first]) => commonNormal([first!, loop]));
        if (fellows) fellows.push(loop);
        else planes.push([loop]);
      }
      const cap = planes.flatMap((loops) => flatFaces(scope, loops, commonNormal(loops)!));
      return [solidFrom(scope, id, { skin: [skin], cap }, complaint)];
    },
  };
}
