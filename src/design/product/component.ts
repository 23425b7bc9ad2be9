import { Computation } from '../../engine/computation.ts';
import type { Condition, Wiring } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { poseFrom } from '../../geometry/pose.ts';
import type { Coordinates, Pose } from '../../geometry/pose.ts';
import { absenceOf, fileOf } from '../../knowledge/link/file-link.ts';
import type { Destination, FileLink } from '../../knowledge/link/file-link.ts';
import { isAlias, NodeAlias, ParameterAlias, sharedType } from '../../model/alias.ts';
import type { Alias, Portal } from '../../model/alias.ts';
import { ColourParameter, hexColour } from '../../model/colour.ts';
import { Group } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Intrinsic, Parameter } from '../../model/parameter.ts';
import { ANGLE, LENGTH } from '../../units/number-type.ts';
import { BOOLEAN } from '../../units/value.ts';
import { followPart } from './follow-part.ts';

export const ACTIVATION = 'Component Activation State';
export const COORDINATES = ['X', 'Y', 'Z', 'RotationX', 'RotationY', 'RotationZ'];
const INTRINSICS = [ACTIVATION, 'Show', 'Color'];

/** One use of a part or a product in a product. Paths go on through it into that document. */
export class Component extends Computation implements Portal, FileLink {
  /** In the order of `Coordinates`. */
  readonly position: readonly Parameter[];
  readonly aliases = new Map<string, Alias>();

  constructor(
    document: Document,
    name: string,
    public destination: Destination,
  ) {
    if (document.documentKind !== 'product')
      throw new KnurlError('type', `${document.name} is a part, and only a product holds components.`);
    super(document, name);
    const group = this.adopt(new Group(this, 'Position', 'ParameterSet'));
    this.position = COORDINATES.map((own, i) => group.adopt(new Parameter(document, own, i < 3 ? LENGTH : ANGLE)));
  }

  get kind(): string {
    return 'component';
  }

  get typeName(): string {
    return 'Product';
  }

  get linked(): Document | undefined {
    return this.destination.linked;
  }

  get coordinates(): Coordinates {
    return this.position.map(({ value }) => value) as unknown as Coordinates;
  }

  /** In the product that holds it. */
  get pose(): Pose {
    return poseFrom(this.coordinates);
  }

  get activation(): Parameter {
    return this.child(ACTIVATION) as Parameter;
  }

  get activated(): boolean {
    return this.activation.value === true;
  }

  get shown(): boolean {
    return (this.child('Show') as Parameter).value === true;
  }

  /** Such as `#ff8000`, if it is drawn in a colour of its own. */
  get colour(): string | undefined {
    return hexColour((this.child('Color') as Parameter).value as string);
  }

  get contents(): Node[] {
    const inner = this.linked?.children.map((child) => this.aliasOf(child)) ?? NONE;
    return [...this.children, ...this.heldAliases.filter(({ seat }) => seat.lost), ...inner];
  }

  /** The aliases that relations use. */
  get heldAliases(): Alias[] {
    return [...this.aliases.values()].filter(({ seat }) => seat.held);
  }

  override get intrinsicNames(): readonly string[] {
    return INTRINSICS;
  }

  protected override makeIntrinsic(name: string): Node {
    return name === 'Color' ? new ColourParameter(this, name) : new Intrinsic(this, name, BOOLEAN, true);
  }

  override child(name: string): Node | undefined {
    return super.child(name) ?? this.aliasAt(name);
  }

  override subtree(options: { intrinsics?: boolean } = {}): Node[] {
    return [...super.subtree(options), ...(options.intrinsics ? this.heldAliases : NONE)];
  }

  aliasAt(route: string): Node | undefined {
    const known = this.aliases.get(route);
    if (known?.seat.held || known?.seat.remembered) return known;
    const node = this.linked?.find(route);
    if (node) return this.aliasOf(node);
    const leadsOn = [...this.aliases.values()].some(
      ({ seat }) => (seat.held || seat.remembered) && seat.route.startsWith(`${route}\\`),
    );
    return leadsOn ? (known ?? new NodeAlias(this, route, 'Feature')) : undefined;
  }

  aliasOf(node: Node): Node {
    if (node === this.linked) return this;
    const route = this.routeTo(node);
    const [valueType, { typeName }] = [sharedType(node.referent ?? node), node.referent ?? node];
    let alias = this.aliases.get(route);
    if (alias && (alias.seat.held || alias.seat.remembered || alias.valueType === valueType)) return alias;
    alias = valueType ? new ParameterAlias(this, route, valueType) : new NodeAlias(this, route, typeName);
    this.aliases.set(route, alias);
    return alias;
  }

  /** A parameter of the part that is called like one of the component's own is reached through `Parameters`. */
  routeTo(node: Node): string {
    const path = isAlias(node) ? node.seat.plainPath : node.path;
    const hidden = super.child(path.split('\\', 1)[0]!) && node.isWithin(node.document.parameters);
    return hidden ? `Parameters\\${path}` : path;
  }

  override get counted(): boolean {
    return false;
  }

  override get recomputable(): boolean {
    return true;
  }

  wiring(): Wiring {
    return { inputs: NONE, outputs: NONE, mentions: NONE };
  }

  describe(): void {}

  run(): 'ok' {
    for (const { seat } of this.aliases.values()) seat.remembered = false;
    if (this.linked) return 'ok';
    throw new KnurlError('not-found', `${absenceOf(this)} Relations go on with its last values until it is relinked.`);
  }

  follow(transaction: Transaction): void {
    followPart(transaction, this);
  }

  override condition(host: Host): Condition {
    if (this.troubled) return super.condition(host);
    const lost = this.heldAliases.filter(({ seat }) => seat.lost).map(({ path }) => path);
    if (lost.length === 0) return { status: this.activated ? 'ok' : 'inactive', problems: [] };
    const message = `${fileOf(this)} has nothing that fits ${listed(lost)}. Relations go on with the last values.`;
    return { status: 'error', problems: [{ severity: 'error', message }] };
  }
}

export const componentsOf = (document: Document): Component[] =>
  document.children.filter((child) => child instanceof Component);
