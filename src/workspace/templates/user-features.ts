/** Makes instances of user features, and gives them other inputs or another version of their template. */
import { isNode, PlainUserFeature, SolidUserFeature } from '../../design/template/user-feature.ts';
import type { Bound, UserFeature } from '../../design/template/user-feature.ts';
import { asComputations } from '../../engine/computation.ts';
import type { Binding, Bindings, Destination } from '../../engine/templates.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { listsHolding } from '../../knowledge/list/list.ts';
import { sealed } from '../../knowledge/script/script-run.ts';
import { numberedName } from '../../model/names.ts';
import { Node } from '../../model/node.ts';
import type { Parameter } from '../../model/parameter.ts';
import { identical } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { geometricalSetFor, holderFor } from '../clipboard/holders.ts';
import { Paster } from '../clipboard/paste.ts';
import { bindInputs, matchByName } from './bind.ts';
import { isSolid } from './definition.ts';
import type { FoundTemplate, Input } from './definition.ts';
import { handEditsIn } from './hand-edits.ts';
import { publishAs } from './published.ts';
import { hide, settle, substitutesFor, unboxed } from './substitutes.ts';

export function beginInstance(transaction: Transaction, template: FoundTemplate, where: Destination): UserFeature {
  const { under, before } = where;
  const { name, file, digest, result } = template;
  const origin = { template: name, file, digest, definition: template, published: [] };
  const instance = new (isSolid(template) ? SolidUserFeature : PlainUserFeature)(under.document, name, origin);
  const drawn =
    template.clip.items.some(({ node, path }) => path === result && node.kind !== 'parameter') || isDatum(template);
  const parent =
    instance instanceof PlainUserFeature && drawn
      ? geometricalSetFor(transaction, under)
      : holderFor(transaction, instance, under);
  instance.name = where.name ?? numberedName(parent, name);
  if (template.description) instance.settings = { comment: template.description };
  transaction.tree.insert(instance, parent, before?.parent === parent ? parent.children.indexOf(before) : undefined);
  publishAs(transaction, instance, template);
  return instance;
}

function isDatum({ clip, published, result }: FoundTemplate): boolean {
  const item = [...clip.items, ...published].find(({ path }) => path === result);
  return /^(Point|Line|Circle|Curve|Plane|Surface)$/.test(String(item?.node.type));
}

const holdsValue = (instance: UserFeature, bound: Bound | undefined): bound is Parameter =>
  isNode(bound) && bound.attached && bound.parent === instance.contents;

/** What an instance was given, in the form in which it can be given again. */
export function bindingOf(instance: UserFeature, name: string): Binding | undefined {
  const bound = instance.origin.inputs?.get(name);
  if (holdsValue(instance, bound)) return { value: bound.boxedValue };
  return isNode(bound) ? (bound.attached ? bound : undefined) : (bound ?? undefined);
}

export function isSameBinding(a: Binding | undefined, b: Binding | undefined): boolean {
  if (!a || !b || a instanceof Node || b instanceof Node) return a === b;
  if ('value' in a) return 'value' in b && identical(unboxed(a.value), unboxed(b.value));
  return 'element' in b && a.element.name === b.element.name;
}

function isAsBefore(instance: UserFeature, { name }: Input, binding: Binding): boolean {
  const before = instance.origin.inputs?.get(name);
  if (binding instanceof Node) return binding === before;
  if ('value' in binding) return holdsValue(instance, before);
  return !!before && !isNode(before) && before.element.name === binding.element.name;
}

/** Empties an instance. What it gives has all that named its insides look for their successors. */
function clear(transaction: Transaction, { contents, document }: UserFeature): () => void {
  if (contents.children.length === 0) return () => undefined;
  const inside = new Set(contents.children.flatMap((root) => root.subtree({ intrinsics: true })));
  const ids = new Map([...inside].map((node) => [node, node.id]));
  const referrers = asComputations([...inside].flatMap(({ readers, mentioners }) => [...readers, ...mentioners]));
  const users = new Set(referrers.filter((user) => !inside.has(user)));
  const driver = [...users].find((user) => user.outputs.some((output) => inside.has(output)));
  if (driver)
    throw new KnurlError(
      'in-use',
      `${driver.path} drives a parameter inside it, which would be lost. Publish that parameter.`,
    );
  const lists = listsHolding(document, inside).filter((list) => !inside.has(list));
  transaction.tree.remove([...contents.children]);
  const successors = (item: Value): Value[] => {
    if (Array.isArray(item)) return [item.flatMap(successors)];
    if (!(item instanceof Node) || !inside.has(item)) return [item];
    const successor = document.byId(ids.get(item)!);
    return successor ? [successor] : [];
  };
  return () => {
    for (const user of users) user.lose?.(transaction);
    for (const list of lists) transaction.overwrite(list, sealed((list.value as Value[]).flatMap(successors)));
  };
}

