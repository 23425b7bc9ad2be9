import type { Point3 } from '../../geometry/recipe.ts';
import type { Node } from '../../model/node.ts';
import { idOf } from '../references.ts';
import type { Reference } from '../references.ts';
import type { Sketch } from '../sketch/sketch.ts';
import type { SolidShape } from '../solid-shape.ts';

/** `X`, `Y` or `Z`, or what an edge, a face or a node gives: along it, out of it, or its axis. For a shaft, `H`, `V` or a line's id. */
export type Axis = string | { readonly edge: string } | { readonly face: string } | { readonly node: Reference<Node> };

/** What a feature stands on, besides its attributes. Faces and edges are given by their stable names. */
export interface Placement {
  readonly sketch?: Reference<Sketch>;
  readonly axis?: Axis;
  readonly face?: string;
  /** The centre of a hole, in place of its position. */
  readonly point?: Reference<Node>;
  readonly edges?: readonly string[];
  readonly faces?: readonly string[];
  readonly plane?: Reference<Node> | { readonly face: string };
  readonly surface?: Reference<Node>;
  readonly direction?: Axis | Point3;
  readonly secondDirection?: Axis | Point3;
  readonly of?: readonly Reference<SolidShape>[];
  readonly body?: Reference<SolidShape>;
}

const isOnNode = (axis: Axis | Point3 | undefined) => typeof axis === 'object' && 'node' in axis;

/** The points, lines, planes and surfaces that it follows. */
export function datumsIn({ point, plane, surface, axis, direction, secondDirection }: Placement) {
  const lines = [axis, direction, secondDirection].filter(isOnNode).map(({ node }) => node);
  return [point, plane && 'face' in plane ? undefined : plane, surface, ...lines];
}

export function nodesIn(placement: Placement): (Reference<Node> | undefined)[] {
  const { sketch, of = [], body } = placement;
  return [sketch, ...datumsIn(placement), ...of, body];
}

export function stableNamesIn(placement: Placement): string[] {
  const { face, edges = [], faces = [], axis, plane, direction, secondDirection } = placement;
  const picked = [axis, plane, direction, secondDirection].flatMap((own) => {
    if (typeof own !== 'object' || own === null) return [];
    return 'edge' in own ? own.edge : 'face' in own ? own.face : [];
  });
  return [...(face === undefined ? [] : [face]), ...edges, ...faces, ...picked];
}

/** As plain data, with each node written by `write`. */
export function writePlacement(placement: Placement, write: (node: Reference<Node>) => string | null) {
  const { sketch, axis, face, point, edges, faces, plane, surface, direction, secondDirection, of, body } = placement;
  const written = (node: Reference<Node> | undefined) => (node === undefined ? undefined : write(node));
  const line = <T extends Axis | Point3>(own: T | undefined) =>
    (isOnNode(own) ? write(own.node) : own) as Exclude<T, { node: unknown }> | null | undefined;
  return {
    sketch: written(sketch),
    axis: line(axis),
    face,
    point: written(point),
    edges,
    faces,
    plane: plane && 'face' in plane ? plane : written(plane),
    surface: written(surface),
    direction: line(direction),
    secondDirection: line(secondDirection),
    of: of?.map(write),
    body: written(body),
  };
}

export const isSamePlacement = (a: Placement, b: Placement) =>
  JSON.stringify(writePlacement(a, idOf)) === JSON.stringify(writePlacement(b, idOf));
