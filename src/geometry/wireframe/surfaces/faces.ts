/** How the faces of a surface hang together. Lengths are in millimetres. */
import type { Foot } from '../../exact/free-form.ts';
import { inMillimetres, MM_PER_METRE, refuse, toMetres } from '../../inputs.ts';
import { boundsOf, gapBetween, isValid, roughVolume } from '../../occt/properties.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import { sampleFace } from '../../occt/surface.ts';
import type { Point3, SketchPlane } from '../../recipe.ts';
import { across, dot, minus, norm, normalOf, plus, times } from '../../vector.ts';
import { MEETING } from '../tolerances.ts';

export const facesOf = (scope: Scope, shape: Shape): Shape[] => scope.uses(shape, 'TopAbs_FACE');
export const edgesOf = (scope: Scope, shape: Shape): Shape[] =>
  scope.uses(shape, 'TopAbs_EDGE').filter((edge) => !scope.oc.BRep_Tool.Degenerated(scope.edge(edge)));
export const flipped = (scope: Scope, shape: Shape): Shape => scope.shape(shape.Reversed());

/** For each edge, its uses by the faces, with the position of the face. A seam is used twice by one face. */
export function edgeUses(scope: Scope, faces: readonly Shape[]): { edge: Shape; face: number }[][] {
  const edges = scope.parts(scope.compound(faces), 'TopAbs_EDGE');
  const uses = edges.all.map((): { edge: Shape; face: number }[] => []);
  faces.forEach((shape, face) =>
    edgesOf(scope, shape).forEach((edge) => uses[edges.indexOf(edge)]!.push({ edge, face })),
  );
  return uses.filter(({ length }) => length > 0);
}

export const freeEdges = (scope: Scope, shape: Shape): Shape[] =>
  edgeUses(scope, facesOf(scope, shape)).flatMap((uses) => (uses.length === 1 ? [uses[0]!.edge] : []));

/** For each face, the first face that it is connected to by the links. */
export function groupsOf(count: number, links: readonly (readonly { face: number }[])[]): number[] {
  const leaders = Array.from({ length: count }, (_, face) => face);
  const leader = (face: number): number => (leaders[face] === face ? face : (leaders[face] = leader(leaders[face]!)));
  for (const link of links) {
    const ends = link.map(({ face }) => leader(face));
    for (const end of ends) leaders[end] = Math.min(...ends);
  }
  return leaders.map((_, face) => leader(face));
}

/** A shell for each set of faces that share edges. */
export function shellsOf(scope: Scope, faces: readonly Shape[]): Shape[] {
  const groups = groupsOf(faces.length, edgeUses(scope, faces));
  const builder = scope.own(new scope.oc.TopoDS_Builder());
  return [...new Set(groups)].map((group) => {
    const shell = scope.shape(new scope.oc.TopoDS_Shell());
    builder.MakeShell(shell);
    for (const face of faces.filter((_, i) => groups[i] === group)) builder.Add(shell, face);
    return shell;
  });
}

export const domainsOf = (scope: Scope, shape: Shape): Shape[] => shellsOf(scope, facesOf(scope, shape));

/** A point of a face that is not on its edge, in metres, and the normal there. */
export function insideOf(scope: Scope, face: Shape): Foot {
  for (let i = 0; i < 200; i++) {
    // These two strides cover a square evenly.
    const { point, normal } = sampleFace(scope, face, (0.47 + i * 0.7548777) % 1, (0.53 + i * 0.5698403) % 1);
    if (gapBetween(scope, scope.vertex(point), face).distance < 1e-6) return { point: toMetres(point), normal };
  }
  refuse('The surface has a sliver of a face that is too thin to work with.');
}

/** Turns a shell over unless its normal agrees with the one wanted. */
export function facing(scope: Scope, shell: Shape, wanted: (inside: Foot) => Point3): Shape {
  const inside = insideOf(scope, facesOf(scope, shell)[0]!);
  return dot(inside.normal, wanted(inside)) < 0 ? flipped(scope, shell) : shell;
}

/** A closed shell gets its normals on the outside. */
export function outwardIfClosed(scope: Scope, shell: Shape): Shape {
  return freeEdges(scope, shell).length === 0 && roughVolume(scope, shell) < 0 ? flipped(scope, shell) : shell;
}

export function sewn(scope: Scope, shapes: readonly Shape[], tolerance = MEETING) {
  const sewing = scope.own(new scope.oc.BRepBuilderAPI_Sewing(tolerance * MM_PER_METRE, true, true, true, false));
  // Sewing changes the edges that it is given, and these may be cached.
  const identity = scope.own(new scope.oc.gp_Trsf());
  const copies = shapes.map((shape) =>
    scope.shape(scope.own(new scope.oc.BRepBuilderAPI_Transform(shape, identity, true, false)).Shape()),
  );
  for (const copy of copies) sewing.Add(copy);
  sewing.Perform();
  if (sewing.NbMultipleEdges() > 0) refuse('Three or more faces would meet along one edge.');
  const successor = (face: Shape) =>
    scope.shape(sewing.IsModifiedSubShape(face) ? sewing.ModifiedSubShape(face) : face.Oriented(face.Orientation()));
  return {
    shells: domainsOf(scope, scope.shape(sewing.SewedShape())),
    /** What became of the faces of one of the shapes. */
    facesFrom: (index: number) => facesOf(scope, copies[index]!).map(successor),
  };
}

/** A square of a plane that is sure to reach right through some shapes. */
export function planeThrough(scope: Scope, plane: SketchPlane, shape: Shape): Shape {
  const { min, max } = boundsOf(scope, shape, 'loose');
  const [origin, normal, reach] = [inMillimetres(plane.origin), normalOf(plane), 1 + norm(minus(max, min))];
  const centre = scope.point(plus(origin, across(minus(times(plus(min, max), 0.5), origin), normal)));
  const axes = scope.own(new scope.oc.gp_Ax3(centre, scope.direction(normal), scope.direction(plane.h)));
  const surface = scope.own(new scope.oc.gp_Pln(axes));
  return scope.shape(scope.own(new scope.oc.BRepBuilderAPI_MakeFace(surface, -reach, reach, -reach, reach)).Shape());
}

/** The kernel reports success for many impossible operations, so every surface passes through here. */
export function soundSurface(scope: Scope, shells: readonly Shape[], complaint: string): Shape {
  const shape = scope.compound(shells);
  const hasArea = (face: Shape) => {
    const sum = scope.own(new scope.oc.GProp_GProps());
    scope.oc.BRepGProp.SurfaceProperties(face, sum, false, false);
    return sum.Mass() > 1e-9;
  };
  const faces = facesOf(scope, shape);
  return faces.length > 0 && faces.every(hasArea) && isValid(scope, shape) ? shape : refuse(complaint);
}
