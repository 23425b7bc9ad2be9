import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { CONSTANTS } from '../language/constants.ts';
import { isAlias } from '../model/alias.ts';
import type { Document } from '../model/document.ts';
import { withDependants } from '../model/linked-documents.ts';
import { namesake, requireFreeName, requireValidName } from '../model/names.ts';
import type { Node } from '../model/node.ts';
import { withSettings } from '../model/settings.ts';
import type { Settings } from '../model/settings.ts';
import { relocate, rename, replaceSettings } from '../model/structure.ts';
import { asComputations, Computation } from './computation.ts';
import { allOutputs, disconnect, setStatus } from './graph.ts';
import { computationsMadeBy } from './making.ts';
import type { Transaction } from './transaction.ts';
import { isAffected } from './watches.ts';
import type { TreeChange } from './watches.ts';

function requireNoAlias({ original, document, path }: Node): void {
  if (original.document !== document)
    throw new KnurlError('locked', `${path} belongs to ${original.document.name}. Edit it there.`);
}

export function requireOwnNode(node: Node, verb: string): Node {
  requireNoAlias(node);
  if (node.parent && !node.builtIn) return node.parent;
  throw new KnurlError('locked', `${node.path} comes with ${node.parent?.path ?? 'the file'}, and cannot be ${verb}.`);
}

export function requireUnmanaged(node: Node, verb: string): void {
  const { parent } = node;
  if (parent?.manages?.(node))
    throw new KnurlError(
      'locked',
      `${node.path} belongs to ${(parent.builtIn ? parent.parent! : parent).path}, and cannot be ${verb} alone.`,
    );
}

/** An alias shares its edges with the relations of its part, which are no concern of the product's. */
const referrersOf = (nodes: readonly Node[]) =>
  asComputations(nodes.flatMap((node) => (isAlias(node) ? node.seat.users : [...node.readers, ...node.mentioners])));

/** Changes the tree, and keeps the graph and the scripts in step with it. */
export class TreeEditor {
  private unarranged: Set<Node> | undefined;

  constructor(private readonly transaction: Transaction) {}

  /** Adds a new node with its children, and has the computations among them run. */
  insert<T extends Node>(node: T, parent: Node, position = parent.children.length): T {
    const { transaction } = this;
    requireNoAlias(parent);
    requireFreeName(parent, node.name);
    enforceLimit('nesting', parent.depth);
    this.changeNames(node, this.captured(parent, node.name), () => {
      relocate(transaction.journal, node, { parent, position });
      enforceLimit('nodes', node.document.size);
      for (const added of node.subtree()) if (added instanceof Computation) transaction.rewire(added);
    });
    this.announce(node, 'presence');
    this.rearranged(parent);
    return node;
  }

  /** The first half of `insert`, for nodes that refer to each other: paths reach it, but it has no edges yet. */
  place(node: Node, parent: Node, position = parent.children.length): void {
    requireNoAlias(parent);
    requireFreeName(parent, node.name);
    enforceLimit('nesting', parent.depth);
    const mends = this.captured(parent, node.name).map((script) => script.keepReferences?.(this.transaction));
    relocate(this.transaction.journal, node, { parent, position });
    enforceLimit('nodes', node.document.size);
    for (const mend of mends) mend?.();
  }

  /** The second half, once the caller has wired the computations in what it placed. */
  admit(roots: readonly Node[]): void {
    for (const root of roots) this.announce(root, 'presence');
    for (const parent of new Set(roots.map(({ parent }) => parent!))) this.rearranged(parent);
    if (roots[0]) this.recover(roots[0].document);
  }

  rename(node: Node, name: string): void {
    if (name === node.name) return;
    const parent = node === node.document ? undefined : requireOwnNode(node, 'renamed');
    requireUnmanaged(node, 'renamed');
    if (parent) requireFreeName(parent, name, node);
    else requireValidName(name);
    const affected = [...referrersOf(node.subtree({ intrinsics: true })), ...this.captured(parent ?? node, name)];
    const change = { attribute: 'Name', before: node.name, after: name };
    this.transaction.events.raise({ event: 'AttributeModification', source: node, ...change });
    this.changeNames(node, affected, () => rename(this.transaction.journal, node, name));
    this.announce(node, 'name');
  }

  /** Puts a node before one of `parent`'s children, or last. */
  move(node: Node, parent: Node, before?: Node): void {
    const from = requireOwnNode(node, 'moved');
    requireUnmanaged(node, 'moved');
    requireNoAlias(parent);
    if (parent.isWithin(node)) throw new KnurlError('cycle', `${node.path} cannot be moved into itself.`);
    const others = parent.children.filter((child) => child !== node);
    const position = before ? others.indexOf(before) : others.length;
    if (before === node || (from === parent && parent.children[position] === node)) return;
    requireFreeName(parent, node.name, node);
    const nodes = node.subtree({ intrinsics: true });
    enforceLimit('nesting', parent.depth + nodes.reduce((most, below) => Math.max(most, below.depth), 0) - node.depth);
    this.announce(node, 'presence');
    const affected = from === parent ? [] : [...referrersOf(nodes), ...this.captured(parent, node.name)];
    this.changeNames(node, affected, () => relocate(this.transaction.journal, node, { parent, position }));
    this.announce(node, 'presence');
    this.rearranged(from);
    this.rearranged(parent);
  }

