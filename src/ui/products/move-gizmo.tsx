import { useThree } from '@react-three/fiber';
import { useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { Euler, MathUtils, Object3D } from 'three';
import type { Camera } from 'three';
import { TransformControls } from 'three/addons/controls/TransformControls.js';
import type { Coordinates } from '../../geometry/pose.ts';
import { engine } from '../engine/engine.ts';
import { newestWins } from '../engine/newest-wins.ts';
import { useView } from '../engine/use-view.ts';
import { announce, reasonOf } from '../messages/message-log.ts';
import { useSelection } from '../nodes/selection.ts';
import type { CameraRig } from '../viewport/camera-rig.ts';
import { roundStep, stepped, useMoving } from './moving.ts';
import type { MoveMode } from './moving.ts';

function controlsFor(camera: Camera): TransformControls {
  const controls = new TransformControls(camera);
  // Its own pure blue is lost on the dark theme, and its pure green on the light one.
  controls.setColors('#e5484d', '#2fa35c', '#6d5cff', '#f5b13d');
  return controls;
}

/** The angles of a component are about the fixed X, Y and Z in turn, which three.js calls ZYX. */
const ORDER = 'ZYX';
const [TURN_STEP, STEP_PIXELS] = [MathUtils.degToRad(5), 6];

interface Move {
  readonly target: string;
  readonly to: readonly number[];
  readonly gesture: string;
}

const send = newestWins(async ({ target, to: [x, y, z, a, b, c], gesture }: Move) => {
  try {
    await engine.run({ op: 'component.move', target, at: [x!, y!, z!], angles: [a!, b!, c!] }, { gesture });
  } catch (error) {
    announce([{ kind: 'error', text: reasonOf(error) }], gesture);
  }
});

let lastGesture = 0;

function draggedTo(handle: Object3D, mode: MoveMode, start: Coordinates, step: number): number[] {
  if (mode === 'translate')
    return start.map((own, i) => (i < 3 ? stepped(own, handle.position.getComponent(i) / 1000 - own, step) : own));
  const { x, y, z } = new Euler().setFromQuaternion(handle.quaternion, ORDER);
  const tidy = (angle: number) => MathUtils.degToRad(Number(MathUtils.radToDeg(angle).toFixed(6)));
  return start.map((own, i) => (i < 3 || Math.abs([x, y, z][i - 3]! - own) < 1e-7 ? own : tidy([x, y, z][i - 3]!)));
}

interface GizmoProps {
  rig: CameraRig;
  mode: MoveMode;
  component: { path: string; coordinates: Coordinates; free: readonly boolean[] };
}

/** One drag is one undo step. It goes in round steps that suit the zoom. */
function Gizmo({ rig, mode, component: { path, coordinates, free } }: GizmoProps) {
  const canvas = useThree((state) => state.gl.domElement);
  const invalidate = useThree((state) => state.invalidate);
  const [{ controls, handle }] = useState(() => ({
    controls: controlsFor(rig.camera),
    handle: new Object3D(),
  }));
  const [drag, setDrag] = useState<{ start: Coordinates; step: number; gesture: string }>();

  useLayoutEffect(() => {
    if (drag) return;
    const [x, y, z, a, b, c] = coordinates;
    handle.position.set(x * 1000, y * 1000, z * 1000);
    handle.rotation.set(a, b, c, ORDER);
    invalidate();
  }, [handle, coordinates, drag, invalidate]);

  useLayoutEffect(() => {
    const [showX, showY, showZ] = mode === 'translate' ? free : free.slice(3);
    Object.assign(controls, { mode, showX, showY, showZ, size: 1.7, rotationSnap: TURN_STEP });
  }, [controls, mode, free]);

  const onDrag = useEffectEvent((dragging: boolean) => {
    const { camera } = rig;
    const pixel = (camera.top - camera.bottom) / camera.zoom / canvas.clientHeight;
    rig.hold(dragging);
    const step = roundStep((STEP_PIXELS * pixel) / 1000);
    setDrag(dragging ? { start: coordinates, step, gesture: `gizmo-${++lastGesture}` } : undefined);
  });
  const onMove = useEffectEvent(() => {
    if (drag) send({ target: path, to: draggedTo(handle, mode, drag.start, drag.step), gesture: drag.gesture });
  });

  useEffect(() => {
    const listeners = {
      change: () => invalidate(),
      objectChange: () => onMove(),
      mouseDown: () => onDrag(true),
      mouseUp: () => onDrag(false),
    };
    const names = Object.keys(listeners) as (keyof typeof listeners)[];
    controls.connect(canvas);
    for (const name of names) controls.addEventListener(name, listeners[name]);
    controls.attach(handle);
    return () => {
      for (const name of names) controls.removeEventListener(name, listeners[name]);
      controls.detach().disconnect();
      rig.hold(false);
    };
  }, [controls, handle, canvas, rig, invalidate]);

  return (
    <>
      <primitive object={handle} />
      <primitive object={controls.getHelper()} />
    </>
  );
}

export function MoveGizmo({ rig }: { rig: CameraRig }) {
  const mode = useMoving((state) => state.mode);
  const id = useSelection((state) => state.selected);
  const component = useView('component', mode && { id });
  return mode && component?.own && component.id === id && <Gizmo rig={rig} mode={mode} component={component} />;
}
