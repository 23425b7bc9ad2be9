import { placedPlane, refuse } from '../inputs.ts';
import type { ElementReference } from '../kernel.ts';
import type { Scope, Shape } from '../occt/scope.ts';
import { type FlatFace, flatFace } from '../occt/surface.ts';
import type { PlaneReference } from '../recipe.ts';
import { normalOf } from '../vector.ts';
import type { Element, Elements } from './element.ts';
import type { Topology } from './topology.ts';

/** What a stored name stands for now: one element, or the pieces into which it has been split. */
export function resolve<T extends Element>(elements: Elements<T>, noun: string, name: string): [T, ...T[]] {
  const [first, ...rest] = elements.find(name);
  if (!first) refuse(`The ${noun} ${name} no longer exists; pick another ${noun}.`);
  return [first, ...rest];
}

export function resolveFlatFace(scope: Scope, topology: Topology, name: string): FlatFace {
  const [shape] = resolve(topology.faces(), 'face', name)[0].shapes;
  return (shape && flatFace(scope, shape)) ?? refuse(`The face ${name} is not flat; pick a flat face.`);
}

export function resolveFaces(topology: Topology, names: readonly string[]): Shape[] {
  const faces = new Set(names.flatMap((name) => resolve(topology.faces(), 'face', name)));
  return [...faces].flatMap(({ shapes }) => shapes);
}

export function resolvePlane(scope: Scope, topology: Topology, reference: PlaneReference): FlatFace {
  if ('face' in reference) return resolveFlatFace(scope, topology, reference.face);
  const plane = placedPlane(reference);
  return { point: plane.origin, normal: normalOf(plane) };
}

/** A measure of several pieces would be a different measure, so it is refused. */
export function resolveOne(topology: Topology, { kind, name }: ElementReference): Element {
  const [element, ...rest] = resolve(topology.elements(kind), kind, name);
  if (rest.length > 0) refuse(`The ${kind} ${name} has been split into ${rest.length + 1} pieces; pick one of them.`);
  return element;
}
