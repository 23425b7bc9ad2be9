import { KnurlError } from '../errors/knurl-error.ts';
import { Node } from '../model/node.ts';
import type { Entity } from '../units/value.ts';
import type { KnurlAttribute, KnurlFamily, KnurlFunction } from './family.ts';

/** These ask nothing of the tree, so any object has them. */
const OF_ANY_OBJECT = ['IsSupporting', 'HasAttribute'];

const memberOfFeature = (signature: string) => /^Feature\.(\w+)/.exec(signature)?.[1];

function inTree(object: Entity, member: string): never {
  if (object instanceof Node) return object as never;
  throw new KnurlError('runtime', `This ${object.typeName} is computed and not in the tree, so it has no ${member}.`);
}

function guardFunction(entry: KnurlFunction): KnurlFunction {
  const member = memberOfFeature(entry.signature);
  if (!member || OF_ANY_OBJECT.includes(member)) return entry;
  return { ...entry, run: (run, object: Entity, ...given) => entry.run!(run, inTree(object, member), ...given) };
}

function guardAttribute(entry: KnurlAttribute): KnurlAttribute {
  const member = memberOfFeature(entry.signature);
  if (!member) return entry;
  const guarded = { ...entry };
  if (entry.child) guarded.child = (object) => entry.child!(inTree(object, member));
  if (entry.get) guarded.get = (run, object) => entry.get!(run, inTree(object, member));
  if (entry.set) guarded.set = (run, object, value) => entry.set!(run, inTree(object, member), value);
  return guarded;
}

/** A computed point or line is a Feature by its type, but the members of Feature work on nodes of the tree. */
export function guardTreeMembers(family: KnurlFamily): KnurlFamily {
  const { functions, attributes } = family;
  return { ...family, functions: functions?.map(guardFunction), attributes: attributes?.map(guardAttribute) };
}
