import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { across, minus, normalOf, plus } from '../../geometry/vector.ts';
import type { Node } from '../../model/node.ts';
import { point3Input, readPoint } from '../coordinates.ts';
import { Modeller } from '../modeller.ts';
import { featureBefore, requireUpToDate, solidToStandOn } from '../solid-shape.ts';
import { isHole, POSITION_PATHS } from './feature-type.ts';
import { TypedFeature } from './feature.ts';
import { pointOf } from './types/datums.ts';

/** In metres: far below the kernel's tolerance, and above rounding noise. */
export const DRAG_GRAIN = 1e-10;
const ON_THE_FACE = 1e-7;

/** Whether it stands at a point of a face, as a hole does. */
export const isDraggable = (node: Node | undefined): node is TypedFeature =>
  node instanceof TypedFeature && isHole(node.type);

/** Where a hole stands. Its position need not lie in the plane of its face, but its centre does. */
export function footingOf(hole: TypedFeature, host: Host) {
  const [modeller, { point }] = [new Modeller(host), hole.placement];
  const solid = solidToStandOn(featureBefore(requireUpToDate(hole)), modeller);
  const plane = solid.facePlane(hole.placement.face!);
  const onPlane = (point: Point3) => plus(plane.origin, across(minus(point, plane.origin), normalOf(plane)));
  const coordinates = POSITION_PATHS.map((path) => hole.parameter(path));
  const position = coordinates.map(({ value }) => value) as unknown as Point3;
  const centre = onPlane(point === undefined ? position : pointOf(point, modeller));
  return { solid, plane, onPlane, coordinates, centre };
}

export const dragCommands = [
  defineCommand(
    'feature.drag',
    { target: pathField, to: point3Input },
    ({ target, to }, transaction) => {
      const hole = transaction.node(target);
      if (!isDraggable(hole)) throw new KnurlError('type', `${hole.path} is no hole, and cannot be dragged.`);
      const { solid, onPlane, coordinates, centre } = footingOf(hole, transaction.host);
      const { point } = hole.placement;
      if (point) throw new KnurlError('driven', `${hole.path} follows ${point.path}. Move that point instead.`);
      const wanted = onPlane(readPoint(to, transaction.host.options));
      const shift = minus(wanted, centre);
      if (shift.every((length) => Math.abs(length) < DRAG_GRAIN)) return;
      if (solid.faceNear(wanted).distance > ON_THE_FACE) {
        throw new KnurlError('geometry', `${hole.name} cannot be dropped there: its centre would leave its face.`);
      }
      const place = () => coordinates.map(({ boxedValue }) => boxedValue);
      const before = place();
      for (const [i, coordinate] of coordinates.entries()) {
        if (Math.abs(shift[i]!) < DRAG_GRAIN) continue;
        transaction.assign(coordinate, Number(((coordinate.value as number) + shift[i]!).toFixed(12)));
      }
      transaction.events.raise({ event: 'DragAndDrop', source: hole, subject: hole, before, after: place() });
    },
    { label: ({ target }) => `Drag ${lastName(target)}` },
  ),
] as const;
