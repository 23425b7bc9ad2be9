/** Datums and wireframe features as the viewport draws them, in millimetres. */
import { Modeller } from '../../design/modeller.ts';
import { figureAt, rolesOf } from '../../design/wireframe/geometry-at.ts';
import type { Role } from '../../design/wireframe/geometry-at.ts';
import { piecesOf, pointsOf } from '../../geometry/exact/figure.ts';
import type { Piece, PlacedFigure } from '../../geometry/exact/figure.ts';
import { lengthOf, stationOn } from '../../geometry/exact/pieces.ts';
import { MM_PER_METRE } from '../../geometry/inputs.ts';
import type { Point3, SketchPlane } from '../../geometry/recipe.ts';
import { times, TURN } from '../../geometry/vector.ts';
import { drawWireframe } from '../../geometry/wireframe/draw.ts';
import type { SheetMesh } from '../../geometry/wireframe/sheet.ts';
import { FigureValue } from '../../knowledge/datum/figure-value.ts';
import { Fingerprint } from '../../model/fingerprint.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { unlessRefused } from '../refusal.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { lookOf } from '../../design/wireframe/look.ts';

export interface Drawing {
  readonly dots?: readonly Point3[];
  /** Two points for each segment. */
  readonly lines?: readonly number[];
  readonly plane?: SketchPlane;
  readonly sheet?: SheetMesh;
}

export interface DrawnItem {
  readonly id: string;
  readonly path: string;
  readonly roles: readonly Role[];
  readonly colour?: string;
  /** Equal for equal geometry. */
  readonly key: string;
}

const SEGMENTS_PER_TURN = 96;
const inMillimetres = (point: Point3) => times(point, MM_PER_METRE);

function segmentsOf(piece: Piece): number[] {
  const count = piece.kind === 'line' ? 1 : Math.ceil((SEGMENTS_PER_TURN * piece.sweep) / TURN);
  const at = (index: number) => inMillimetres(stationOn(piece, (lengthOf(piece) * index) / count).point);
  return Array.from({ length: count }, (_, index) => [...at(index), ...at(index + 1)]).flat();
}

/** May throw `Pending`. */
export function drawingOf(session: Session, figure: PlacedFigure): Drawing {
  if (figure.kind === 'point' || figure.kind === 'points') return { dots: pointsOf(figure).map(inMillimetres) };
  if (figure.kind === 'plane') return { plane: { ...figure.plane, origin: inMillimetres(figure.plane.origin) } };
  if (figure.kind !== 'curve' && figure.kind !== 'surface') return { lines: piecesOf(figure).flatMap(segmentsOf) };
  const sheet = drawWireframe(() => session.kernel(), figure);
  return figure.kind === 'curve' ? { lines: [...sheet.edgePoints] } : { sheet };
}

/** Nothing for geometry that has no value, is in error or waits for the kernel. The tree tells which. */
function ifPossible<T>(session: Session, make: () => T): T | undefined {
  return unlessRefused(() => onceKernelIsLoaded(session, make));
}

const keys = new WeakMap<PlacedFigure, string>();

function keyOf(figure: PlacedFigure): string {
  if (!keys.has(figure)) keys.set(figure, new Fingerprint().value(new FigureValue(figure)).toString());
  return keys.get(figure)!;
}

function shownFigures(session: Session): { node: Node; figure: PlacedFigure }[] {
  const modeller = new Modeller(session);
  return [...(session.activeDocument?.indexed('wireframe') ?? [])].flatMap((node) => {
    const figure = lookOf(node).shown ? ifPossible(session, () => figureAt(node, modeller)) : undefined;
    return figure ? { node, figure } : [];
  });
}

/** `kernel` changes when free surfaces can first be drawn. */
export function wireframe(session: Session): { items: DrawnItem[]; kernel: boolean } {
  const items = shownFigures(session).map(({ node, figure }) => ({
    id: node.id,
    path: node.path,
    roles: rolesOf(node),
    colour: lookOf(node).colour,
    key: keyOf(figure),
  }));
  return { items, kernel: items.length > 0 && session.kernelLoader.state.phase === 'ready' };
}

/** For queries only. By their keys, without those that the page holds. */
export function wireframeDrawings(session: Session, { known }: { known: readonly string[] }): Record<string, Drawing> {
  const held = new Set(known);
  const drawings: Record<string, Drawing> = {};
  for (const { figure } of shownFigures(session)) {
    const drawing = held.has(keyOf(figure)) ? undefined : ifPossible(session, () => drawingOf(session, figure));
    if (drawing) drawings[keyOf(figure)] = drawing;
  }
  return drawings;
}
