/** What fillets and chamfers share. */
import type { BRepFilletAPI_MakeChamfer, BRepFilletAPI_MakeFillet, TopoDS_Edge } from 'replicad-opencascadejs';
import { refuse } from '../inputs.ts';
import { History, originOf } from '../naming/history.ts';
import { resolve, resolveFaces } from '../naming/references.ts';
import { type EdgeElement, Topology } from '../naming/topology.ts';
import { type Body, soundBody } from './body.ts';
import { cutsThrough } from './self-intersection.ts';
import type { Scope, Shape } from './scope.ts';

export interface Blend {
  readonly feature: string;
  readonly role: 'fillet' | 'chamfer';
  readonly edges: readonly string[];
  readonly faces?: readonly string[];
  readonly maker: BRepFilletAPI_MakeFillet | BRepFilletAPI_MakeChamfer;
  readonly add: (piece: TopoDS_Edge, edge: EdgeElement, name: string) => void;
  readonly complaint: string;
}

/** Hands the edges to the maker, and gives the name of each. */
function pickEdges(scope: Scope, topology: Topology, { role, edges, faces = [], maker, add }: Blend) {
  const take = (edge: EdgeElement, name: string) =>
    edge.shapes.map(scope.edge).every((piece) => {
      if (maker.Contour(piece) === 0) add(piece, edge, name);
      return maker.Contour(piece) !== 0;
    });
  const picked = new Map(edges.flatMap((name) => resolve(topology.edges(), 'edge', name).map((edge) => [edge, name])));
  for (const [edge, name] of picked) {
    if (!take(edge, name)) refuse(`The faces at ${name} already meet smoothly; pick a sharp edge.`);
  }
  const bordered = resolveFaces(topology, faces);
  for (const edge of topology.edges().all) {
    if (picked.has(edge) || !edge.sides.some(({ shape }) => bordered.includes(shape))) continue;
    const name = topology.edges().nameOf(edge);
    if (take(edge, name)) picked.set(edge, name);
  }
  return picked.size > 0 ? picked : refuse(`The ${role} has no edge; pick a sharp one.`);
}

/** A blend may use up a face at its edge. But OpenCascade also drops a hole, boss or hollow that is in its way. */
function allTouch(scope: Scope, faces: readonly Shape[], edges: readonly EdgeElement[]): boolean {
  const ends = scope.parts(scope.compound(edges.flatMap(({ shapes }) => shapes)), 'TopAbs_VERTEX');
  return faces.every((face) => scope.uses(face, 'TopAbs_VERTEX').some((vertex) => ends.indexOf(vertex) >= 0));
}

export function blend(scope: Scope, body: Body, request: Blend): Body {
  const { feature, role, maker, complaint } = request;
  const topology = new Topology(scope, body);
  const picked = pickEdges(scope, topology, request);
  const shape = scope.attempt(complaint, () => {
    maker.Build();
    return maker.IsDone() ? scope.shape(maker.Shape()) : refuse(complaint);
  });

  const history = new History(scope, shape);
  const lost = history.inherit(body, (face) => scope.items(maker.Modified(face)));
  if (lost.length > 0 && !allTouch(scope, lost, [...picked.keys()])) refuse(complaint);
  const made = history.unnamed();
  for (const edge of topology.edges().all) {
    const faces = edge.shapes.flatMap((piece) => scope.items(maker.Generated(piece)));
    const name = picked.get(edge) ?? (faces.length > 0 ? topology.edges().nameOf(edge) : '');
    if (!history.name(faces, originOf(feature, `${role}(${name})`)) && picked.has(edge)) refuse(complaint);
  }
  if (history.unnamed().length > 0) {
    for (const vertex of topology.vertices().all) {
      const faces = vertex.shapes.flatMap((piece) => scope.items(maker.Generated(piece)));
      history.name(faces, originOf(feature, `corner(${topology.vertices().nameOf(vertex)})`));
    }
  }
  const result = soundBody(scope, history.finish(feature), complaint);
  if (cutsThrough(scope, shape, made)) refuse(complaint);
  return result;
}
