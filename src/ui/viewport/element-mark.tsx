import { useEffect, useMemo } from 'react';
import { BufferAttribute, BufferGeometry, DoubleSide } from 'three';
import type { Mesh, MeshGroup } from '../../geometry/kernel.ts';
import type { ElementMark } from './picking.ts';
import { dotAt, ThickLines } from './thick-lines.tsx';

/** The name of something that was split stands for all its pieces. */
const piecesOf = <T extends { name: string }>(elements: readonly T[], wanted: string) =>
  elements.filter(({ name }) => name === wanted || name.startsWith(`${wanted}[`));

export const runsOf = (groups: readonly MeshGroup[], values: Float32Array | Uint32Array, size: number) =>
  groups.flatMap(({ start, count }) => Array.from(values.subarray(size * start, size * (start + count))));

interface MarkProps {
  mesh: Mesh;
  name: string;
  colour: string;
}

function FaceMark({ mesh, name, colour }: MarkProps) {
  const geometry = useMemo(
    () =>
      new BufferGeometry()
        .setAttribute('position', new BufferAttribute(mesh.positions, 3))
        .setIndex(runsOf(piecesOf(mesh.faces, name), mesh.triangles, 1)),
    [mesh, name],
  );
  useEffect(() => () => geometry.dispose(), [geometry]);
  return (
    <mesh geometry={geometry} renderOrder={5}>
      <meshBasicMaterial color={colour} transparent opacity={0.55} side={DoubleSide} depthWrite={false} />
    </mesh>
  );
}

function LineMark({ mesh, name, colour, kind }: MarkProps & { kind: 'edge' | 'vertex' }) {
  const points = useMemo(
    () =>
      kind === 'edge'
        ? runsOf(piecesOf(mesh.edges, name), mesh.edgePoints, 3)
        : piecesOf(mesh.vertices, name).flatMap(({ position }) => dotAt(position)),
    [mesh, name, kind],
  );
  return points.length > 0 && <ThickLines points={points} colour={colour} width={kind === 'edge' ? 3.5 : 11} onTop />;
}

/** Lights one face, edge or vertex of a mesh. */
export function LitElement({ kind, ...mark }: MarkProps & { kind: ElementMark['kind'] }) {
  return kind === 'face' ? <FaceMark {...mark} /> : <LineMark kind={kind} {...mark} />;
}
