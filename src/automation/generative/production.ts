import { usersOf } from '../../engine/computation.ts';
import type { Computation } from '../../engine/computation.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { dropFromLists } from '../../knowledge/list/list.ts';
import { doomedWith } from '../../knowledge/node/delete.ts';
import { namesake } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';

export interface Product {
  readonly node: Node;
  /** All about it that cannot be changed in place, such as its type. */
  readonly form: string;
}

/** By the names of the blocks down to each. */
export type Products = ReadonlyMap<string, Product>;

export interface Request {
  readonly key: string;
  readonly name: string;
  readonly parent: Node;
  readonly form: string;
  /** Whether a script may take over a node that already has the name. */
  readonly fits?: (node: Node) => boolean;
}

/** What one run of a script makes. A loop's run keeps what the run before made, where it is asked for again. */
export class Production {
  readonly made = new Map<string, Product>();
  private readonly nodes = new Set<Node>();
  private readonly earlier: ReadonlySet<Node>;
  private readonly lastIn = new Map<Node, Node>();

  constructor(
    private readonly transaction: Transaction,
    readonly loop?: Computation,
    private readonly previous: Products = new Map(),
  ) {
    this.earlier = new Set(Array.from(previous.values(), ({ node }) => node));
  }

  /** Whether this run or the one before made it. */
  owns(node: Node): boolean {
    return this.nodes.has(node) || this.earlier.has(node);
  }

  earlierAt(key: string): Node | undefined {
    const node = this.previous.get(key)?.node;
    return node?.attached ? node : undefined;
  }

  /** The node that stays, if there is one. Otherwise the way is clear for a new one, which must then be `note`d. */
  keep(request: Request): Node | undefined {
    const { key, name, parent, form, fits } = request;
    if (this.made.has(key)) {
      const advice = this.loop ? ' Put $i$ in its name, so that each pass makes another.' : '';
      throw new KnurlError('duplicate-name', `The script has already made ${name} here.${advice}`);
    }
    const old = this.earlierAt(key);
    if (old && this.previous.get(key)!.form === form) return this.note(request, old);
    if (old) this.discard([old]);
    const there = namesake(parent, name);
    if (!there) return undefined;
    if (!this.loop && !this.nodes.has(there) && fits?.(there)) return this.note(request, there);
    if (this.earlier.has(there) && !this.nodes.has(there)) return void this.discard([there]);
    throw new KnurlError('duplicate-name', `There is already something called ${there.path}.`);
  }

  note<T extends Node>({ key, form }: Pick<Request, 'key' | 'form'>, node: T): T {
    this.made.set(key, { node, form });
    this.nodes.add(node);
    this.lastIn.set(node.parent!, node);
    return node;
  }

  /** `create` gives a node that is not in the tree yet. */
  obtain<T extends Node>(request: Request, create: () => T): T {
    const { parent } = request;
    const kept = this.keep(request) as T | undefined;
    return kept ?? this.note(request, this.transaction.tree.insert(create(), parent, this.positionIn(parent)));
  }

  /** A loop's instances stay together, above whatever was added after them. */
  positionIn(parent: Node): number {
    const { children } = parent;
    if (!this.loop) return children.length;
    const last = this.lastIn.get(parent);
    if (last?.parent === parent) return children.lastIndexOf(last) + 1;
    const first = children.findIndex((child) => this.earlier.has(child));
    return first < 0 ? children.length : first;
  }

  /** Takes away what was made under a key, by this run or the one before. */
  withdraw(key: string): void {
    const node = this.made.get(key)?.node ?? this.earlierAt(key);
    this.made.delete(key);
    if (node?.attached) this.discard([node]);
  }

  /** Takes away what the run before made and this one has not asked for. */
  finish(): void {
    const gone = [...this.earlier].filter((node) => node.attached && !this.nodes.has(node));
    const users = gone.length > 0 ? this.discard(gone) : [];
    if (users.length === 0) return;
    const [paths, verb] = [listed(users.map(({ path }) => path)), users.length > 1 ? 'use' : 'uses'];
    this.transaction.say('warning', `${this.loop!.name} has removed what ${paths} ${verb}.`);
  }

  /** Removes nodes, and gives those that used them and remain. */
  private discard(nodes: readonly Node[]): Node[] {
    const { transaction } = this;
    const { roots, doomed } = doomedWith(nodes);
    const users = [...new Set([...doomed].flatMap(usersOf))].filter((user) => !doomed.has(user) && user !== this.loop);
    dropFromLists(transaction, nodes[0]!.document, doomed);
    transaction.tree.remove(roots);
    return users;
  }
}
