import { isPortal, PUBLICATIONS, PUBLISHED } from './alias.ts';
import { ParameterSet, RelationSet } from './containers.ts';
import type { Dependent } from './dependent.ts';
import { Node } from './node.ts';
import { Properties, PROPERTIES } from './properties.ts';
import type { ValueStore } from './value-store.ts';

export type DocumentKind = 'part' | 'product';

/** No name holds a backquote, so no other node can have this id. */
const DOCUMENT_ID = '`document`';
const INTRINSICS = [PROPERTIES];

function childWithId(set: Node, id: string, except: Node | undefined): Node | undefined {
  if (set === except?.parent && except.name === id) return undefined;
  const node = set.child(id);
  return node?.ownId === id ? node : undefined;
}

/** The root of a specification tree. */
export class Document extends Node {
  /** Tells apart open documents of one name. It is given on opening, and not saved. */
  serial = 0;
  readonly parameters: ParameterSet;
  readonly relations: RelationSet;
  /** The file that it was opened from or last saved to. */
  file: string | undefined = undefined;
  /** Grows with every committed change, undo and redo. */
  version = 0;
  savedVersion = 0;
  /** Grows when nodes are added, removed, moved, renamed or given other settings. */
  structureVersion = 0;
  /** The relations that are in error or stale. */
  readonly troubledNodes = new Set<Dependent>();
  /** The relations whose last run asked about the tree or read a file. */
  readonly watchers = new Set<Dependent>();
  /** Kept at hand, since each step of an update asks whether there are any. */
  readonly reactions = new Set<Node>();
  /** It has no tab, and is open because another document links to it. */
  inBackground = false;
  /** The documents that it has linked to since it was opened, and those that have linked to it. */
  readonly sources = new Set<Document>();
  readonly dependants = new Set<Document>();
  size = 0;
  /** All but those that `Parameters` or `Relations` finds by a name that is their id, as it does most. */
  private readonly nodesById = new Map<string, Node>();
  private readonly indexes = new Map<string, Set<Node>>([['reaction', this.reactions]]);

  /** `furnish` adopts the other built-in nodes. */
  constructor(
    readonly store: ValueStore,
    readonly documentKind: DocumentKind,
    name: string,
    furnish?: (document: Document) => void,
  ) {
    super(undefined, name);
    this.ownId = DOCUMENT_ID;
    this.parameters = new ParameterSet(this, 'Parameters');
    this.relations = new RelationSet(this, 'Relations');
    this.adopt(this.parameters);
    this.adopt(this.relations);
    furnish?.(this);
    for (const child of this.children) this.register(child);
  }

  get kind(): string {
    return this.documentKind;
  }

  get typeName(): string {
    return this.documentKind === 'part' ? 'PartFeature' : 'Product';
  }

  override get attached(): boolean {
    return true;
  }

  get modified(): boolean {
    return this.version !== this.savedVersion;
  }

  get properties(): Properties {
    return this.child(PROPERTIES) as Properties;
  }

  override get intrinsicNames(): readonly string[] {
    return INTRINSICS;
  }

  protected override makeIntrinsic(name: string): Node {
    return new Properties(this, name);
  }

  /** The node that a path starting with this name starts at. */
  top(name: string): Node | undefined {
    return (
      this.parameters.child(name) ??
      this.child(name) ??
      (name === this.name ? this : (this.macro(name) ?? this.inPart(name)))
    );
  }

  /** CATIA's scripts call a macro by its bare name. */
  private macro(name: string): Node | undefined {
    const relation = this.relations.child(name);
    return relation?.kind === 'macro' ? relation : undefined;
  }

  /** In a product, a path may also start with a component's publication, or with the name of its part. */
  private inPart(name: string): Node | undefined {
    if (this.documentKind !== 'product') return undefined;
    if (!name.startsWith(PUBLISHED))
      return this.children.find((child) => isPortal(child) && child.linked?.name === name);
    const names = name.slice(PUBLISHED.length).split('!');
    return names.length > 1 ? this.find(names.toSpliced(-1, 0, PUBLICATIONS).join('\\')) : undefined;
  }

  /** One step along a path. */
  step(from: Node | undefined, name: string): Node | undefined {
    if (!from || from === this) return from ? (this.child(name) ?? this.parameters.child(name)) : this.top(name);
    // CATIA keeps optimisations in a set of their own.
    if (from === this.relations && name === 'Optimizations.1') return from.child(name) ?? from;
    // A parameter may share the document's name, and paths may still start with that.
    return from.child(name) ?? from.aliased?.(name) ?? (from.path === this.name ? this.step(this, name) : undefined);
  }

  find(path: string): Node | undefined {
    if (!path.includes('\\')) return this.top(path);
    let node: Node | undefined;
    for (const name of path.split('\\')) {
      node = this.step(node, name);
      if (!node) return undefined;
    }
    return node;
  }

  byId(id: string): Node | undefined {
    if (id === DOCUMENT_ID) return this;
    const [owner = '', ...names] = id.split('\\');
    return names.reduce(
      (node, name) => node?.child(name),
      owner === PROPERTIES ? this.properties : this.holderOf(owner),
    );
  }

  /** The nodes whose `indexedAs` is `key`, in no particular order. */
  indexed(key: string): ReadonlySet<Node> {
    return this.indexes.get(key) ?? new Set();
  }

  /** Takes a subtree into the indexes, and gives ids to the nodes that have none. */
  register(node: Node): void {
    if (!node.builtIn || node.parent === this) {
      node.ownId = this.freeId(node.ownId || node.name, node);
      if (!this.isFoundByName(node)) this.nodesById.set(node.ownId, node);
    }
    const key = node.indexedAs;
    if (key) this.indexes.set(key, (this.indexes.get(key) ?? new Set<Node>()).add(node));
    this.size++;
    for (const child of node.children) this.register(child);
  }

  /** For a node that has been renamed or moved. */
  reregister(node: Node): void {
    if (node.builtIn || node === this) return;
    if (this.isFoundByName(node)) this.nodesById.delete(node.ownId);
    else this.nodesById.set(node.ownId, node);
  }

  unregister(node: Node): void {
    this.nodesById.delete(node.ownId);
    if (node.indexedAs) this.indexes.get(node.indexedAs)?.delete(node);
    this.size--;
    for (const child of node.children) this.unregister(child);
  }

  private isFoundByName({ parent, name, ownId }: Node): boolean {
    return (parent === this.parameters || parent === this.relations) && name === ownId;
  }

  private holderOf(id: string, except?: Node): Node | undefined {
    return (
      this.nodesById.get(id) ?? childWithId(this.parameters, id, except) ?? childWithId(this.relations, id, except)
    );
  }

  private freeId(wanted: string, node: Node): string {
    if (!this.holderOf(wanted, node)) return wanted;
    // Starting from the size finds a free number at once, however many nodes share the name.
    let number = this.size;
    while (this.holderOf(`${wanted}~${number}`, node)) number++;
    return `${wanted}~${number}`;
  }
}