  /** Takes nodes out whatever uses them. Their users are told. */
  remove(roots: readonly Node[]): void {
    const { journal, scheduler } = this.transaction;
    const nodes = new Set(roots.flatMap((root) => root.subtree({ intrinsics: true })));
    const parents = new Set(roots.map((root) => requireOwnNode(root, 'deleted')));
    const referrers = new Set(referrersOf([...nodes]).filter((referrer) => !nodes.has(referrer)));
    const users = [...referrers].filter((user) =>
      [...user.inputs, ...user.mentions, ...user.outputs].some((node) => nodes.has(node) && user.uses(node)),
    );
    for (const root of roots) this.announce(root, 'presence');
    for (const node of nodes) {
      if (!(node instanceof Computation)) continue;
      if (node.troubled) allOutputs(node).forEach(scheduler.wakeReaders);
      if (node.troubled) for (const made of computationsMadeBy(node)) scheduler.schedule(made);
      if (node.troubled && node.generate) scheduler.wakeSearchers(node);
      disconnect(journal, node);
      setStatus(journal, node, 'inactive');
      this.transaction.retract(node);
    }
    for (const root of roots) if (!nodes.has(root.parent!)) relocate(journal, root, undefined);
    for (const parent of parents) if (!nodes.has(parent)) this.rearranged(parent);
    for (const user of users) user.lose?.(this.transaction);
    for (const referrer of referrers) scheduler.schedule(referrer);
    if (roots[0]) scheduler.retryRefused(roots[0]);
  }

  /** For a change after which the node is of another type, so that queries may find it or lose it. */
  retype(node: Node, change: () => void): void {
    this.announce(node, 'presence');
    this.changeNames(node, [], change);
    this.announce(node, 'presence');
  }

  configure({ original: node }: Node, changes: Settings): void {
    const settings = withSettings(node.settings, changes);
    if (JSON.stringify(settings) === JSON.stringify(node.settings)) return;
    replaceSettings(this.transaction.journal, node, settings);
    this.announce(node, 'settings');
  }

  private changeNames({ document }: Node, affected: readonly Computation[], change: () => void): void {
    const mends = [...new Set(affected)].map((computation) => computation.keepReferences?.(this.transaction));
    change();
    for (const mend of mends) mend?.();
    this.recover(document);
  }

  /** What the relations in error lacked may exist now. */
  recover(document: Document): void {
    for (const other of asComputations([...document.troubledNodes])) {
      if (other.status === 'error') other.recover?.(this.transaction);
    }
  }

  /** The scripts that a new name could change the meaning of: it hides a constant, or extends a name that they use. */
  private captured(parent: Node, name: string): readonly Computation[] {
    const { document } = parent;
    const atTop = parent === document || parent === document.parameters;
    const shorter = [...name.matchAll(/[. ]/g)].flatMap(({ index }) => namesake(parent, name.slice(0, index)) ?? []);
    const hides = atTop && (CONSTANTS.has(name) || name === document.name);
    const candidates = hides ? document.subtree() : referrersOf(shorter);
    return candidates.filter((node) => node instanceof Computation).filter((script) => script.spells?.(name));
  }

  announce(node: Node, change: TreeChange): void {
    const { host, scheduler } = this.transaction;
    const { document } = node;
    if (document.sources.size > 0) this.transaction.events.forgetAudience();
    if (document.dependants.size > 0)
      this.transaction.afterUpdate(document.dependants, () => host.links.follow(this.transaction, document));
    for (const watcher of asComputations(withDependants(document).flatMap(({ watchers }) => [...watchers]))) {
      if (watcher.found?.watches.some((watch) => isAffected(host, watch, node, change))) scheduler.wakeWatcher(watcher);
    }
  }

  /** A body rewires its features after each change of them. Within `work` it does so only once, at the end. */
  inBulk<T>(work: () => T): T {
    if (this.unarranged) return work();
    const parents = (this.unarranged = new Set<Node>());
    let result: T;
    try {
      result = work();
    } finally {
      this.unarranged = undefined;
    }
    for (const parent of parents) if (parent.attached) this.rearranged(parent);
    return result;
  }

  private rearranged(parent: Node): void {
    if (this.unarranged && parent.kind === 'body') return void this.unarranged.add(parent);
    if (parent instanceof Computation) parent.rearrange?.(this.transaction);
    else if (parent.builtIn && parent.parent) this.rearranged(parent.parent);
  }
}
