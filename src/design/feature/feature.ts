import type { Condition } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Point3, Profile, Step } from '../../geometry/recipe.ts';
import { Group } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { BOOLEAN } from '../../units/value.ts';
import type { Value, ValueType } from '../../units/value.ts';
import { SolidShape } from '../solid-shape.ts';

/** What a feature stands on, besides its attributes. */
export interface Placement {
  readonly sketch?: Node & { profile(): Profile };
  /** The stable name of a face. */
  readonly face?: string;
  readonly at?: Point3;
}

export interface FeatureType {
  readonly name: string;
  /** By their paths from the feature, with the values that they start at. */
  readonly attributes: Readonly<Record<string, readonly [type: ValueType, initial: Value]>>;
  readonly needs: readonly (keyof Placement)[];
  step(feature: Feature): Step;
}

export class Feature extends SolidShape {
  placement: Placement = {};

  constructor(
    document: Document,
    name: string,
    readonly type: FeatureType,
  ) {
    super(document, name);
    for (const [path, [valueType, initial]] of Object.entries({
      ...type.attributes,
      Activity: [BOOLEAN, true] as const,
    })) {
      const [first = '', last] = path.split('\\');
      const holder = last === undefined ? this : (this.child(first) ?? this.adopt(new Group(this, first, 'Limit')));
      holder.adopt(new Parameter(document, last ?? first, valueType, initial));
    }
  }

  get kind(): string {
    return 'feature';
  }

  get typeName(): string {
    return this.type.name;
  }

  /** The features of its body up to and with this one. */
  private get history(): Feature[] {
    const siblings = this.parent?.children ?? [this];
    return siblings.slice(0, siblings.indexOf(this) + 1).filter((node) => node instanceof Feature);
  }

  /** A feature that is switched off stays in the graph, since it hands on the solid before it. */
  get switchedOn(): boolean {
    return this.parameter('Activity').value === true;
  }

  protected get sources(): readonly Node[] {
    const { sketch } = this.placement;
    return [...(sketch ? [sketch] : []), ...this.history.slice(-2, -1)];
  }

  recipe(): Step[] {
    return this.history.filter(({ switchedOn }) => switchedOn).map((feature) => feature.type.step(feature));
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.text(JSON.stringify([this.type.name, this.id, this.placement.face, this.placement.at]));
  }

  override uses(node: Node): boolean {
    return node === this.placement.sketch;
  }

  override lose(): void {
    throw new KnurlError('in-use', `${this.path} is made from that sketch. Delete the feature first.`);
  }

  override condition(host: Host): Condition {
    return this.switchedOn || this.troubled ? super.condition(host) : { status: 'inactive', problems: [] };
  }
}
