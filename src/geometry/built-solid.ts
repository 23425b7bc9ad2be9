import { direction, MM_PER_METRE, position, refuse, toMetres } from './inputs.ts';
import type { ElementMeasures, ElementReference, Inertia, Mesh, Nearest, Solid } from './kernel.ts';
import { measureElement } from './measure/element-measures.ts';
import { inertiaOf } from './measure/inertia.ts';
import { resolveFlatFace, resolveOne } from './naming/references.ts';
import { Topology } from './naming/topology.ts';
import type { Body } from './occt/body.ts';
import { areaOf, bulkOf } from './occt/moments.ts';
import type { Instance } from './occt/instance.ts';
import { meshOf } from './occt/mesh.ts';
import { boundsOf, extentOf, gapBetween } from './occt/properties.ts';
import type { Scope } from './occt/scope.ts';
import { perSolid } from './occt/twins.ts';
import type { Point3, SketchPlane, Step } from './recipe.ts';
import type { StepCache } from './step-cache.ts';
import { across, cross, dot, norm, squareTo, times, unit } from './vector.ts';

type Work<T> = (scope: Scope, body: Body, topology: () => Topology) => T;

const idsOf = (steps: readonly Step[]): string[] =>
  steps.flatMap((step) => ('other' in step ? [...idsOf(step.other), step.id] : step.id));

/** What has been measured of a body. Views ask again after each command, and most commands change no solid. */
const measured = new WeakMap<Body, Map<string, unknown>>();

/** It holds its recipe and not its shape, so it outlasts the cache. */
export class BuiltSolid implements Solid {
  constructor(
    readonly key: string,
    readonly steps: readonly Step[],
    private readonly cache: StepCache,
    private readonly instance: Instance,
  ) {}

  volume(): number {
    const volumes = this.once('volumes', (scope, { shape, twins }) =>
      perSolid(scope, shape, twins, (solid) => bulkOf(scope, solid).volume),
    );
    return volumes.reduce((sum, volume) => sum + volume) / MM_PER_METRE ** 3;
  }

  area(): number {
    return this.once('area', (scope, { shape }) => areaOf(scope, shape).area) / MM_PER_METRE ** 2;
  }

  inertia(): Inertia {
    return this.once('inertia', (scope, { shape }) => inertiaOf(scope, shape));
  }

  bounds() {
    const { min, max } = this.once('bounds', (scope, { shape }) => boundsOf(scope, shape, 'tight'));
    return { min: toMetres(min), max: toMetres(max) };
  }

  extentAlong(along: Point3) {
    const { min, max } = this.once(`extent ${along.join()}`, (scope, { shape }) =>
      extentOf(scope, shape, direction(along, 'extent')),
    );
    return { min: min / MM_PER_METRE, max: max / MM_PER_METRE };
  }

  pieceCount(): number {
    return this.once('pieces', (scope, { shape }) => scope.uses(shape, 'TopAbs_SOLID').length);
  }

  mesh(): Mesh {
    return this.withBody((scope, body) => meshOf(scope, body, 'screen', idsOf(this.steps)));
  }

  faceNear(point: Point3): Nearest {
    return this.nearest('face', point);
  }

  edgeNear(point: Point3): Nearest {
    return this.nearest('edge', point);
  }

  vertexNear(point: Point3): Nearest {
    return this.nearest('vertex', point);
  }

  measure(element: ElementReference): ElementMeasures {
    return this.once(`${element.kind} named ${element.name}`, (scope, _, topology) =>
      measureElement(scope, element.kind, resolveOne(topology(), element)),
    );
  }

  facePlane(face: string, wantedH?: Point3): SketchPlane {
    const { point, normal } = this.once(`plane ${face}`, (scope, _, topology) =>
      resolveFlatFace(scope, topology(), face),
    );
    const projected = across(direction(wantedH ?? squareTo(normal), "sketch's H axis"), normal);
    if (norm(projected) < 1e-6)
      refuse(`The face ${face} has turned square to the sketch's H axis; place the sketch again.`);
    const h = unit(projected);
    return { origin: toMetres(times(normal, dot(point, normal))), h, v: cross(normal, h) };
  }

  private nearest(kind: ElementReference['kind'], point: Point3): Nearest {
    return this.once(`${kind} near ${point.join()}`, (scope, _, topology) => {
      const elements = topology().elements(kind);
      const probe = scope.vertex(position(point, 'point'));
      const distances = elements.all.map(({ shapes }) => gapBetween(scope, probe, scope.compound(shapes)).distance);
      const distance = distances.reduce((a, b) => Math.min(a, b), Infinity);
      const element = elements.all[distances.indexOf(distance)] ?? refuse(`The body has no ${kind}.`);
      return { name: elements.nameOf(element), distance: distance / MM_PER_METRE };
    });
  }

  private once<T>(question: string, work: Work<T>): T {
    const body = this.cache.bodyOf(this.steps);
    const answers = measured.get(body) ?? new Map<string, unknown>();
    if (!answers.has(question)) measured.set(body, answers.set(question, this.withBody(work, body)));
    return answers.get(question) as T;
  }

  private withBody<T>(work: Work<T>, body = this.cache.bodyOf(this.steps)): T {
    return this.instance.run('The solid could not be measured.', (scope) =>
      work(scope, body, () => new Topology(scope, body, idsOf(this.steps))),
    );
  }
}
