/** Where the parts of a product lie. */
import type { Host } from '../../engine/host.ts';
import { UPSTREAM } from '../../engine/scheduler.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import type { Kernel, Solid } from '../../geometry/kernel.ts';
import { compose, IDENTITY, isIdentity } from '../../geometry/pose.ts';
import type { Pose } from '../../geometry/pose.ts';
import { absenceOf } from '../../knowledge/link/file-link.ts';
import type { ScriptRun } from '../../knowledge/script/script-run.ts';
import { Document } from '../../model/document.ts';
import { Node } from '../../model/node.ts';
import { portalsOnTheWay, poseThrough, requireFound } from '../../model/placement.ts';
import type { Entity } from '../../units/value.ts';
import { bodiesOf, standingBodiesOf } from '../body/body.ts';
import type { Body } from '../body/body.ts';
import { requireUpToDate } from '../solid-shape.ts';
import { Component, componentsOf } from './component.ts';

/** Records what a result depends on, so that a relation which asked for it runs again. */
export type Reader = Pick<ScriptRun, 'depend' | 'watch'>;

/** A part where it lies in a product. */
export interface Occurrence {
  /** From the outermost down to the part's own. */
  readonly components: readonly Component[];
  /** Such as `Wheel.1\Bolt.3`. */
  readonly path: string;
  /** Absent when its file is missing. */
  readonly part: Document | undefined;
  readonly pose: Pose;
}

export interface PlacedSolid extends Occurrence {
  readonly body: Body;
  /** In the part's own axes, and shared by all its occurrences. */
  readonly solid: Solid;
}

export const componentsOnTheWay = (node: Node) => portalsOnTheWay(node) as Component[];

/** Whether it is a product, or a component at any depth. */
export const isAssembled = (entity: Entity | null) => entity instanceof Node && entity.typeName === 'Product';

function isActivated(component: Component, reader?: Reader): boolean {
  reader?.depend(component.activation);
  reader?.watch(component, 'self');
  return component.activated;
}

/**
 * The activated parts in a product, a component or a component of a sub-product, in tree order. With `placed` off, the
 * answer does not depend on where they lie.
 */
export function occurrencesOf(entity: Entity | null, reader?: Reader, { placed = true } = {}): Occurrence[] {
  const found: Occurrence[] = [];
  let visits = 0;
  const poseReader = placed ? reader : undefined;
  function visit(part: Document | undefined, components: readonly Component[], pose: Pose) {
    enforceLimit('occurrences', ++visits);
    if (part?.documentKind !== 'product')
      return void found.push({ components, path: components.map(({ name }) => name).join('\\'), part, pose });
    reader?.watch(part, 'children');
    for (const component of componentsOf(part)) {
      if (!isActivated(component, reader)) continue;
      visit(component.linked, [...components, component], compose(pose, poseThrough([component], poseReader)));
    }
  }
  if (entity instanceof Document) visit(entity, [], IDENTITY);
  else {
    const components = requireComponents(entity);
    if (components.every((component) => isActivated(component, reader)))
      visit(components.at(-1)!.linked, components, poseThrough(components, poseReader));
  }
  return found;
}

function requireComponents(entity: Entity | null): Component[] {
  if (entity instanceof Node && requireFound(entity) instanceof Component) return componentsOnTheWay(entity);
  throw new KnurlError('type', `${entity?.path ?? 'NULL'} is neither a product nor a component.`);
}

export function requirePart({ part, path, components }: Occurrence): Document {
  if (part) return part;
  throw new KnurlError('not-found', `${path}: ${absenceOf(components.at(-1)!)}`, { reason: UPSTREAM });
}

function solidsOfPart(host: Host, part: Document, reader?: Reader) {
  reader?.watch(part, 'below', 'BodyFeature');
  for (const body of bodiesOf(part)) reader?.depend(body);
  return standingBodiesOf(part).flatMap((body) => {
    const solid = requireUpToDate(body).solid(host);
    return solid ? [{ body, solid }] : [];
  });
}

/** The solids of `occurrencesOf`. A part that is missing or cannot be built leaves whoever asks stale. */
export function placedSolids(host: Host, entity: Entity | null, reader?: Reader, options = { placed: true }) {
  const known = new Map<Document, { body: Body; solid: Solid }[]>();
  return occurrencesOf(entity, reader, options).flatMap((occurrence): PlacedSolid[] => {
    const part = requirePart(occurrence);
    const solids = known.get(part) ?? solidsOfPart(host, part, reader);
    known.set(part, solids);
    return solids.map((own) => ({ ...occurrence, ...own }));
  });
}

/** A solid in the product's axes. Its faces and edges keep their names. */
export function movedSolid(kernel: Kernel, solid: Solid, pose: Pose): Solid {
  if (isIdentity(pose)) return solid;
  const { solid: moved, failure } = kernel.build([...solid.steps, { kind: 'move', id: 'move', ...pose }]);
  if (failure) throw new KnurlError('geometry', failure.message);
  return moved!;
}
