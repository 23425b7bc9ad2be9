import type { ComponentType } from 'react';
import { DimensionLabels } from '../dimensions/dimension-labels.tsx';
import type { CameraRig } from './camera-rig.ts';
import { Picker } from './picker.tsx';
import type { Body } from './use-bodies.ts';

export interface LayerProps {
  readonly rig: CameraRig;
  /** As they are drawn. */
  readonly bodies: readonly Body[];
}

/** Drawn inside the canvas, in millimetres. */
export const LAYERS: readonly ComponentType<LayerProps>[] = [
  // In the order that they are drawn.
  Picker,
];

/** Page elements that lie over the canvas. */
export const OVERLAYS: readonly ComponentType<LayerProps>[] = [DimensionLabels];
