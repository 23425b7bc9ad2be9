import type { NodeClass } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import { Node } from '../../model/node.ts';
import type { Arguments } from '../basic/arguments.ts';
import { booleanOf, isObject, textOf, typeNameOf } from '../basic/coercion.ts';
import { fail } from '../basic/faults.ts';
import { ObjectType } from '../basic/object.ts';
import type { Member, Members, VbObject } from '../basic/object.ts';
import { long } from '../basic/variant.ts';
import type { Variant } from '../basic/variant.ts';
import type { Held } from './world.ts';

/** The node that an object, or a reference to it, stands for. */
export function nodeIn<N extends Node = Node>(value: Variant, noun = 'an item of the tree', wanted?: NodeClass<N>): N {
  const node = isObject(value) ? (value.self as Partial<Held> | null)?.node : undefined;
  if (!(node instanceof (wanted ?? Node))) fail('mismatch', `${noun} is needed here, not ${typeNameOf(value)}`);
  requireAttached(node);
  return node as N;
}

function requireAttached(node: Node): void {
  if (!node.attached) throw new KnurlError('runtime', `${node.name} has been deleted.`);
}

export const nodeType = <N extends Node>(
  name: string,
  members: Members<Held<N>>,
  standIn?: string,
  items?: (held: Held<N>) => Variant[],
) =>
  new ObjectType<Held<N>>(name, members, {
    standIn,
    items,
    identity: ({ node }) => node,
    guard({ node }, use) {
      requireAttached(node);
      return use();
    },
  });

/** A property that is another view of the same node, such as a body's Shapes. */
export const view = <N extends Node>(type: ObjectType<Held<N>>): Member<Held<N>> => ({
  gives: type.name,
  get: (held) => type.of(held),
});

export function named<N extends Node>(nodes: readonly N[], name: string): N | undefined {
  const sought = name.replaceAll('`', '');
  return (
    nodes.find((node) => node.name === sought) ??
    nodes.find((node) => `\\${node.document.name}\\${node.path}`.endsWith(`\\${sought}`))
  );
}

/** By its position from 1, its name, or the end of its path. */
export function itemAmong<N extends Node>(nodes: readonly N[], given: Arguments): N {
  const index = given.scalar(0);
  const node = typeof index === 'string' ? named(nodes, index) : nodes[given.whole(0) - 1];
  if (node) return node;
  if (typeof index !== 'string')
    throw new KnurlError('out-of-range', `${given.callee}: there is no item ${given.whole(0)} of ${nodes.length}.`);
  const hint = didYouMean(
    closest(
      index,
      nodes.map(({ name }) => name),
    ),
  );
  throw new KnurlError('unknown-name', `${given.callee}: nothing is called ${quoted(index)}.${hint}`);
}

export const APPLICATION_OF: Member<Held> = { gives: 'Application', get: ({ world }) => world.application };

/** A collection of nodes. `Remove` is there if they can be deleted through it. */
export function collection<N extends Node>(
  name: string,
  { gives, nodes, removes }: { gives: string; nodes: (held: Held<N>) => readonly Node[]; removes?: boolean },
  more: Members<Held<N>> = {},
) {
  const item: Member<Held<N>> = {
    takes: 'index',
    gives,
    get: (held, a) => held.world.objectFor(itemAmong(nodes(held), a)),
  };
  const remove: Member<Held<N>> = {
    takes: 'index',
    get: (held, a) => held.world.change(itemAmong(nodes(held), a), 'node.delete'),
  };
  const members: Members<Held<N>> = {
    Name: { get: () => name },
    Application: APPLICATION_OF,
    Parent: { get: ({ world, node }) => world.objectFor(node) },
    Count: { get: (held) => long(nodes(held).length) },
    Item: item,
    GetItem: item,
    ...(removes && { Remove: remove }),
    ...more,
  };
  return nodeType(name, members, 'Item', (held) => nodes(held).map((node) => held.world.objectFor(node)));
}

export const rename = ({ world, node }: Held, name: Variant) => world.change(node, 'node.edit', { name: textOf(name) });

/** A Parent that is the collection which holds the node, as in CATIA. */
export const parentThrough = (
  through: string,
  holder: (node: Node) => Node = ({ document }) => document,
): Member<Held> => ({
  gives: through,
  get: ({ world, node }) => world.objectFor(holder(node)).get(through),
});

export const ANY_OBJECT: Members<Held> = {
  Name: { get: ({ node }) => node.name, set: rename },
  Parent: { get: ({ world, node }): VbObject => world.objectFor(node.parent ?? node) },
  Application: APPLICATION_OF,
  GetItem: { takes: 'name', get: ({ world, node }, a) => world.objectFor(itemAmong(node.subtree(), a)) },
};

/** Of parameters and relations. */
export const KNOWLEDGE_OBJECT: Members<Held> = {
  ...ANY_OBJECT,
  Rename: { takes: 'name', get: (held, a) => rename(held, a.value(0)) },
  Comment: {
    get: ({ node }) => node.settings.comment ?? '',
    set: ({ world, node }, value) => world.change(node, 'node.edit', { comment: textOf(value) }),
  },
  Hidden: {
    get: ({ node }) => node.settings.hidden ?? false,
    set: ({ world, node }, value) => world.change(node, 'node.edit', { hidden: booleanOf(value) }),
  },
};

/** A property that Knurl has only one setting of. */
export const fixedAt = <T>(only: number | boolean): Member<T> => ({
  get: () => (typeof only === 'number' ? long(only) : only),
  set(_, value, { callee }) {
    const given = typeof only === 'number' ? textOf(value) : String(booleanOf(value));
    if (given !== String(only)) fail('noMember', `${callee} = ${textOf(value)}`);
  },
});

/** A property about CATIA's screen or its bookkeeping, which a macro may set to no effect. */
export const idle = <T>(value: Variant): Member<T> => ({ get: () => value, set() {} });
