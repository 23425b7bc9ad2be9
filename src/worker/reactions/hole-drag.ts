import { bodiesOf } from '../../design/body/body.ts';
import { DRAG_GRAIN, footingOf, isDraggable } from '../../design/feature/drag.ts';
import type { TypedFeature } from '../../design/feature/feature.ts';
import type { Mesh } from '../../geometry/kernel.ts';
import type { Point3, SketchPlane } from '../../geometry/recipe.ts';
import type { Parameter } from '../../model/parameter.ts';
import { LENGTH } from '../../units/number-type.ts';
import { displayUnit } from '../../units/show.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { rehearse } from '../modelling/rehearse.ts';
import { unlessRefused } from '../refusal.ts';
import { onceKernelIsLoaded } from '../solids.ts';

/** What the viewport needs to drag a hole. Lengths are in metres. */
export interface HoleGrip {
  readonly id: string;
  readonly path: string;
  readonly name: string;
  readonly centre: Point3;
  readonly radius: number;
  readonly plane: SketchPlane;
  /** Whether it may move along each axis of the plane. */
  readonly free: readonly [h: boolean, v: boolean];
  /** What holds it, if anything does. */
  readonly hindrance?: string;
  /** The symbol of the unit that lengths are shown in. */
  readonly unit: string;
}

function hindranceOf({ name, settings, driver }: Parameter): string | undefined {
  if (driver?.holdsOutputs) return `its ${name} is driven by ${driver.path}`;
  return settings.locked || settings.constant ? `its ${name} is locked` : undefined;
}

function gripOf(session: Session, hole: TypedFeature): HoleGrip {
  const { plane, centre, coordinates } = footingOf(hole, session);
  const { point } = hole.placement;
  const [alongH = [], alongV = []] = [plane.h, plane.v].map((axis) =>
    point
      ? [`it follows ${point.path}`]
      : coordinates.flatMap((coordinate, i) =>
          Math.abs(axis[i]!) > DRAG_GRAIN ? (hindranceOf(coordinate) ?? []) : [],
        ),
  );
  return {
    id: hole.id,
    path: hole.path,
    name: hole.name,
    centre,
    radius: hole.number('Diameter') / 2,
    plane,
    free: [alongH.length === 0, alongV.length === 0],
    hindrance: [...new Set([...alongH, ...alongV])].join(', and ') || undefined,
    unit: displayUnit(LENGTH, session.options).symbol,
  };
}

/** Nothing for any other node, and for a hole whose face cannot be built. */
export function holeGrip(session: Session, { id }: { id?: string }): HoleGrip | undefined {
  const hole = nodeOf(session, id);
  if (!isDraggable(hole) || !hole.switchedOn) return undefined;
  return unlessRefused(() => onceKernelIsLoaded(session, () => gripOf(session, hole)));
}

export interface DragPreview {
  /** Without a mesh where the page already holds it. */
  readonly bodies?: readonly {
    readonly id: string;
    readonly path: string;
    readonly key: string;
    readonly mesh?: Mesh;
  }[];
  readonly problem?: string;
}

/** For queries only. The part as it would be with the hole dropped there, before any reaction. */
export function dragPreview(session: Session, args: { target: string; to: Point3; known: string[] }): DragPreview {
  const { answer, refusal } = rehearse(session, { op: 'feature.drag', target: args.target, to: [...args.to] }, () => {
    const shown = bodiesOf(session.activeDocument!).filter((body) => body.shown);
    const builds = shown.map((body) => ({ body, ...body.build(session) }));
    const problem = builds.find(({ failure }) => failure)?.failure?.message;
    if (problem !== undefined) return { problem };
    const bodies = builds.flatMap(({ body: { id, path }, solid }) =>
      solid ? { id, path, key: solid.key, mesh: args.known.includes(solid.key) ? undefined : solid.mesh() } : [],
    );
    return { bodies };
  });
  return refusal ? { problem: refusal.message } : answer;
}
