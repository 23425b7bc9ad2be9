import type { ThreeEvent } from '@react-three/fiber';
import { useEffect, useMemo } from 'react';
import { BufferAttribute, BufferGeometry } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Mesh } from '../../geometry/kernel.ts';
import { hover, select } from '../nodes/selection.ts';

const COLOURS = {
  plain: '#aab4c2',
  hovered: '#b5cdf2',
  selected: '#6da2f5',
  failed: '#e8625a',
  failedAndPointed: '#f58f82',
} as const;

export type Look = keyof typeof COLOURS;

const LOOKS = Object.keys(COLOURS) as Look[];

/** A press that moves further than this many pixels is an orbit, and no click. */
const CLICK_SLACK = 4;

function useFaces(mesh: Mesh) {
  const geometry = useMemo(
    () =>
      new BufferGeometry()
        .setAttribute('position', new BufferAttribute(mesh.positions, 3))
        .setAttribute('normal', new BufferAttribute(mesh.normals, 3))
        .setIndex(new BufferAttribute(mesh.triangles, 1)),
    [mesh],
  );
  useEffect(() => () => geometry.dispose(), [geometry]);
  return geometry;
}

function Edges({ mesh }: { mesh: Mesh }) {
  const lines = useMemo(() => new LineSegments2(undefined, new LineMaterial({ color: '#1c232e', linewidth: 1.3 })), []);
  const geometry = useMemo(() => new LineSegmentsGeometry().setPositions(mesh.edgePoints), [mesh]);
  useEffect(() => () => lines.material.dispose(), [lines]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return <primitive object={lines} geometry={geometry} />;
}

/** Neighbouring faces that look alike are drawn in one call. */
function groupsOf(mesh: Mesh, lookOf: (feature: string) => Look) {
  const groups: BufferGeometry['groups'] = [];
  for (const { feature, start, count } of mesh.faces) {
    const materialIndex = LOOKS.indexOf(lookOf(feature));
    const last = groups.at(-1);
    if (last?.materialIndex === materialIndex && last.start + last.count === start) last.count += count;
    else groups.push({ start, count, materialIndex });
  }
  return groups;
}

export function BodyMesh({ mesh, lookOf }: { mesh: Mesh; lookOf: (feature: string) => Look }) {
  const geometry = useFaces(mesh);

  function featureAt(event: ThreeEvent<MouseEvent>) {
    event.stopPropagation();
    const corner = (event.faceIndex ?? -1) * 3;
    return mesh.faces.find(({ start, count }) => corner >= start && corner < start + count)?.feature;
  }

  return (
    <>
      <mesh
        geometry={geometry}
        geometry-groups={groupsOf(mesh, lookOf)}
        onPointerMove={(event) => event.buttons === 0 && hover(featureAt(event))}
        onPointerOut={() => hover(undefined)}
        onClick={(event) => event.delta <= CLICK_SLACK && select(featureAt(event))}
      >
        {LOOKS.map((look, index) => (
          <meshPhongMaterial
            key={look}
            attach={`material-${index}`}
            color={COLOURS[look]}
            specular="#2a2a2a"
            shininess={36}
            polygonOffset
            polygonOffsetFactor={1.5}
            polygonOffsetUnits={2}
          />
        ))}
      </mesh>
      <Edges mesh={mesh} />
    </>
  );
}
