import { create } from 'zustand';
import type { SketchElement } from '../../geometry/sketch/sketch.ts';
import type { Backdrop } from '../../worker/sketcher/backdrop.ts';
import type { EditedSketch } from '../../worker/sketcher/editing.ts';
import type { ConstraintTool } from './editing/constraining.ts';
import type { Counts } from './editing/draft.ts';
import type { ShapeTool } from './editing/shapes.ts';
import type { Snap } from './plane/snapping.ts';
import type { Point2 } from './plane/vector.ts';

export type Tool = 'select' | 'dimension' | 'radius' | ShapeTool | ConstraintTool;

export interface Pointer {
  readonly at: Point2;
  /** The size of a pixel, in metres. */
  readonly pixel: number;
  /** Shift is held, which turns snapping off. */
  readonly free: boolean;
  /** The id of the constraint whose glyph or label is under it. */
  readonly constraint?: string;
  /** Over a label: its present offset. */
  readonly labelOffset?: Point2;
}

export interface SketcherState {
  /** The sketch that is being edited: its document's serial, and its id there. */
  readonly target?: { readonly document: number; readonly id: string; readonly isNew?: boolean };
  /** A plane or face is being asked for: for a new sketch, or for the one at the path `moved`. */
  readonly choosing?: { readonly document: number; readonly moved?: string };
  readonly sketch?: EditedSketch;
  readonly problem?: string;
  readonly backdrop?: Backdrop;
  readonly counts: Counts;

  readonly tool: Tool;
  readonly construction: boolean;
  readonly showsGlyphs: boolean;
  /** Ids of elements and constraints. */
  readonly selected: readonly string[];
  readonly pointer?: Pointer;
  /** Why the last thing that was tried did nothing. */
  readonly notice?: string;
  /** How many inputs wait for the engine. */
  readonly waiting: number;

  /** The clicks so far of the shape that is being drawn. */
  readonly clicks: readonly Snap[];
  /** The id of the first point of a chain of lines. */
  readonly chainStart?: string;
  /** The curves just drawn, to which typing a number gives a dimension. */
  readonly unsized: readonly string[];
  /** Where that number is being typed. */
  readonly typingAt?: Point2;
  /** The id of the dimension whose value is being typed. */
  readonly editing?: string;

  readonly drag?:
    | { readonly of: 'elements'; readonly elements: readonly SketchElement[]; readonly snap?: Snap }
    | { readonly of: 'label'; readonly id: string; readonly offset: Point2 }
    | { readonly of: 'box'; readonly from: Point2; readonly to: Point2 };
}

/** What a change of tool leaves behind. */
export const NOTHING_UNDER_WAY = {
  clicks: [],
  chainStart: undefined,
  unsized: [],
  typingAt: undefined,
  drag: undefined,
  notice: undefined,
} as const;

export const CLOSED: SketcherState = {
  ...NOTHING_UNDER_WAY,
  counts: {},
  tool: 'select',
  construction: false,
  showsGlyphs: true,
  selected: [],
  waiting: 0,
};

export const useSketcher = create<SketcherState>(() => CLOSED);

export const SURFACE_ID = 'sketch-surface';

export const focusSurface = () => document.getElementById(SURFACE_ID)?.focus({ preventScroll: true });
