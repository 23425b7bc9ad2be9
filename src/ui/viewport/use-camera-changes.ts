import { useEffect, useReducer } from 'react';
import type { CameraRig } from './camera-rig.ts';

/** Renders an overlay again whenever the camera moves, for as long as it is `wanted`. */
export function useCameraChanges(rig: CameraRig, wanted: boolean): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    if (!wanted) return;
    const follow = () => {
      rig.camera.updateMatrixWorld();
      redraw();
    };
    rig.controls.addEventListener('change', follow);
    return () => rig.controls.removeEventListener('change', follow);
  }, [rig, wanted]);
}
