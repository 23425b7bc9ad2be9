import type { Point3 } from '../../geometry/recipe.ts';
import type { Node } from '../../model/node.ts';
import type { BasePlane } from '../base-plane.ts';
import type { Reference } from '../references.ts';
import type { Sketch } from '../sketch/sketch.ts';
import type { SolidShape } from '../solid-shape.ts';

/** `X`, `Y` or `Z`, or what an edge or a face gives: along it, out of it, or its axis. For a shaft, `H`, `V` or a line's id. */
export type Axis = string | { readonly edge: string } | { readonly face: string };

/** What a feature stands on, besides its attributes. Faces and edges are given by their stable names. */
export interface Placement {
  readonly sketch?: Reference<Sketch>;
  readonly axis?: Axis;
  readonly face?: string;
  readonly edges?: readonly string[];
  readonly faces?: readonly string[];
  readonly plane?: Reference<BasePlane> | { readonly face: string };
  readonly direction?: Axis | Point3;
  readonly secondDirection?: Axis | Point3;
  readonly of?: readonly Reference<SolidShape>[];
  readonly body?: Reference<SolidShape>;
}

export function nodesIn({ sketch, plane, of = [], body }: Placement): (Reference<Node> | undefined)[] {
  return [sketch, plane && 'face' in plane ? undefined : plane, ...of, body];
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
  const { sketch, axis, face, edges, faces, plane, direction, secondDirection, of, body } = placement;
  const written = (node: Reference<Node> | undefined) => (node === undefined ? undefined : write(node));
  return {
    sketch: written(sketch),
    axis,
    face,
    edges,
    faces,
    plane: plane && 'face' in plane ? plane : written(plane),
    direction,
    secondDirection,
    of: of?.map(write),
    body: written(body),
  };
}
