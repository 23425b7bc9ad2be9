import type { Component } from '../../design/product/component.ts';
import type { NodeClass } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';

/** A block of a script. Around the outermost lie the node that it starts in and those above that. */
export class Frame {
  /** The variables that it declares further down, each with the way to declare it now. */
  readonly later = new Map<string, () => void>();
  /** If the block is a part in a product. */
  component: Component | undefined;
  /** It is the block of a CATPart or a CATProduct. */
  isRoot = false;

  constructor(
    readonly outer: Frame | undefined,
    /** The names of the blocks down to it, by which a loop knows its instances again. */
    readonly key: string,
    /** Absent until the block's object has been made. */
    public node?: Node,
  ) {}

  static around(node: Node | undefined, key: string): Frame {
    return new Frame(node?.parent && Frame.around(node.parent, `${key}\\..`), key, node);
  }

  /** Itself first. */
  get chain(): Frame[] {
    const frames: Frame[] = [this];
    for (let frame = this.outer; frame; frame = frame.outer) frames.push(frame);
    return frames;
  }

  /** The node that what is made here goes into or beside. */
  get holder(): Node {
    const node = this.node ?? this.outer?.holder;
    if (node) return node;
    throw new KnurlError('bad-command', 'No document is open. Start the script with NAME isa CATPart, or open one.');
  }

  get document(): Document {
    return this.holder.document;
  }

  keyOf(name: string): string {
    return this.key === '' ? name : `${this.key}\\${name}`;
  }

  /** A node as a product around this block sees it. */
  seenFrom(document: Document, node: Node): Node {
    let seen = node;
    for (const { component } of this.chain) {
      if (seen.document !== document && component?.linked === seen.document) seen = component.aliasOf(seen);
    }
    return seen;
  }

  /** The outermost of the documents around it that holds one of these nodes. */
  documentOver(nodes: readonly Node[]): Document | undefined {
    const documents = this.chain.flatMap(({ node }) => node?.document ?? []);
    return documents.findLast((own) => nodes.some(({ document }) => document === own)) ?? documents[0];
  }
}

/** One step of a path. CATIA's scripts write the base planes with a hyphen. */
export function stepFrom(node: Node, name: string): Node | undefined {
  const { document } = node;
  const found = document.step(node, name) ?? document.step(node, name.replace(/^(xy|yz|zx)-plane$/, '$1 plane'));
  return found ?? (node === document && name === document.name ? document : undefined);
}

export const pathFrom = (node: Node | undefined, names: readonly string[]) =>
  names.reduce((from, name) => from && stepFrom(from, name), node);

/** What a script makes at the top of a document goes into its main body or a geometrical set, and is found there. */
export const inUsualPlaces = (document: Document | undefined, names: readonly string[]) =>
  document?.children
    .filter(({ kind, name }) => name === 'PartBody' || kind === 'geometrical-set')
    .reduce<Node | undefined>((found, holder) => found ?? pathFrom(holder, names), undefined);

/** The nearest of a class, among a node and those above it. */
export function nearest<T extends Node>(node: Node | undefined, wanted: NodeClass<T>): T | undefined {
  return !node || node instanceof wanted ? node : nearest(node.parent, wanted);
}
