import { Canvas, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useState } from 'react';
import { Box3 } from 'three';
import type { Scene } from '../../worker/views/scene.ts';
import { ActionButton } from '../actions/action-button.tsx';
import { select } from '../nodes/selection.ts';
import { BodyMesh } from './body-mesh.tsx';
import { CameraRig } from './camera-rig.ts';
import { useColours } from './looks.ts';
import { useBodies } from './use-bodies.ts';
import type { Body } from './use-bodies.ts';
import { ViewCube } from './view-cube.tsx';
import { cameraRequests } from './views.ts';

function Camera({ rig, bodies }: { rig: CameraRig; bodies: readonly Body[] }) {
  const canvas = useThree((state) => state.gl.domElement);
  const { width, height } = useThree((state) => state.size);
  const invalidate = useThree((state) => state.invalidate);

  useEffect(() => {
    const redraw = () => invalidate();
    rig.controls.connect(canvas);
    rig.controls.addEventListener('change', redraw);
    return () => {
      rig.controls.removeEventListener('change', redraw);
      rig.controls.disconnect();
    };
  }, [rig, canvas, invalidate]);

  useEffect(() => cameraRequests.subscribe(({ from }) => rig.fit(from)), [rig]);
  useLayoutEffect(() => rig.resize(width, height), [rig, width, height]);
  useLayoutEffect(() => {
    const bounds = new Box3();
    for (const { mesh } of bodies) bounds.union(new Box3().setFromArray(mesh.positions));
    if (!bounds.isEmpty()) rig.show(bounds);
  }, [rig, bodies]);

  return <primitive object={rig.camera} />;
}

function Bodies({ bodies, finishes }: { bodies: readonly Body[]; finishes: Scene['finishes'] }) {
  const colourOf = useColours(finishes);
  return bodies.map(({ id, mesh }) => <BodyMesh key={id} mesh={mesh} colourOf={colourOf} />);
}

export default function PartCanvas({ scene }: { scene: Scene }) {
  const [rig] = useState(() => new CameraRig());
  const bodies = useBodies(scene.key);
  return (
    <>
      <Canvas
        role="img"
        aria-label="The part"
        aria-busy={bodies.length === 0}
        frameloop="demand"
        flat
        camera={rig.camera}
        resize={{ scroll: false, debounce: 0 }}
        onPointerMissed={({ type }) => type === 'click' && select(undefined)}
      >
        <ambientLight intensity={0.85} />
        <Camera rig={rig} bodies={bodies} />
        <Bodies bodies={bodies} finishes={scene.finishes} />
      </Canvas>
      <div className="viewport-tools" role="group" aria-label="Camera">
        <ViewCube rig={rig} />
        <div>
          <ActionButton id="view.isometric" />
          <ActionButton id="view.fit" />
        </div>
      </div>
    </>
  );
}
