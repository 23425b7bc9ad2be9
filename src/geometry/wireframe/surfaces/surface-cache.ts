import { KnurlError } from '../../../errors/knurl-error.ts';
import { type CurveFigure, type FreeSurface, pointsOf, type SurfaceFigure } from '../../exact/figure.ts';
import { MM_PER_METRE, refuse, toMetres } from '../../inputs.ts';
import type { Body as Measured } from '../../exact/free-form.ts';
import type { Solid } from '../../kernel.ts';
import { resolveOne } from '../../naming/references.ts';
import { Topology } from '../../naming/topology.ts';
import type { Body } from '../../occt/body.ts';
import type { Instance } from '../../occt/instance.ts';
import { extentOf, gapBetween, vertexPoint } from '../../occt/properties.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Point3, Step } from '../../recipe.ts';
import { cross, dot, squareTo, times } from '../../vector.ts';
import { Chain, linked } from '../curves/chain.ts';
import { distinctPoints } from '../curves/crossings.ts';
import { reversedSpan } from '../curves/span.ts';
import { keyOf } from '../recipes.ts';
import type { Sheet, Sheets } from '../sheet.ts';
import { SURFACE_FIT } from '../tolerances.ts';
import { buildSurface } from './build-surface.ts';
import { BuiltSheet } from './built-sheet.ts';
import { cutBy, probeOf } from './cutting.ts';
import { inMillimetres, spansOf } from './edges.ts';
import { facesOf, planeThrough } from './faces.ts';
import { planeSection } from './plane-section.ts';
import { curveShape, cutterShape, type SurfaceContext } from './surface-context.ts';

const CAPACITY = 200;

/** Looks a key up, and makes it the most recent. A refusal is kept too. */
function recall<T extends object>(outcomes: Map<string, T | string>, key: string, make: () => T): T {
  let outcome = outcomes.get(key);
  try {
    outcome ??= make();
  } catch (error) {
    if (!(error instanceof KnurlError) || error.code !== 'geometry') throw error;
    outcome = error.message;
  }
  outcomes.delete(key);
  outcomes.set(key, outcome);
  return typeof outcome === 'string' ? refuse(outcome) : outcome;
}

/** Builds surfaces, and keeps those used most recently. */
export class SurfaceCache implements Sheets {
  private readonly shapes = new Map<string, Shape | string>();
  private readonly sections = new Map<string, readonly Chain[] | string>();

  constructor(
    private readonly instance: Instance,
    private readonly bodyOf: (steps: readonly Step[]) => Body,
  ) {}

  contextIn(scope: Scope): SurfaceContext {
    return {
      scope,
      sheets: () => this,
      shapeOf: (surface) => this.shapeOf(surface),
      elementOf: (steps, element) => resolveOne(new Topology(scope, this.bodyOf(steps)), element).shapes,
    };
  }

  sheet(surface: FreeSurface): Sheet {
    this.evict();
    this.shapeOf(surface);
    return new BuiltSheet((work) =>
      this.run('The surface could not be measured.', ({ scope }) => work(scope, this.shapeOf(surface))),
    );
  }

  section(first: SurfaceFigure, second: SurfaceFigure): readonly Chain[] {
    return recall(this.sections, keyOf(first) + keyOf(second), () =>
      this.run('The intersection could not be computed.', (context) => {
        const { scope } = context;
        const [free, other] = first.kind === 'surface' ? [first, second] : [second, first];
        const shape = free.kind === 'surface' ? this.shapeOf(free) : refuse('Two planes meet in a line.');
        const across = other.kind === 'plane' && planeSection(scope, shape, other.plane);
        if (across) return linked(free === first ? across : across.map(reversedSpan));
        const builder = new scope.oc.BRepAlgoAPI_Section();
        builder.Approximation(true);
        const met = scope.shape(cutBy(scope, builder, shape, cutterShape(context, other, shape)).Shape());
        const chains = linked(spansOf(scope, scope.parts(met, 'TopAbs_EDGE').all));
        if (chains.length === 0)
          refuse(
            scope.uses(met, 'TopAbs_VERTEX').length > 0
              ? 'The surfaces touch only at a point.'
              : 'The intersection is empty: the surfaces do not meet.',
          );
        return directed(context, chains, first, second);
      }),
    );
  }

