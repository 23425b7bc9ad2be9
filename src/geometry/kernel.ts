import type { Point3, Step } from './recipe.ts';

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
}

/** Measures are in SI. A solid keeps its kernel's memory alive, so hold on to the recipe instead. */
export interface Solid {
  /** Equal for equal recipes, so a mesh need not be sent twice. */
  readonly key: string;
  volume(): number;
  area(): number;
  mesh(): Mesh;
  /** The name of the face nearest to a point, and how far it is. */
  faceNear(point: Point3): { name: string; distance: number };
}

export interface Build {
  /** The solid after the last step that could be built, if there is one. */
  readonly solid?: Solid;
  /** The first step that could not be built, with the reason in a user's words. */
  readonly failure?: { readonly step: string; readonly message: string };
}

export interface Kernel {
  /** Builds the steps in order. Results are cached, so only the steps from the first changed one on are built. */
  build(steps: readonly Step[]): Build;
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
  /** In bytes. Past it the kernel is replaced by a fresh one. */
  readonly memoryLimit?: number;
  readonly onState?: (state: KernelState) => void;
}
