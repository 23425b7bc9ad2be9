import { KnurlError } from '../../../errors/knurl-error.ts';
import type { CurveFigure, FreeSurface, SurfaceFigure } from '../../exact/figure.ts';
import type { Body as Measured } from '../../exact/free-form.ts';
import { refuse } from '../../inputs.ts';
import type { Solid } from '../../kernel.ts';
import { resolveOne } from '../../naming/references.ts';
import { Topology } from '../../naming/topology.ts';
import type { Body } from '../../occt/body.ts';
import type { Instance } from '../../occt/instance.ts';
import type { Scope, Shape } from '../../occt/scope.ts';
import type { Point3, Step } from '../../recipe.ts';
import type { Chain } from '../curves/chain.ts';
import { linked } from '../curves/linked.ts';
import { keyOf } from '../recipes.ts';
import type { Sheet, Sheets } from '../sheet.ts';
import { buildSurface } from './build-surface.ts';
import { BuiltSheet } from './built-sheet.ts';
import { spansOf } from './edges.ts';
import type { SurfaceContext } from './surface-context.ts';
import { outlineOf, piercingsOf, sectionOf, separationOf } from './surface-queries.ts';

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
      bodyOf: this.bodyOf,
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
      this.run('The intersection could not be computed.', (context) => sectionOf(context, first, second)),
    );
  }

  edge(steps: readonly Step[], name: string): readonly Chain[] {
    return this.run('The edge could not be read.', ({ scope, elementOf }) =>
      linked(spansOf(scope, elementOf(steps, { kind: 'edge', name }))),
    );
  }

  separation(first: Exclude<Measured, { kind: 'plane' }>, second: Measured) {
    return this.run('The distance could not be measured.', (context) => separationOf(context, first, second));
  }

  piercings(curve: CurveFigure, surface: FreeSurface): Point3[] {
    return this.run('The intersection could not be computed.', (context) => piercingsOf(context, curve, surface));
  }

  outline(body: FreeSurface | Solid, along: Point3): { edges: Chain[]; summits: Point3[] } {
    return this.run('The extremum could not be found.', (context) => outlineOf(context, body, along));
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
