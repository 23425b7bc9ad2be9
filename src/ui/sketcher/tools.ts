import { CircleDot, Equal, Lock, MousePointer2, Radius } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import * as icons from './icons.ts';
import type { Tool } from './sketcher-state.ts';

export const TOOLS: Readonly<Record<Tool, { label: string; icon: LucideIcon; shortcut?: string }>> = {
  select: { label: 'Select', icon: MousePointer2 },
  line: { label: 'Line', icon: icons.LineIcon, shortcut: 'L' },
  rectangle: { label: 'Rectangle', icon: icons.RectangleIcon, shortcut: 'G' },
  centredRectangle: { label: 'Centred rectangle', icon: icons.CentredRectangleIcon, shortcut: 'R' },
  circle: { label: 'Circle', icon: CircleDot, shortcut: 'C' },
  arc: { label: 'Arc', icon: icons.ArcIcon, shortcut: 'A' },
  point: { label: 'Point', icon: icons.PointIcon, shortcut: 'P' },
  dimension: { label: 'Dimension', icon: icons.DimensionIcon, shortcut: 'D' },
  radius: { label: 'Radius', icon: Radius, shortcut: 'Shift+D' },
  coincident: { label: 'Coincident', icon: icons.CoincidentIcon, shortcut: 'I' },
  concentric: { label: 'Concentric', icon: icons.ConcentricIcon, shortcut: 'Shift+O' },
  horizontal: { label: 'Horizontal', icon: icons.HorizontalIcon, shortcut: 'H' },
  vertical: { label: 'Vertical', icon: icons.VerticalIcon, shortcut: 'V' },
  parallel: { label: 'Parallel', icon: icons.ParallelIcon, shortcut: 'B' },
  perpendicular: { label: 'Perpendicular', icon: icons.PerpendicularIcon, shortcut: 'Shift+L' },
  tangent: { label: 'Tangent', icon: icons.TangentIcon, shortcut: 'T' },
  equal: { label: 'Equal', icon: Equal, shortcut: 'E' },
  midpoint: { label: 'Midpoint', icon: icons.MidpointIcon, shortcut: 'Shift+M' },
  symmetric: { label: 'Symmetric', icon: icons.SymmetricIcon, shortcut: 'Shift+Q' },
  fixed: { label: 'Fix', icon: Lock, shortcut: 'Shift+J' },
};

export const ALL_TOOLS = Object.keys(TOOLS) as Tool[];
