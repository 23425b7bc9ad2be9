/** Wireframe and surfaces as plain data that never changes, in metres and radians. */
import type { Point3, SketchPlane } from '../recipe.ts';
import type { CurveRecipe, SurfaceRecipe } from '../wireframe/recipes.ts';

export interface PointFigure {
  readonly kind: 'point';
  readonly at: Point3;
}

/** Two or more points, such as where a line crosses a circle. */
export interface PointsFigure {
  readonly kind: 'points';
  readonly all: readonly Point3[];
}

export interface DirectionFigure {
  readonly kind: 'direction';
  /** A unit vector. */
  readonly along: Point3;
}

export interface LineFigure {
  readonly kind: 'line';
  readonly from: Point3;
  readonly to: Point3;
  /** It goes on past both points, as where two planes meet. */
  readonly endless?: true;
}

/** It is centred on its plane's origin, starts on the H axis and turns towards V. */
export interface CircleFigure {
  readonly kind: 'circle';
  readonly plane: SketchPlane;
  readonly radius: number;
  /** Above 0, and 2π for a whole circle. */
  readonly sweep: number;
}

export type Piece = LineFigure | CircleFigure;

/** Two or more lines and arcs. A piece that does not start where the one before it ends starts another domain. */
export interface WireFigure {
  readonly kind: 'wire';
  readonly pieces: readonly Piece[];
}

/** It has no bounds. */
export interface PlaneFigure {
  readonly kind: 'plane';
  readonly plane: SketchPlane;
}

/** Any other curve, as the recipe that makes it. */
export interface FreeCurve {
  readonly kind: 'curve';
  readonly recipe: CurveRecipe;
}

/** A surface that the kernel builds. */
export interface FreeSurface {
  readonly kind: 'surface';
  readonly recipe: SurfaceRecipe;
}

export type ExactCurve = Piece | WireFigure;
export type CurveFigure = ExactCurve | FreeCurve;
export type SurfaceFigure = PlaneFigure | FreeSurface;
/** What needs no kernel, and has a place. */
export type ExactFigure = PointFigure | PointsFigure | ExactCurve | PlaneFigure;
export type PlacedFigure = ExactFigure | FreeCurve | FreeSurface;
export type Figure = PlacedFigure | DirectionFigure;

/** In metres: places closer than this are one. It is the kernel's tolerance. */
export const NEAR = 1e-8;
/** Unit vectors whose cross product is shorter than this are parallel. */
export const PARALLEL = 1e-9;

export const isExact = (figure: PlacedFigure): figure is ExactFigure =>
  figure.kind !== 'curve' && figure.kind !== 'surface';
export const isExactCurve = (figure: Figure): figure is ExactCurve =>
  figure.kind === 'line' || figure.kind === 'circle' || figure.kind === 'wire';
export const isCurve = (figure: Figure): figure is CurveFigure => figure.kind === 'curve' || isExactCurve(figure);
export const isSurface = (figure: Figure): figure is SurfaceFigure =>
  figure.kind === 'plane' || figure.kind === 'surface';

export const piecesOf = (curve: ExactCurve): readonly Piece[] => (curve.kind === 'wire' ? curve.pieces : [curve]);
export const pointAt = (at: Point3): PointFigure => ({ kind: 'point', at });
export const pointsOf = (figure: PointFigure | PointsFigure) => (figure.kind === 'point' ? [figure.at] : figure.all);
