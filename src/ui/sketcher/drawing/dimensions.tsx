import { SquareFunction } from 'lucide-react';
import type { Dimension } from '../../../geometry/sketch/sketch.ts';
import type { DimensionSummary } from '../../../worker/sketcher/editing.ts';
import { isEditable } from '../../dock/editors.ts';
import { editNode } from '../../editor/open-editors.ts';
import { select } from '../../nodes/selection.ts';
import { ValueField } from '../../nodes/value-field.tsx';
import { setSelected } from '../editing/commands.ts';
import { enterDimension } from '../editing/entering.ts';
import { inTurn } from '../in-turn.ts';
import type { Camera } from '../plane/camera.ts';
import type { DimensionLines } from '../plane/dimension-lines.ts';
import type { Point2 } from '../plane/vector.ts';
import { focusSurface, useSketcher } from '../sketcher-state.ts';
import type { Emphasis } from './elements.tsx';
import { arrowPath, curvePath, styleAt } from './paths.ts';

const PREFIXES: Partial<Record<Dimension['kind'], string>> = { radius: 'R', diameter: 'Ø' };

export const labelText = (kind: Dimension['kind'], value: string) =>
  `${PREFIXES[kind] ?? ''}${value.replace(/deg$/, '°')}`;

/** A driven value is changed where it is driven. */
export function editDimension(id: string): void {
  const { sketch, target } = useSketcher.getState();
  const dimension = sketch?.dimensions.find((one) => one.id === id);
  if (!dimension || !target) return;
  const { driver } = dimension.value;
  if (!driver) useSketcher.setState({ editing: id, selected: [] });
  else if (isEditable(driver)) editNode(target.document, driver);
  else select(driver.id);
}

export function Lines({ camera, lines, emphasis }: { camera: Camera; lines: DimensionLines; emphasis?: Emphasis }) {
  return (
    <g className="sketch-dimension" data-emphasis={emphasis}>
      <path d={lines.curves.map((curve) => curvePath(camera, curve)).join('')} />
      <path d={lines.arrows.map((arrow) => arrowPath(camera, arrow)).join('')} />
    </g>
  );
}

/** Keeps a field wholly on the surface. */
export function fieldStyle(camera: Camera, at: Point2) {
  const { left, top } = styleAt(camera, at);
  return {
    left: Math.min(Math.max(left, 64), camera.width - 64),
    top: Math.min(Math.max(top, 16), camera.height - 16),
  };
}

export function leaveField(closing: { editing: undefined } | { typingAt: undefined }): void {
  const hadFocus = document.activeElement?.closest('.sketch-field');
  useSketcher.setState(closing);
  // Not at once: leaving the field now would commit the text that Escape has just given up.
  if (hadFocus) setTimeout(() => document.activeElement === document.body && focusSurface());
}

interface LabelProps {
  camera: Camera;
  at: Point2;
  kind: Dimension['kind'];
  dimension: DimensionSummary;
  isEditing: boolean;
  isFaulty: boolean;
  emphasis: Emphasis;
}

export function DimensionLabel({ camera, at, kind, dimension, isEditing, isFaulty, emphasis }: LabelProps) {
  const { id, parameter, value } = dimension;
  const { driver, formula } = value;
  if (isEditing) {
    const onDone = () => useSketcher.getState().editing === id && leaveField({ editing: undefined });
    return (
      <div className="sketch-field" style={fieldStyle(camera, at)}>
        <ValueField
          label={`Value of ${id}`}
          {...{ parameter, value, onDone }}
          onEnter={(text) => inTurn(() => enterDimension(id, text))}
          autoFocus
        />
      </div>
    );
  }
  const text = labelText(kind, value.text);
  return (
    <div className="sketch-label" style={styleAt(camera, at)} data-faulty={isFaulty} data-emphasis={emphasis}>
      {driver && (
        <button
          type="button"
          className="sketch-driver"
          aria-label={`Driven by ${driver.name}`}
          title={`Driven by ${driver.name}`}
          onClick={() => select(driver.id)}
        >
          <SquareFunction />
        </button>
      )}
      <button
        type="button"
        title={formula === undefined ? id : `${id} = ${formula}`}
        aria-label={`${id}: ${text}${isFaulty ? ', in conflict' : ''}`}
        aria-pressed={emphasis === 'selected'}
        data-constraint={id}
        onClick={({ detail }) => detail === 0 && (emphasis === 'selected' ? editDimension(id) : setSelected([id]))}
      >
        {text}
      </button>
    </div>
  );
}
