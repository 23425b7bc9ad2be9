import type { Journal } from './journal.ts';
import type { Node } from './node.ts';
import type { Settings } from './settings.ts';

/** The reversible changes to a tree. They check nothing and wake nothing: that is the transaction's work. */

export interface Place {
  readonly parent: Node;
  readonly position: number;
}

/** Puts a node at a place, or with none takes it out of the document. */
export function relocate(journal: Journal, node: Node, to: Place | undefined): void {
  const { document } = node;
  journal.apply(document, () => {
    const { parent } = node;
    const from = parent && { parent, position: parent.removeChild(node) };
    to?.parent.addChild(node, to.position);
    if (!from) document.register(node);
    if (!to) document.unregister(node);
    if (from && node.attached) document.reregister(node);
    to = from;
    document.structureVersion++;
  });
}

export function rename(journal: Journal, node: Node, name: string): void {
  journal.apply(node.document, () => {
    const previous = node.name;
    node.setName(name);
    if (node.attached) node.document.reregister(node);
    name = previous;
    node.document.structureVersion++;
  });
}

export function replaceSettings(journal: Journal, node: Node, settings: Settings): void {
  journal.apply(node.document, () => {
    [node.settings, settings] = [settings, node.settings];
    node.document.structureVersion++;
  });
}
