import { Vector3 } from 'three';
import type { ViewAnswer } from '../../worker/views/registry.ts';
import { useSituation } from '../actions/situation.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { select, useSelection } from '../nodes/selection.ts';
import { usePoses } from '../products/instance-state.ts';
import { matrixFrom } from '../products/placed-bodies.ts';
import type { LayerProps } from '../viewport/layers.ts';
import { useRequest } from '../viewport/picking.ts';
import { useCameraChanges } from '../viewport/use-camera-changes.ts';
import { Button } from '../widgets/button.tsx';
import { JOINT_ICONS } from './joint-icons.ts';
import { openJoint } from './open-tools.tsx';
import { useMotion } from './motion-state.ts';
import './motion.css';

/** How far from its joint a marker stands, in pixels, when its axis lies across the view. */
const STALK = 30;

function JointMarker({ joint, rig }: { joint: ViewAnswer<'jointMarkers'>[number]; rig: LayerProps['rig'] }) {
  const { id, name, type, on, origin, axis, commanded } = joint;
  const selected = useSelection((state) => state.selected === id);
  const document = useSituation((situation) => situation.document?.id);
  const matrix = matrixFrom(usePoses((state) => state.poses?.[on.id]) ?? on.matrix);
  const at = new Vector3(...origin).multiplyScalar(1000).applyMatrix4(matrix).project(rig.camera);
  const along = axis
    ? new Vector3(...axis).transformDirection(matrix).transformDirection(rig.camera.matrixWorldInverse)
    : new Vector3();
  const [x, y] = [STALK * along.x, -STALK * along.y];
  const Icon = JOINT_ICONS[type];
  return (
    <div
      className="joint-marker"
      data-lit={selected}
      data-commanded={commanded}
      style={{ left: `${50 + 50 * at.x}%`, top: `${50 - 50 * at.y}%` }}
    >
      <svg aria-hidden>
        <line x2={x} y2={y} />
        <circle r={2.5} />
      </svg>
      <button
        type="button"
        aria-label={`Joint ${name}`}
        title={`${name}: ${type.toLowerCase()}${commanded ? ', with a command' : ''}`}
        style={{ left: x, top: y }}
        onClick={() => select(id)}
        onDoubleClick={() => void (document !== undefined && openJoint(document, id).catch(announceError))}
      >
        <Icon />
      </button>
    </div>
  );
}

/** Joints show with the Motion tab, or while one is selected. They give way to picking. */
export function MotionOverlay({ rig }: LayerProps) {
  const { shown, showing } = useMotion();
  const isSelected = useSituation(({ node }) => node?.kind === 'joint' || node?.kind === 'mechanism');
  const isPicking = useRequest() !== undefined;
  const wanted = (shown || isSelected) && !isPicking;
  const joints = useView('jointMarkers', wanted ? {} : undefined);
  useCameraChanges(rig, wanted);
  return (
    <>
      {wanted && joints?.map((joint) => <JointMarker key={joint.id} joint={joint} rig={rig} />)}
      {showing && (
        <div className="replay-bar">
          <Button onClick={showing.leave}>Back to the design</Button>
          <span>{showing.text}</span>
        </div>
      )}
    </>
  );
}
