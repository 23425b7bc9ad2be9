import type { Condition, Wiring } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { enforceLimit } from '../../errors/limits.ts';
import type { Step } from '../../geometry/recipe.ts';
import { Group } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import type { Node } from '../../model/node.ts';
import { Intrinsic, Parameter } from '../../model/parameter.ts';
import { BOOLEAN } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { Modeller } from '../modeller.ts';
import { idOf, living } from '../references.ts';
import { SHAPE_INTRINSICS } from '../shape.ts';
import { Contents, featureBefore, holderOf, SolidShape, solidToStandOn } from '../solid-shape.ts';
import type { Stage } from '../solid-shape.ts';
import { makersOf } from '../stable-names.ts';
import { POSITION_PATHS } from './feature-type.ts';
import type { Attribute, FeatureType } from './feature-type.ts';
import { datumsIn, nodesIn, stableNamesIn, writePlacement } from './placement.ts';
import type { Placement } from './placement.ts';
import { pointOf } from './types/datums.ts';

/** Its choices belong to the type of feature, so the file does not repeat them. */
class AttributeParameter extends Intrinsic {
  constructor(
    owner: Node,
    private readonly attribute: Attribute,
  ) {
    super(owner, attribute.path.split('\\').at(-1)!, attribute.type, attribute.initial);
  }

  override requireAllowed(value: Value, settings = this.settings): void {
    super.requireAllowed(value, settings);
    super.requireAllowed(value, { values: this.attribute.choices });
  }
}

/** One operation of a body. It stands for the body as it is after it. */
export abstract class Feature extends SolidShape {
  placement: Placement = {};

  abstract step(modeller: Modeller): Step;

  override get indexedAs(): string {
    return 'feature';
  }

  /** A feature that is switched off stays in the graph, since it hands on the solid before it. */
  get switchedOn(): boolean {
    return this.parameter('Activity').value === true && this.groupSwitches.every(({ value }) => value === true);
  }

  /** The Activity of each user feature that it lies in. */
  private get groupSwitches(): Parameter[] {
    const group = this.parent instanceof Contents ? this.parent.parent : undefined;
    return group instanceof Feature ? [group.parameter('Activity'), ...group.groupSwitches] : [];
  }

  /** The features inside it, in the order of history. */
  get members(): Feature[] {
    return [];
  }

  /** Whether it is a step of its body's recipe. */
  get isStage(): boolean {
    return this.switchedOn;
  }

  get stages(): readonly Stage[] {
    const holder = holderOf(this);
    const history = holder ? historyOf(holder) : [this];
    return history.slice(0, history.indexOf(this) + 1).filter(({ isStage }) => isStage);
  }

  protected get sources(): readonly Node[] {
    return living([
      this.placement.sketch,
      this.placement.body,
      ...datumsIn(this.placement),
      featureBefore(this),
      ...this.groupSwitches,
    ]);
  }

  protected get references(): readonly Node[] {
    const { document, placement } = this;
    return living([...nodesIn(placement), ...makersOf(document, stableNamesIn(placement))]);
  }

  protected adoptActivity(): void {
    this.adopt(new Parameter(this.document, 'Activity', BOOLEAN, true));
  }

  override condition(host: Host): Condition {
    return this.switchedOn || this.troubled ? super.condition(host) : { status: 'inactive', problems: [] };
  }
}

/** The features in a body in order, each user feature after those inside it. */
export const historyOf = (holder: Node): Feature[] =>
  holder.children.flatMap((child) => (child instanceof Feature ? [...child.members, child] : []));

/** A feature of one of the types that `feature.create` makes. */
export class TypedFeature extends Feature {
  constructor(
    document: Document,
    name: string,
    public type: FeatureType,
  ) {
    super(document, name);
    for (const attribute of type.attributes.filter(({ cosmetic }) => !cosmetic)) {
      const [group = '', last] = attribute.path.split('\\');
      const typeName = group.endsWith('Limit') ? 'Limit' : group;
      const holder = last === undefined ? this : (this.child(group) ?? this.adopt(new Group(this, group, typeName)));
      holder.adopt(new AttributeParameter(this, attribute));
    }
    this.adoptActivity();
  }

  get kind(): string {
    return 'feature';
  }

  get typeName(): string {
    return this.type.name;
  }

  /** The attribute whose present value leaves this one unused, if there is one. */
  modeAgainst({ when = [] }: Attribute): string | undefined {
    return when.find(({ path, is }) => !is.some((value) => value === this.parameter(path).value))?.path;
  }

  override get intrinsicNames(): readonly string[] {
    return [...SHAPE_INTRINSICS, ...this.type.attributes.flatMap(({ path, cosmetic }) => (cosmetic ? path : []))];
  }

  protected override makeIntrinsic(name: string): Node {
    const attribute = this.type.attributes.find(({ path }) => path === name);
    return attribute ? new AttributeParameter(this, attribute) : super.makeIntrinsic(name);
  }

  override aliased(name: string): Node | undefined {
    const { catiaHolder, attributeAliases = {} } = this.type;
    if (catiaHolder && /^(.+)\.\d+$/.exec(name)?.[1] === catiaHolder) return this;
    const path = Object.entries(attributeAliases).find(([alias]) => alias.startsWith(`${name}\\`))?.[1];
    return path === undefined ? undefined : this.parameter(path).parent;
  }

  step(modeller: Modeller): Step {
    return this.type.step({
      id: this.id,
      placement: this.placement,
      modeller,
      number: (path) => this.number(path),
      is: (path, value) => this.parameter(path).value === value,
      base: () => solidToStandOn(featureBefore(this), modeller),
    });
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.text(JSON.stringify([this.type.name, this.id, writePlacement(this.placement, idOf)]));
  }

  /** A hole at a point drives its own position, so that scripts and labels read where it is. */
  private get followedPosition(): Parameter[] {
    return this.placement.point ? POSITION_PATHS.map((path) => this.parameter(path)) : [];
  }

  override get recomputable(): boolean {
    return !this.placement.point;
  }

  override wiring(): Wiring {
    const [wiring, position] = [super.wiring(), this.followedPosition as Node[]];
    const inputs = wiring.inputs.filter((input) => !position.includes(input));
    return { ...wiring, inputs, outputs: [...wiring.outputs, ...position] };
  }

  override run(transaction: Transaction): 'ok' {
    const { point } = this.placement;
    const centre = point && pointOf(point, new Modeller(transaction.host));
    if (centre) this.followedPosition.forEach((parameter, i) => transaction.drive(parameter, centre[i]!));
    enforceLimit('instances', this.type.instances?.((path) => this.number(path)) ?? 0, this.path);
    return super.run(transaction);
  }
}
