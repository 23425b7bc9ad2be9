import { useEffect, useMemo } from 'react';
import { BufferAttribute, BufferGeometry, DoubleSide } from 'three';
import type { Mesh, MeshGroup } from '../../geometry/kernel.ts';
import { runsOf } from './element-mark.tsx';
import { useStandIn } from './stand-in.ts';
import { ThickLines } from './thick-lines.tsx';

const COLOUR = '#1fa67a';

function Ghost({ mesh, feature }: { mesh: Mesh; feature: string }) {
  const [faces, edges] = useMemo(() => {
    const own = (groups: readonly MeshGroup[]) => groups.filter((group) => group.feature === feature);
    const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(mesh.positions, 3));
    return [geometry.setIndex(runsOf(own(mesh.faces), mesh.triangles, 1)), runsOf(own(mesh.edges), mesh.edgePoints, 3)];
  }, [mesh, feature]);
  useEffect(() => () => faces.dispose(), [faces]);
  return (
    <>
      <mesh geometry={faces} renderOrder={6}>
        <meshBasicMaterial color={COLOUR} transparent opacity={0.3} side={DoubleSide} depthTest={false} />
      </mesh>
      {edges.length > 0 && <ThickLines points={edges} colour={COLOUR} width={1.2} onTop />}
    </>
  );
}

export function FeatureGhost() {
  const ghost = useStandIn((state) => state.ghost);
  return ghost && <Ghost {...ghost} />;
}
