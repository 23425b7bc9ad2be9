import type { Condition } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { ExactCurve } from '../../geometry/exact/figure.ts';
import { curveOfProfile } from '../../geometry/exact/wire.ts';
import type { Solid } from '../../geometry/kernel.ts';
import type { Point3, Profile, SketchPlane } from '../../geometry/recipe.ts';
import { profileOf } from '../../geometry/sketch/sketch-profile.ts';
import type { Sketch as PlainSketch, SolvedSketch } from '../../geometry/sketch/sketch.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import type { Node } from '../../model/node.ts';
import type { Parameter } from '../../model/parameter.ts';
import { conditionAfter, Modeller } from '../modeller.ts';
import { alive, idOf, living } from '../references.ts';
import type { Reference } from '../references.ts';
import { Shape } from '../shape.ts';
import { featureBefore, solidToStandOn } from '../solid-shape.ts';
import type { SolidShape } from '../solid-shape.ts';
import { makersOf } from '../stable-names.ts';
import { planeAt } from '../wireframe/geometry-at.ts';
import { SketchDimension } from './dimension.ts';
import { inMetres } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import { solve } from './solve.ts';

export interface FaceSupport {
  readonly face: string;
  /** The H axis when the sketch was placed, which keeps it from swinging round as the face tilts. */
  readonly h: Point3;
  /** Another body. Without one it is the sketch's own, as it is above the sketch. */
  readonly body?: Reference<SolidShape>;
}

export type Support = { readonly plane: Reference<Node> } | FaceSupport;

export function supportOnFace(solid: Solid, face: string): FaceSupport {
  const [x, y, z] = solid.facePlane(face).h;
  const rounded = (component: number) => Number(component.toFixed(9)) + 0;
  return { face, h: [rounded(x), rounded(y), rounded(z)] };
}

export class Sketch extends Shape {
  support: Support = { plane: null };
  drawing: Drawing = { elements: [], constraints: [] };
  private lastSolution: { drawing: Drawing; dimensions: string; solved: SolvedSketch } | undefined;
  private lastPlane: { support: Support; solid: string; plane: SketchPlane } | undefined;

  get kind(): string {
    return 'sketch';
  }

  get typeName(): string {
    return 'Sketch';
  }

  get dimensions(): SketchDimension[] {
    return this.children.filter((child) => child instanceof SketchDimension);
  }

  override get attributes(): Parameter[] {
    return this.dimensions.map(({ parameter }) => parameter);
  }

  protected get sources(): readonly Node[] {
    const { support } = this;
    if ('plane' in support) return living([support.plane]);
    return living([support.body === undefined ? featureBefore(this) : support.body]);
  }

  protected get references(): readonly Node[] {
    const { support, document } = this;
    return living('plane' in support ? [support.plane] : [support.body, ...makersOf(document, [support.face])]);
  }

  describe(fingerprint: Fingerprint): void {
    const { support, drawing, dimensions } = this;
    const place = 'plane' in support ? idOf(support.plane) : [support.face, support.h];
    // The order of keys is not the same after reopening.
    const parts = [...drawing.elements, ...drawing.constraints].map((part) =>
      JSON.stringify(part, Object.keys(part).sort()),
    );
    const gauges = dimensions.map(({ type, gauge }) => [type, gauge.of, gauge.along, gauge.reversed]);
    fingerprint.text(JSON.stringify([place, parts, gauges]));
  }

  override rearrange(transaction: Transaction): void {
    transaction.rewire(this);
  }

  /** The drawing at the present values of its dimensions. May throw `Pending`. */
  solved(host: Host): SolvedSketch {
    const { drawing, lastSolution } = this;
    const constraints = this.dimensions.map(({ constraint }) => constraint);
    const dimensions = JSON.stringify(constraints);
    if (lastSolution?.drawing === drawing && lastSolution.dimensions === dimensions) return lastSolution.solved;
    const solved = solve(host, {
      elements: inMetres(drawing.elements),
      constraints: [...drawing.constraints, ...constraints],
    });
    this.lastSolution = { drawing, dimensions, solved };
    return solved;
  }

  plane(modeller: Modeller): SketchPlane {
    const { support, lastPlane } = this;
    if ('plane' in support) return planeAt(support.plane, modeller);
    const solid = solidToStandOn(
      support.body === undefined ? featureBefore(this) : alive(support.body, 'body'),
      modeller,
    );
    if (lastPlane?.support === support && lastPlane.solid === solid.key) return lastPlane.plane;
    this.lastPlane = { support, solid: solid.key, plane: solid.facePlane(support.face, support.h) };
    return this.lastPlane.plane;
  }

  /** What features are made from. */
  built(modeller: Modeller): { sketch: PlainSketch; profile: Profile } {
    return modeller.once(this, () => {
      const plane = this.plane(modeller);
      const { sketch, failure } = this.solved(modeller.host);
      if (failure) throw new KnurlError('geometry', failure.message);
      return { sketch, profile: profileOf(sketch, plane) };
    });
  }

  figureIn(host: Host, modeller = new Modeller(host)): ExactCurve {
    return curveOfProfile(this.built(modeller).profile);
  }

  override condition(host: Host): Condition {
    return this.troubled ? super.condition(host) : conditionAfter(this, () => this.built(new Modeller(host)));
  }
}