  edge(steps: readonly Step[], name: string): readonly Chain[] {
    return this.run('The edge could not be read.', ({ scope, elementOf }) =>
      linked(spansOf(scope, elementOf(steps, { kind: 'edge', name }))),
    );
  }

  separation(first: Exclude<Measured, { kind: 'plane' }>, second: Measured) {
    return this.run('The distance could not be measured.', (context) => {
      const { scope } = context;
      const shapeOf = (body: typeof first): Shape => {
        if (body.kind === 'solid') return this.bodyOf(body.solid.steps).shape;
        if (body.kind === 'surface') return this.shapeOf(body);
        if (body.kind !== 'point' && body.kind !== 'points') return curveShape(context, body);
        return scope.compound(pointsOf(body).map((point) => scope.vertex(inMillimetres(point))));
      };
      const shape = shapeOf(first);
      const { distance, from, to } = gapBetween(
        scope,
        shape,
        second.kind === 'plane' ? planeThrough(scope, second.plane, shape) : shapeOf(second),
      );
      return { distance: distance / MM_PER_METRE, from: toMetres(from), to: toMetres(to) };
    });
  }

  piercings(curve: CurveFigure, surface: FreeSurface): Point3[] {
    return this.run('The intersection could not be computed.', (context) => {
      const { scope } = context;
      const builder = cutBy(
        scope,
        new scope.oc.BRepAlgoAPI_Section(),
        curveShape(context, curve),
        this.shapeOf(surface),
        SURFACE_FIT,
      );
      const met = scope.shape(builder.Shape());
      if (scope.uses(met, 'TopAbs_EDGE').length > 0)
        refuse('The curve runs along the surface, so they have no single point in common.');
      return distinctPoints(scope.uses(met, 'TopAbs_VERTEX').map((vertex) => toMetres(vertexPoint(scope, vertex))));
    });
  }

  outline(body: FreeSurface | Solid, along: Point3): { edges: Chain[]; summits: Point3[] } {
    return this.run('The extremum could not be found.', ({ scope }) => {
      const shape = 'recipe' in body ? this.shapeOf(body) : this.bodyOf(body.steps).shape;
      const { min, max } = extentOf(scope, shape, along);
      const h = squareTo(along);
      const beyond = { origin: times(along, (2 * max - min + 1) / MM_PER_METRE), h, v: cross(along, h) };
      const lid = planeThrough(scope, beyond, shape);
      return {
        edges: spansOf(scope, scope.parts(shape, 'TopAbs_EDGE').all).map((span) => new Chain([span])),
        summits: facesOf(scope, shape)
          .filter((face) => extentOf(scope, face, along).max > max - 1e-3)
          .map((face) => toMetres(gapBetween(scope, face, lid).from)),
      };
    });
  }

  private run<T>(complaint: string, work: (context: SurfaceContext) => T): T {
    return this.instance.run(complaint, (scope) => work(this.contextIn(scope)));
  }

  private shapeOf(surface: FreeSurface): Shape {
    return recall(this.shapes, keyOf(surface), () =>
      this.run('The surface cannot be built from this geometry.', (context) => {
        const shape = buildSurface(context, surface.recipe);
        // A handle of its own keeps the shape when the scope ends.
        return shape.Oriented(shape.Orientation());
      }),
    );
  }

  /** Frees nothing while other work may hold a shape. */
  evict(): void {
    if (this.instance.busy) return;
    for (const outcomes of [this.shapes, this.sections]) {
      for (const [key, outcome] of outcomes) {
        if (outcomes.size <= CAPACITY) break;
        outcomes.delete(key);
        if (typeof outcome === 'string' || !('Nullify' in outcome)) continue;
        outcome.Nullify();
        outcome.delete();
      }
    }
  }
}

/** Each runs along the second normal × the first, whatever way the kernel found it. */
function directed(
  context: SurfaceContext,
  chains: readonly Chain[],
  first: SurfaceFigure,
  second: SurfaceFigure,
): Chain[] {
  const [a, b] = [probeOf(context, first), probeOf(context, second)];
  return chains.map((chain) => {
    const { point, tangent } = chain.at(chain.length * 0.37);
    return dot(tangent, cross(b.foot(point).normal, a.foot(point).normal)) < 0 ? chain.reversed() : chain;
  });
}
