import { useEffect, useState } from 'react';
import { Vector3 } from 'three';
import type { Quaternion } from 'three';
import type { CameraRig } from './camera-rig.ts';
import { fitView, STANDARD_VIEWS } from './views.ts';

const HALF = 23;
const FACES = ['Front', 'Back', 'Left', 'Right', 'Top', 'Bottom'] as const;
const AXES = [
  ['X', new Vector3(1, 0, 0)],
  ['Y', new Vector3(0, 1, 0)],
  ['Z', new Vector3(0, 0, 1)],
] as const;
const CORNER = new Vector3(-1, -1, -1).multiplyScalar(HALF + 1);

/** In the screen's axes, where y runs down and z comes out. */
function onScreen(vector: Vector3, turn: Quaternion): Vector3 {
  const turned = vector.clone().applyQuaternion(turn);
  return turned.setY(-turned.y);
}

function Face({ name, turn }: { name: (typeof FACES)[number]; turn: Quaternion }) {
  const normal = new Vector3(...STANDARD_VIEWS[name]);
  const up = normal.z === 0 ? new Vector3(0, 0, 1) : new Vector3(0, normal.z, 0);
  const out = onScreen(normal, turn);
  if (out.z < 0.05) return null;
  const [right, down] = [onScreen(up.clone().cross(normal), turn), onScreen(up.negate(), turn)];
  const transform = `matrix(${[right.x, right.y, down.x, down.y, out.x * HALF, out.y * HALF].join()})`;
  return (
    <g className="view-cube-face" transform={transform} data-face={name} onClick={() => fitView(STANDARD_VIEWS[name])}>
      <rect x={-HALF} y={-HALF} width={2 * HALF} height={2 * HALF} />
      <text>{name}</text>
    </g>
  );
}

function Axis({ name, along, turn }: { name: string; along: Vector3; turn: Quaternion }) {
  const at = (length: number) => onScreen(CORNER.clone().addScaledVector(along, length), turn);
  const [from, to, label] = [at(0), at(2 * HALF + 10), at(2 * HALF + 18)];
  if (Math.hypot(to.x - from.x, to.y - from.y) < 8) return null;
  return (
    <g className="view-cube-axis" data-axis={name}>
      <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
      <text x={label.x} y={label.y}>
        {name}
      </text>
    </g>
  );
}

/** For the pointer. The View menu and its shortcuts give the same views. */
export function ViewCube({ rig }: { rig: CameraRig }) {
  const [turn, setTurn] = useState(() => rig.camera.quaternion.clone().invert());
  useEffect(() => {
    const follow = () => setTurn(rig.camera.quaternion.clone().invert());
    rig.controls.addEventListener('change', follow);
    return () => rig.controls.removeEventListener('change', follow);
  }, [rig]);
  return (
    <svg className="view-cube" viewBox="-58 -58 116 116" role="img" aria-label="View cube">
      {AXES.map(([name, along]) => (
        <Axis key={name} name={name} along={along} turn={turn} />
      ))}
      {FACES.map((name) => (
        <Face key={name} name={name} turn={turn} />
      ))}
    </svg>
  );
}
