/** What the kernel is asked to build, as plain data. Lengths are in metres and angles in radians. */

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

/** One active feature. Its `id` is the feature's, and starts the names of the faces that it makes. */
export type Step = PadStep | HoleStep;
