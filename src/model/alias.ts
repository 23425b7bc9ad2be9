/**
 * A product sees the nodes of its parts through aliases. An alias has its own path and id in the product, but shares the
 * value and the edges of the node that it stands for, so one graph spans the documents and nothing is copied.
 */
import type { Pose } from '../geometry/pose.ts';
import type { Value, ValueType } from '../units/value.ts';
import type { Dependent } from './dependent.ts';
import type { Document } from './document.ts';
import { Node, NONE } from './node.ts';
import { Parameter } from './parameter.ts';
import type { Settings } from './settings.ts';

export const PUBLICATIONS = 'Publications';
/** Starts the path of a component's publication, as in `..!Screw!Diameter`. */
export const PUBLISHED = '..!';

/** The node that leads into another document: a component. */
export interface Portal extends Node {
  readonly linked: Document | undefined;
  /** Where it lies, and the parameters that say so. */
  readonly pose: Pose;
  readonly position: readonly Node[];
  readonly aliases: Map<string, Alias>;
  /** Its children, the placeholders of what is lost, and the aliases of the top of the linked document. */
  readonly contents: readonly Node[];
  /** By its path in the linked document. */
  aliasAt(route: string): Node | undefined;
  aliasOf(node: Node): Node;
}

export const isPortal = (node: Node): node is Portal => node.kind === 'component';

/** What lies below a node for those who look into parts. */
export const contentsOf = (node: Node) => (isPortal(node) ? node.contents : node.children);

/** The value of a datum is no parameter of the product, since it depends on where the part lies. */
export const sharedType = ({ valueType }: Node) => (valueType?.kind === 'geometry' ? undefined : valueType);

export interface Bond {
  /** In the linked document, where it may be a publication or an alias itself. Absent when it is lost. */
  readonly source: Node | undefined;
  /** What has the value and the edges. */
  readonly original: Node;
}

/** Where an alias leads. While nothing holds it that is looked up each time; after that only the journal changes it. */
export class Seat {
  /** The relations that have an edge to it, and the seats of other products that lead through it. */
  readonly holders: (Dependent | Seat)[] = [];
  /** The file named it, so it exists while that is being read. */
  remembered = false;
  private bond: Bond | undefined = undefined;

  /** `placeholder` takes the place of what is lost, and keeps its last value. */
  constructor(
    readonly alias: Alias,
    readonly portal: Portal,
    public route: string,
    readonly placeholder: Node,
  ) {}

  get current(): Bond {
    return this.bond ?? this.bondTo(this.portal.linked?.find(this.route));
  }

  get held(): boolean {
    return this.holders.length > 0;
  }

  get lost(): boolean {
    return !this.current.source?.attached;
  }

  get users(): Dependent[] {
    return [...new Set(this.holders.filter((holder): holder is Dependent => !(holder instanceof Seat)))];
  }

  /** A node of another type is of no use to the scripts that were checked against this one. */
  bondTo(source: Node | undefined): Bond {
    const { placeholder } = this;
    const inner = source?.referent ?? source;
    const fits = inner !== undefined && sharedType(inner.original) === placeholder.valueType;
    if (fits && !isLost(inner)) return { source, original: inner.original };
    // A first look at a sub-product's placeholder starts from its last value.
    if (fits && !this.bond && !this.remembered && placeholder instanceof Parameter)
      placeholder.storeValue((inner as Parameter).value);
    return { source: undefined, original: placeholder };
  }

  hold(holder: Dependent | Seat): void {
    if (this.holders.push(holder) > 1) return;
    this.rebond(this.current);
    this.portal.aliases.set(this.route, this.alias);
  }

  release(holder: Dependent | Seat): void {
    this.holders.splice(this.holders.lastIndexOf(holder), 1);
    if (!this.held) this.rebond(undefined);
  }

  /** Gives the bond that it had. The edges are the caller's to move. */
  rebond(bond: Bond | undefined): Bond | undefined {
    const previous = this.bond;
    this.bond = bond;
    if (isAlias(bond?.source)) bond.source.seat.hold(this);
    if (isAlias(previous?.source)) previous.source.seat.release(this);
    return previous;
  }

