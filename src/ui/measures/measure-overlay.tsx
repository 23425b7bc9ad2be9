import { Vector3 } from 'three';
import type { DrawnMeasure } from '../../worker/modelling/measuring.ts';
import { useView } from '../engine/use-view.ts';
import { select, useSelection } from '../nodes/selection.ts';
import { useTool } from '../tools/tool-state.ts';
import type { LayerProps } from '../viewport/layers.ts';
import { useRequest } from '../viewport/picking.ts';
import { useCameraChanges } from '../viewport/use-camera-changes.ts';
import { headlineOf, useToolDrawing } from './drawing.ts';
import './measures.css';

function Drawing({ measure, rig, kept }: { measure: DrawnMeasure; rig: LayerProps['rig']; kept: boolean }) {
  const selected = useSelection((state) => state.selected === measure.id);
  const ends = measure.points.map((point) => {
    const { x, y } = new Vector3(...point).multiplyScalar(1000).project(rig.camera);
    return { x: 50 + 50 * x, y: 50 - 50 * y };
  });
  const [from, to = from] = ends;
  if (!from || !to) return null;
  const [text, style] = [headlineOf(measure), { left: `${(from.x + to.x) / 2}%`, top: `${(from.y + to.y) / 2}%` }];
  return (
    <div className="measure-drawing" data-lit={selected || !kept}>
      <svg aria-hidden>
        <line x1={`${from.x}%`} y1={`${from.y}%`} x2={`${to.x}%`} y2={`${to.y}%`} />
        {ends.map(({ x, y }, index) => (
          <circle key={index} cx={`${x}%`} cy={`${y}%`} r={3.5} />
        ))}
      </svg>
      {kept ? (
        <button type="button" style={style} title={measure.name} onClick={() => select(measure.id)}>
          {text}
        </button>
      ) : (
        <output style={style} aria-label={measure.name}>
          {text}
        </output>
      )}
    </div>
  );
}

/** Kept measures give way while something is being picked. */
export function MeasureOverlay({ rig }: LayerProps) {
  const kept = useView('drawnMeasures', {}) ?? [];
  const drawn = useToolDrawing((state) => state.drawn);
  const hasTool = useTool(({ tool }) => tool !== undefined);
  const shown = useRequest() || hasTool ? [] : kept;
  useCameraChanges(rig, shown.length > 0 || drawn !== undefined);
  return [...shown, ...(drawn ? [drawn] : [])].map((measure) => (
    <Drawing key={measure.id} measure={measure} rig={rig} kept={measure !== drawn} />
  ));
}