function warnOfHandEdits(transaction: Transaction, instance: UserFeature): void {
  const { path, contents } = instance;
  const edited = handEditsIn(transaction.host, instance).map((node) => node.path.slice(contents.path.length + 1));
  if (edited.length === 0) return;
  transaction.say(
    'warning',
    `${path} was made anew from its template, without what had been changed inside it: ${listed(edited, 6)}. Undo brings that back. To keep it, change the template or publish the parameter.`,
  );
}

function fill(transaction: Transaction, instance: UserFeature, template: FoundTemplate, bound: Map<Input, Binding>) {
  const { contents, document, origin } = instance;
  warnOfHandEdits(transaction, instance);
  const mend = clear(transaction, instance);
  if (origin.digest !== template.digest) publishAs(transaction, instance, template);
  const settled = settle(transaction, document, bound, () => contents);
  const published = template.published.map(({ name, path }) => {
    const parameter = instance.child(name);
    if (parameter) return [path, parameter] as const;
    throw new KnurlError('unknown-name', `${instance.path} has lost its published parameter ${name}.`);
  });
  const paster = new Paster(transaction, template.clip, {
    under: contents,
    owner: instance,
    formulas: 'all',
    substitutes: substitutesFor(settled, published),
    holderFor: () => contents,
  });
  paster.paste();
  const result = template.result === undefined ? undefined : document.find(paster.redirection.path(template.result));
  for (const node of contents.subtree()) {
    const isScaffolding = node !== result || instance instanceof SolidUserFeature;
    if (node.indexedAs === 'wireframe' && isScaffolding) hide(node);
  }
  transaction.journal.set<UserFeature, 'origin'>(instance, 'origin', {
    ...instance.origin,
    template: template.name,
    file: template.file,
    digest: template.digest,
    definition: template,
    inputs: new Map([...settled].map(([{ name }, own]) => [name, own])),
    result: result?.path.slice(instance.path.length + 1),
  });
  instance.rearrange(transaction);
  mend();
}

/** `byName` tells whether an input that it never had may be matched by name. */
export function rebind(
  transaction: Transaction,
  instance: UserFeature,
  given: Bindings,
  { template: newer, byName = true }: { template?: FoundTemplate; byName?: boolean } = {},
): void {
  const { host } = transaction;
  const { document, origin } = instance;
  const template = newer ?? (origin.definition && { ...(origin.definition as FoundTemplate), file: origin.file });
  if (!template) throw new KnurlError('not-found', `${instance.path} has no copy of its template. Update it first.`);
  if (template.kind !== 'userFeature' || isSolid(template) !== instance instanceof SolidUserFeature)
    throw new KnurlError(
      'type',
      `${template.name} is not the kind of user feature that ${instance.path} is. Instantiate it anew.`,
    );
  const fallback = (input: Input) =>
    bindingOf(instance, input.name) ?? (byName ? matchByName(host, document, input) : undefined);
  const bound = bindInputs(host, document, template, given, fallback);
  for (const [{ name }, binding] of bound) {
    if (binding instanceof Node && binding.isWithin(instance))
      throw new KnurlError('cycle', `The input ${name} of ${instance.path} cannot be a part of itself.`);
  }
  const isSame =
    origin.inputs &&
    origin.definition &&
    origin.digest === template.digest &&
    origin.file === template.file &&
    origin.template === template.name;
  if (isSame && [...bound].every(([input, binding]) => isAsBefore(instance, input, binding))) {
    for (const [{ name }, binding] of bound) {
      if (!(binding instanceof Node) && 'value' in binding)
        transaction.overwrite(origin.inputs.get(name) as Parameter, unboxed(binding.value));
    }
    return;
  }
  fill(transaction, instance, template, bound);
  if (origin.inputs) return;
  for (const source of [instance, document])
    transaction.events.raise({ event: 'Instantiation', source, subject: instance });
}
