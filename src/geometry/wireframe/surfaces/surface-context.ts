import type { CurveFigure, FreeSurface, SurfaceFigure } from '../../exact/figure.ts';
import type { ElementReference } from '../../kernel.ts';
import type { Body } from '../../occt/body.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Step } from '../../recipe.ts';
import { chainsOf } from '../curves/chains-of.ts';
import type { Chain } from '../curves/chain.ts';
import type { SheetSource } from '../sheet.ts';
import { wireOf } from './edges.ts';
import { planeThrough } from './faces.ts';

export interface SurfaceContext {
  readonly scope: Scope;
  readonly sheets: SheetSource;
  /** Builds a surface, or refuses. The shape is cached, and must stay as it is. */
  readonly shapeOf: (surface: FreeSurface) => Shape;
  readonly bodyOf: (steps: readonly Step[]) => Body;
  readonly elementOf: (steps: readonly Step[], element: ElementReference) => readonly Shape[];
}

export const chainsIn = ({ sheets }: SurfaceContext, curve: CurveFigure): readonly Chain[] => chainsOf(sheets, curve);

export const curveShape = (context: SurfaceContext, curve: CurveFigure): Shape =>
  context.scope.compound(chainsIn(context, curve).map((chain) => wireOf(context.scope, chain)));

/** A plane gives as much of itself as is needed to cut the other shape. */
export const cutterShape = ({ scope, shapeOf }: SurfaceContext, cutter: SurfaceFigure, other: Shape): Shape =>
  cutter.kind === 'plane' ? planeThrough(scope, cutter.plane, other) : shapeOf(cutter);
