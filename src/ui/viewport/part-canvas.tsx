import { Canvas, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useState } from 'react';
import { Box3 } from 'three';
import { ActionButton } from '../actions/action-button.tsx';
import { useView } from '../engine/use-view.ts';
import { select, useSelection } from '../nodes/selection.ts';
import { BodyMesh } from './body-mesh.tsx';
import type { Look } from './body-mesh.tsx';
import { CameraRig } from './camera-rig.ts';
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

function useLooks(): (feature: string) => Look {
  const { selected, hovered } = useSelection();
  const features = useView('highlights', { selected, hovered });
  return (feature) => {
    const isSelected = features?.selected.includes(feature);
    const isHovered = feature === hovered || features?.hovered.includes(feature);
    if (features?.failed.includes(feature)) return isHovered ? 'failedAndPointed' : 'failed';
    return isSelected ? 'selected' : isHovered ? 'hovered' : 'plain';
  };
}

function Bodies({ bodies }: { bodies: readonly Body[] }) {
  const lookOf = useLooks();
  return bodies.map(({ id, mesh }) => <BodyMesh key={id} mesh={mesh} lookOf={lookOf} />);
}

export default function PartCanvas({ sceneKey }: { sceneKey: string | undefined }) {
  const [rig] = useState(() => new CameraRig());
  const bodies = useBodies(sceneKey);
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
        <ambientLight intensity={1.15} />
        <Camera rig={rig} bodies={bodies} />
        <Bodies bodies={bodies} />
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
