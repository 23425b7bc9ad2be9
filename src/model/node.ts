import type { Entity, ValueType } from '../units/value.ts';
import { packed, shareDefaults, unpacked } from './compact.ts';
import type { Packed } from './compact.ts';
import type { Dependent } from './dependent.ts';
import type { Document } from './document.ts';
import type { Settings } from './settings.ts';

/** Not frozen, since a loop that meets frozen arrays allocates at each step. */
export const NONE: readonly never[] = [];
const NO_SETTINGS: Settings = Object.freeze({});

/**
 * One item of the specification tree. Its fields change only through the journal, by way of a transaction.
 * Defaults are shared and indexes are made on demand, since a document may hold a million nodes.
 */
export abstract class Node implements Entity {
  /** What the file calls it. */
  abstract get kind(): string;
  /** What scripts call it. */
  abstract get typeName(): string;
  declare readonly valueType?: ValueType;

  // Declared and then assigned, because V8 is slow to define the fields of a class that has many subclasses.
  declare readonly document: Document;
  declare name: string;
  declare parent: Node | undefined;
  /** The name it was created with, made unique in its document. Empty until it is inserted. */
  declare ownId: string;
  declare children: readonly Node[];
  declare settings: Settings;
  /** It comes with its parent, and is never renamed, moved or deleted alone. */
  declare builtIn: boolean;
  /** Those that run again when it changes. */
  declare readers: readonly Dependent[];
  declare driver: Dependent | undefined;
  declare protected packedMentioners: Packed<Dependent>;
  declare private childrenByName: Map<string, Node> | undefined;

  static {
    shareDefaults(this.prototype, { children: NONE, settings: NO_SETTINGS, builtIn: false, readers: NONE });
    this.prototype.packedMentioners = NONE;
  }

  /** Only a document has no document. */
  constructor(document: Document | undefined, name: string) {
    this.document = document ?? (this as Node as Document);
    this.name = name;
    this.parent = undefined;
    this.ownId = '';
  }

  /** Those that name it without reading it, and those that drive it or would if they were active. */
  get mentioners(): readonly Dependent[] {
    return unpacked(this.packedMentioners);
  }

  set mentioners(mentioners: readonly Dependent[]) {
    this.packedMentioners = packed(mentioners);
  }

  /** Unique in the document, and the same after renaming, undo and reopening. */
  get id(): string {
    return this.builtIn && this.parent?.parent ? `${this.parent.id}\\${this.name}` : this.ownId;
  }

  /** User parameters go by their bare name, and no path starts with the document's. */
  get path(): string {
    const { parent, document } = this;
    return !parent || parent === document || parent === document.parameters
      ? this.name
      : `${parent.path}\\${this.name}`;
  }

  get attached(): boolean {
    return this.parent?.attached ?? false;
  }

  /** Itself, unless it is a product's alias of a part's node. */
  get original(): Node {
    return this;
  }

  /** What it publishes. */
  get referent(): Node | undefined {
    return undefined;
  }

  /** The group under which the document lists it, if it is of a kind that is rare and often looked for. */
  get indexedAs(): string | undefined {
    return this.kind;
  }

  /** What is amiss with the value of a node that does not run. */
  get remark(): { readonly severity: 'error' | 'warning'; readonly message: string } | undefined {
    return undefined;
  }

  child(name: string): Node | undefined {
    return this.childrenByName?.get(name) ?? this.createIntrinsic(name);
  }

  /** Whether it answers for a child, which users then cannot rename, move or delete alone. */
  manages?(child: Node): boolean;

  /** Whether it keeps all the relations below it switched off. */
  suspendsRelations?(): boolean;

  /** Where a path leads by a name that CATIA uses in place of a child's. */
  aliased?(name: string): Node | undefined;

  /** Parameters such as a relation's Activity, which paths reach but the tree does not list. */
  get intrinsicNames(): readonly string[] {
    return NONE;
  }

  /** The intrinsics that have been asked for so far. The others still have their initial values. */
  get intrinsics(): Node[] {
    return this.intrinsicNames.flatMap((name) => this.childrenByName?.get(name) ?? []);
  }

  /** Makes the intrinsic of this name, which `intrinsicNames` lists. */
  protected makeIntrinsic?(name: string): Node;

  private createIntrinsic(name: string): Node | undefined {
    const node = this.intrinsicNames.includes(name) ? this.makeIntrinsic?.(name) : undefined;
    if (node) {
      node.builtIn = true;
      this.index(node);
    }
    return node;
  }

  /** Adds a built-in child, while the node is being made. */
  adopt<T extends Node>(child: T, position = this.children.length): T {
    child.builtIn = true;
    this.addChild(child, position);
    return child;
  }

  addChild(child: Node, position: number): void {
    if (this.children === NONE) this.children = [];
    if (position === this.children.length) (this.children as Node[]).push(child);
    else (this.children as Node[]).splice(position, 0, child);
    this.index(child);
  }

  /** Gives the position that it had. */
  removeChild(child: Node): number {
    const position = this.children.lastIndexOf(child);
    (this.children as Node[]).splice(position, 1);
    this.childrenByName?.delete(child.name);
    child.parent = undefined;
    return position;
  }

  setName(name: string): void {
    this.parent?.childrenByName?.delete(this.name);
    this.name = name;
    this.parent?.index(this);
  }

  private index(child: Node): void {
    child.parent = this;
    (this.childrenByName ??= new Map()).set(child.name, child);
  }

  /** Whether this is `ancestor` or lies below it. */
  isWithin(ancestor: Node): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** The node and all below it, in tree order. */
  subtree({ intrinsics = false } = {}): Node[] {
    const nodes: Node[] = [];
    const visit = (node: Node) => {
      nodes.push(node);
      if (intrinsics && node.childrenByName) nodes.push(...node.intrinsics);
      for (const child of node.children) visit(child);
    };
    visit(this);
    return nodes;
  }
}
