import type { FreeSurface, LineFigure, PlaneFigure, PointFigure } from './exact/figure.ts';
import type { ImportStep, Point3, SketchPlane, Step } from './recipe.ts';
import type { Sheets } from './wireframe/sheet.ts';
import type { SpaceAnalysis } from './space/space-analysis.ts';

/** A run of triangles or line segments, counted in entries of `triangles` or in points of `edgePoints`. */
export interface MeshGroup {
  /** The stable name of the face or edge. */
  readonly name: string;
  /** The id of the step that made it. */
  readonly feature: string;
  readonly start: number;
  readonly count: number;
}

/** In millimetres. The buffers are the caller's own, and can be transferred. */
export interface Mesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly triangles: Uint32Array;
  readonly faces: readonly MeshGroup[];
  /** Two points for each line segment. */
  readonly edgePoints: Float32Array;
  readonly edges: readonly MeshGroup[];
  /** The corners, where three or more faces meet. */
  readonly vertices: readonly { readonly name: string; readonly feature: string; readonly position: Point3 }[];
}

export interface ElementReference {
  readonly kind: 'face' | 'edge' | 'vertex';
  readonly name: string;
}

export interface ElementMeasures {
  readonly form: 'point' | 'line' | 'circle' | 'curve' | 'plane' | 'cylinder' | 'cone' | 'sphere' | 'torus' | 'surface';
  /** A vertex's place, the centre of a circle or sphere, or else the centre of gravity. */
  readonly position: Point3;
  /** Along a line, out of a flat face, or along the axis of something round. */
  readonly direction?: Point3;
  /** A point on the axis of a cylinder, cone or torus. */
  readonly axisPoint?: Point3;
  readonly area?: number;
  readonly length?: number;
  /** Of a circle, cylinder or sphere, or of a torus's section. */
  readonly radius?: number;
  /** Of an edge that is not closed. */
  readonly ends?: readonly [Point3, Point3];
}

/** About the centre of gravity and for a density of 1, so in m⁵: multiply by the density. */
export interface Inertia {
  readonly centerOfGravity: Point3;
  /** The tensor, whose terms off the diagonal are the negated products, such as -∫xy dV. */
  readonly matrix: readonly [Point3, Point3, Point3];
  /** Rising. */
  readonly principalMoments: Point3;
  /** Unit vectors in the same order, right-handed. */
  readonly principalAxes: readonly [Point3, Point3, Point3];
}

export interface Nearest {
  readonly name: string;
  readonly distance: number;
}

/** Measures are in SI. A solid keeps its kernel's memory alive, so hold on to the recipe instead. */
export interface Solid {
  /** Equal for equal recipes, so a mesh need not be sent twice. */
  readonly key: string;
  /** The steps that made it. */
  readonly steps: readonly Step[];
  volume(): number;
  area(): number;
  mesh(): Mesh;
  /** The name of the face nearest to a point, and how far it is. */
  faceNear(point: Point3): Nearest;
  edgeNear(point: Point3): Nearest;
  vertexNear(point: Point3): Nearest;
  inertia(): Inertia;
  /** The tightest box along X, Y and Z. */
  bounds(): { min: Point3; max: Point3 };
  /** The least and greatest reach along a direction, such as a principal axis, measured from the origin. */
  extentAlong(direction: Point3): { min: number; max: number };
  /** How many separate pieces it is in. */
  pieceCount(): number;
  /** Refuses with a `geometry` error when the name is lost, or has been split into pieces. */
  measure(element: ElementReference): ElementMeasures;
  /**
   * The plane of a flat face, with its normal outward and its origin nearest to the part's. Store the first `h` and
   * pass it from then on, and the axes will not swing round as the face tilts.
   */
  facePlane(face: string, h?: Point3): SketchPlane;
}

/** The figures that the kernel measures from. */
export type SimpleFigure = PointFigure | LineFigure | PlaneFigure;

/** A whole solid, one of its elements, or a figure. */
export type MeasureTarget =
  { readonly solid: Solid; readonly element?: ElementReference } | { readonly figure: SimpleFigure };

export interface ExportedBody {
  readonly name: string;
  readonly solid: Solid;
  /** sRGB, each from 0 to 1. */
  readonly colour?: readonly [red: number, green: number, blue: number];
}

export type ExportedSurface = Omit<ExportedBody, 'solid'> & { readonly surface: FreeSurface };

/** STEP and binary STL are in millimetres. GLB is in metres with Y up, as glTF demands. */
export type ExportFormat = 'step' | 'stl' | 'glb';

export interface Build {
  /** The solid after the last step that could be built, if there is one. */
  readonly solid?: Solid;
  /** The first step that could not be built, with the reason in a user's words. */
  readonly failure?: { readonly step: string; readonly message: string };
}

export interface Kernel {
  /** Builds the steps in order. Results are cached, so only the steps from the first changed one on are built. */
  build(steps: readonly Step[]): Build;
  /** Builds an imported file by itself, and refuses a bad one with a `bad-file` error. */
  importFile(step: ImportStep, fileName: string): Solid;
  /** Only STEP takes surfaces. */
  exportFile(format: ExportFormat, bodies: readonly ExportedBody[], surfaces?: readonly ExportedSurface[]): Uint8Array;
  /** The least distance, with the point on each side. It is 0 from a solid to anything inside it. */
  distance(first: MeasureTarget, second: MeasureTarget): { distance: number; from: Point3; to: Point3 };
  /**
   * Between flat faces, the angle of the wedge that they bound. Between straight edges with a common end, that of the
   * corner. Otherwise the acute angle between lines, axes and planes.
   */
  angle(first: MeasureTarget, second: MeasureTarget): number;
  readonly sheets: Sheets;
  readonly space: SpaceAnalysis;
  /** The size of the kernel's memory, which only ever grows. */
  readonly memoryBytes: number;
}

export type KernelState =
  | { readonly phase: 'idle' | 'starting' | 'ready' }
  | { readonly phase: 'downloading'; readonly loaded: number; readonly total?: number }
  | { readonly phase: 'failed'; readonly message: string };

/** Owns the OpenCascade instance, which loads on demand and is replaced when its memory has grown too large. */
export interface KernelLoader {
  readonly state: KernelState;
  /** The kernel, if it can be used right now. Otherwise await `load`. */
  current(): Kernel | undefined;
  /** Rejects with a `geometry` error when the kernel cannot be had. Calling it again tries again. */
  load(): Promise<void>;
}

export interface KernelOptions {
  /** Where the WebAssembly file is served. Node finds it by itself. */
  readonly wasmUrl?: string;
  /** In bytes. Past it the kernel is replaced by a fresh one. With `Infinity`, only a crash replaces it. */
  readonly memoryLimit?: number;
  readonly onState?: (state: KernelState) => void;
}
