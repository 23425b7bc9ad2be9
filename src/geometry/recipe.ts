/** What the kernel is asked to build, as plain data. Lengths are in metres and angles in radians. */
import type { FreeSurface, SurfaceFigure } from './exact/figure.ts';

export type Point2 = readonly [h: number, v: number];
export type Point3 = readonly [x: number, y: number, z: number];

/** A plane with its sketch axes, which are unit vectors. Its normal is h × v. */
export interface SketchPlane {
  readonly origin: Point3;
  readonly h: Point3;
  readonly v: Point3;
}

/** The `id` of an element names the faces that grow from it. */
export type ProfileElement =
  | { readonly kind: 'circle'; readonly id: string; readonly center: Point2; readonly radius: number }
  | { readonly kind: 'line'; readonly id: string; readonly from: Point2; readonly to: Point2 }
  /** Anticlockwise from `from` to `to`. */
  | { readonly kind: 'arc'; readonly id: string; readonly center: Point2; readonly from: Point2; readonly to: Point2 };

/** Closed outlines on a plane. An outline inside another is an opening. */
export interface Profile {
  readonly plane: SketchPlane;
  readonly elements: readonly ProfileElement[];
}

export interface PadStep {
  readonly kind: 'pad';
  readonly id: string;
  readonly profile: Profile;
  /** How far the pad reaches along the plane's normal, and against it. Either may be negative. */
  readonly firstLimit: number;
  readonly secondLimit: number;
}

/** Angles are the full angles of the cones. A tapered hole has its diameter at the face, and narrows from there. */
export type HoleForm =
  | { readonly kind: 'tapered'; readonly angle: number }
  | { readonly kind: 'counterbored'; readonly diameter: number; readonly depth: number }
  | { readonly kind: 'countersunk'; readonly angle: number; readonly depth: number }
  | { readonly kind: 'counterdrilled'; readonly diameter: number; readonly depth: number; readonly angle: number };

export interface HoleStep {
  readonly kind: 'hole';
  readonly id: string;
  /** The name of the planar face that the hole starts from. */
  readonly face: string;
  /** Projected onto that face's plane, so the hole follows when the face moves. */
  readonly at: Point3;
  readonly diameter: number;
  /** Without one the hole goes through all. */
  readonly depth?: number;
  /** The full angle of the drill's point, which lies beyond the depth. Without one the bottom is flat. */
  readonly bottomAngle?: number;
  /** Without one the hole is simple. */
  readonly form?: HoleForm;
}

/** Unlike a pad's, its first limit runs against the plane's normal: into the face that the sketch lies on. */
export interface PocketStep {
  readonly kind: 'pocket';
  readonly id: string;
  readonly profile: Profile;
  readonly firstLimit: number | 'through';
  readonly secondLimit: number | 'through';
}

/** Material on either side of a sketch's curves, in place of the areas that they enclose. */
export interface Wall {
  readonly inside: number;
  readonly outside: number;
  /** Whether free ends run on until they meet the body or the axis. */
  readonly mergeEnds?: boolean;
}

/** A shaft adds material and a groove removes it. An outline whose two ends lie on the axis is closed by it. */
export interface RevolutionStep {
  readonly kind: 'shaft' | 'groove';
  readonly id: string;
  readonly profile: Profile;
  readonly axis: 'H' | 'V' | { readonly from: Point2; readonly to: Point2 };
  /** It fills the turn between the two, measured from the sketch, right-handed about the axis. */
  readonly startAngle: number;
  readonly endAngle: number;
  readonly wall?: Wall;
}

/** A box has a corner at the origin, a cylinder or cone stands on it, and a sphere or torus is centred on it. */
export type PrimitiveStep = {
  readonly id: string;
  /** Takes the place of the xy plane. */
  readonly placement?: SketchPlane;
} & (
  | { readonly kind: 'box'; readonly width: number; readonly height: number; readonly length: number }
  | { readonly kind: 'cylinder' | 'cone'; readonly radius: number; readonly length: number }
  | { readonly kind: 'sphere'; readonly radius: number }
  | { readonly kind: 'torus'; readonly innerRadius: number; readonly sectionRadius: number }
);

/** It runs on along edges that are tangent to the named ones, as a chamfer does. */
export interface FilletStep {
  readonly kind: 'fillet';
  readonly id: string;
  readonly edges: readonly string[];
  /** Each stands for all the sharp edges round it. */
  readonly faces?: readonly string[];
  readonly radius: number;
}

