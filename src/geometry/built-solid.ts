import { MM_PER_METRE, position, refuse } from './inputs.ts';
import type { Mesh, Solid } from './kernel.ts';
import type { Elements } from './naming/element.ts';
import { Topology } from './naming/topology.ts';
import type { Body } from './occt/body.ts';
import type { Instance } from './occt/instance.ts';
import { meshOf } from './occt/mesh.ts';
import { gapBetween, surfaceProperties, volumeProperties } from './occt/properties.ts';
import type { Scope } from './occt/scope.ts';
import type { Point3, Step } from './recipe.ts';
import type { StepCache } from './step-cache.ts';

const UNMEASURABLE = 'The solid could not be measured.';

function nearest(scope: Scope, elements: Elements, noun: string, point: Point3) {
  const probe = scope.vertex(position(point, 'point'));
  const distances = elements.all.map(({ shapes }) => gapBetween(scope, probe, scope.compound(shapes)).distance);
  const distance = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const element = elements.all[distances.indexOf(distance)] ?? refuse(`The body has no ${noun}.`);
  return { name: elements.nameOf(element), distance: distance / MM_PER_METRE };
}

/** It holds its recipe and not its shape, so it outlasts the cache. */
export class BuiltSolid implements Solid {
  constructor(
    readonly key: string,
    private readonly steps: readonly Step[],
    private readonly cache: StepCache,
    private readonly instance: Instance,
  ) {}

  volume(): number {
    return this.measure((scope, { shape }) => volumeProperties(scope, shape).Mass()) / MM_PER_METRE ** 3;
  }

  area(): number {
    return this.measure((scope, { shape }) => surfaceProperties(scope, shape).Mass()) / MM_PER_METRE ** 2;
  }

  mesh(): Mesh {
    return this.measure((scope, body) => meshOf(scope, body.shape, this.topology(scope, body)));
  }

  faceNear(point: Point3) {
    return this.measure((scope, body) => nearest(scope, this.topology(scope, body).faces(), 'face', point));
  }

  private topology(scope: Scope, body: Body): Topology {
    const history = this.steps.map(({ id }) => id);
    return new Topology(scope, body, history);
  }

  private measure<T>(work: (scope: Scope, body: Body) => T): T {
    const body = this.cache.build(this.steps).last?.body ?? refuse(UNMEASURABLE);
    return this.instance.run(UNMEASURABLE, (scope) => work(scope, body));
  }
}
