import { refuse } from '../inputs.ts';
import type { Scope } from '../occt/scope.ts';
import { type FlatFace, flatFace } from '../occt/surface.ts';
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