export interface ChamferStep {
  readonly kind: 'chamfer';
  readonly id: string;
  readonly edges: readonly string[];
  /** Each stands for all the sharp edges round it. */
  readonly faces?: readonly string[];
  /** Measured on the first face in the edge's name, or on the second when `reversed`. */
  readonly length: number;
  /** The angle to that face, or the length on the other. */
  readonly slope: { readonly angle: number } | { readonly length: number };
  readonly reversed?: boolean;
}

/** A plane, or the name of a flat face with its outward normal. */
export type PlaneReference = SketchPlane | { readonly face: string };

export interface DraftStep {
  readonly kind: 'draft';
  readonly id: string;
  readonly faces: readonly string[];
  /** Where the faces stay as they are. */
  readonly neutral: PlaneReference;
  /** By default a neutral plane's normal, or from a neutral face into the material. */
  readonly pull?: Point3;
  /** When positive, the body narrows along the pull. */
  readonly angle: number;
}

export interface ShellStep {
  readonly kind: 'shell';
  readonly id: string;
  /** The faces to open. With none the hollow is closed. */
  readonly faces: readonly string[];
  readonly insideThickness: number;
  readonly outsideThickness: number;
}

/** Adds a layer square to each face, or takes one off when negative. */
export interface ThicknessStep {
  readonly kind: 'thickness';
  readonly id: string;
  readonly faces: readonly string[];
  readonly thickness: number;
}

interface Repetition {
  readonly id: string;
  /** The ids of earlier steps that add or remove material. Without it the whole body is repeated. */
  readonly of?: readonly string[];
}

export interface PatternRow {
  readonly direction: Point3;
  /** With the original. */
  readonly count: number;
  readonly spacing: number;
}

export interface RectangularPatternStep extends Repetition {
  readonly kind: 'rectangularPattern';
  readonly first: PatternRow;
  readonly second?: PatternRow;
}

export interface CircularPatternStep extends Repetition {
  readonly kind: 'circularPattern';
  readonly origin: Point3;
  readonly axis: Point3;
  /** With the original. */
  readonly count: number;
  /** From one instance to the next. */
  readonly angle: number;
}

export interface MirrorStep extends Repetition {
  readonly kind: 'mirror';
  readonly plane: PlaneReference;
}

export interface BooleanStep {
  readonly kind: 'union' | 'cut' | 'intersection';
  readonly id: string;
  /** The other body's recipe. Its ids must differ from this body's. */
  readonly other: readonly Step[];
}

export interface ImportStep {
  readonly kind: 'import';
  readonly id: string;
  /** A STEP file. Pass the same string each time, and it is read only once. */
  readonly text: string;
}

/** Takes the whole body to where its part lies in a product. */
export interface MoveStep {
  readonly kind: 'move';
  readonly id: string;
  /** Where the axes and the origin go. */
  readonly x: Point3;
  readonly y: Point3;
  readonly z: Point3;
  readonly origin: Point3;
}

/** Adds the material between two offsets of a surface: the first along its normal, and the second against it. */
export interface ThickSurfaceStep {
  readonly kind: 'thickSurface';
  readonly id: string;
  readonly surface: FreeSurface;
  readonly top: number;
  readonly bottom: number;
}

/** Adds what a surface encloses, once its flat openings are capped. */
export interface CloseSurfaceStep {
  readonly kind: 'closeSurface';
  readonly id: string;
  readonly surface: FreeSurface;
}

export interface SplitStep {
  readonly kind: 'split';
  readonly id: string;
  readonly surface: SurfaceFigure;
  /** Keeps the side that the surface's normal points to. */
  readonly positive: boolean;
}

/** One active feature. Its `id` is the feature's, and starts the names of the faces that it makes. */
export type Step =
  | PadStep
  | PocketStep
  | RevolutionStep
  | PrimitiveStep
  | HoleStep
  | FilletStep
  | ChamferStep
  | DraftStep
  | ShellStep
  | ThicknessStep
  | RectangularPatternStep
  | CircularPatternStep
  | MirrorStep
  | BooleanStep
  | MoveStep
  | ThickSurfaceStep
  | CloseSurfaceStep
  | SplitStep
  | ImportStep;