  /** The path that has no `..!`. */
  get plainPath(): string {
    return `${this.portal.path}\\${this.route}`;
  }

  get path(): string {
    const names = [this.portal.name, ...this.route.split('\\')];
    const published = names.at(-2) === PUBLICATIONS && !names.some((name) => name.includes('!'));
    return published ? PUBLISHED + names.toSpliced(-2, 1).join('!') : this.plainPath;
  }

  get parent(): Node {
    const parent = this.current.source?.parent;
    return parent ? this.portal.aliasOf(parent) : this.portal;
  }

  get children(): readonly Node[] {
    const { source } = this.current;
    return source ? contentsOf(source).map((child) => this.portal.aliasOf(child)) : NONE;
  }

  /** The alias of another node of the same part, seen through the same components. */
  beside(node: Node): Node {
    const { source } = this.current;
    const inner = source?.referent ?? source;
    return this.portal.aliasOf(isAlias(inner) ? inner.seat.beside(node) : node);
  }
}

const SHARED = ['readers', 'mentioners', 'driver', 'settings', 'slot', 'unit'] as const;
const READ = ['name', 'parent', 'children', 'path', 'id', 'attached', 'original', 'intrinsicNames'] as const;
type Shared = Record<(typeof SHARED)[number], unknown>;

const READERS: { [K in (typeof READ)[number]]: (seat: Seat) => Node[K] } = {
  name: ({ route }) => route.slice(route.lastIndexOf('\\') + 1),
  parent: (seat) => seat.parent,
  children: (seat) => seat.children,
  path: (seat) => seat.path,
  id: ({ portal, route }) => `${portal.id}\\${route}`,
  attached: ({ portal }) => portal.attached,
  original: (seat) => seat.current.original,
  intrinsicNames: (seat) => seat.current.source?.intrinsicNames ?? NONE,
};

/** Other nodes keep these as plain fields, for speed, so an alias replaces them once it is made. */
const FORWARDED: PropertyDescriptorMap = {};
for (const key of SHARED) {
  FORWARDED[key] = {
    get(this: Alias) {
      return (this.original as Node & Shared)[key];
    },
    set(this: Alias, value: unknown) {
      (this.original as unknown as Shared)[key] = value;
    },
  };
}
for (const key of READ) {
  FORWARDED[key] = {
    get(this: Alias) {
      return READERS[key](this.seat);
    },
  };
}

function seated(alias: Alias, portal: Portal, route: string, placeholder: Node): Seat {
  alias.builtIn = true;
  Object.defineProperties(alias, FORWARDED);
  return new Seat(alias, portal, route, placeholder);
}

export class ParameterAlias extends Parameter {
  readonly seat: Seat;

  constructor(portal: Portal, route: string, type: ValueType) {
    super(portal.document, route, type);
    this.seat = seated(this, portal, route, new Parameter(portal.document, route, type));
  }

  /** Its original may have rules beyond its settings, as a colour and a table's configuration do. */
  override requireAllowed(value: Value, settings?: Settings): void {
    super.requireAllowed(value, settings);
    (this.original as Parameter).requireAllowed(value, settings);
  }

  override child(name: string): Node | undefined {
    return this.seat.portal.aliasAt(`${this.seat.route}\\${name}`);
  }
}

class Placeholder extends Node {
  constructor(
    document: Document,
    name: string,
    readonly typeName: string,
  ) {
    super(document, name);
  }

  get kind(): string {
    return 'placeholder';
  }
}

export class NodeAlias extends Node {
  readonly seat: Seat;

  constructor(portal: Portal, route: string, typeName: string) {
    super(portal.document, route);
    this.seat = seated(this, portal, route, new Placeholder(portal.document, route, typeName));
  }

  get kind(): string {
    return 'alias';
  }

  get typeName(): string {
    return this.original.typeName;
  }

  override child(name: string): Node | undefined {
    return this.seat.portal.aliasAt(`${this.seat.route}\\${name}`);
  }
}

export type Alias = ParameterAlias | NodeAlias;

export const isAlias = (node: unknown): node is Alias => node instanceof ParameterAlias || node instanceof NodeAlias;

/** Whether it is the alias of something that is missing. */
export const isLost = (node: Node): boolean => isAlias(node) && node.seat.lost;
