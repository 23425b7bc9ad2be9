/** Finds what has been changed among the contents of an instance since they were made. */
import type { Bound, UserFeature } from '../../design/template/user-feature.ts';
import { Computation } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import { keysInOrder } from '../../model/fingerprint.ts';
import { Node } from '../../model/node.ts';
import type { ClipItem } from '../clipboard/clip.ts';
import { copyNodes } from '../clipboard/copy.ts';
import { Redirection } from '../clipboard/redirection.ts';
import type { SavedNode } from '../file/format.ts';
import { computedIn } from './definition.ts';
import type { FoundTemplate } from './definition.ts';
import { substitutesFor } from './substitutes.ts';

/** Making an instance sets these, or else Knurl keeps them up to date. */
const NOT_BY_HAND = ['name', 'id', 'instances', 'lockedInstances', 'definition'];
const LOOKS = ['Show', 'Color', 'Layer'];

const isLiving = (bound: Bound | undefined) => (bound instanceof Node ? bound.attached : Boolean(bound));

/** A script counts without its paths, since renaming respells those. */
function essenceOf(saved: SavedNode, { node, references }: ClipItem, computed: boolean): string {
  const body = references?.reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end),
    String(node.body),
  );
  const fields = Object.entries({ ...saved, body: body ?? saved.body });
  const kept = fields.filter(([key]) => !NOT_BY_HAND.includes(key) && !(computed && key === 'value'));
  return JSON.stringify(Object.fromEntries(kept), keysInOrder);
}

/** The nodes that differ from the instance's copy of its template. */
export function handEditsIn(host: Host, instance: UserFeature): Node[] {
  const { contents, document, origin } = instance;
  const template = origin.definition as FoundTemplate | undefined;
  if (!template || contents.children.length === 0) return [];
  const settled = new Map(
    template.inputs.flatMap((input) => {
      const bound = origin.inputs?.get(input.name);
      return bound ? [[input, bound] as const] : [];
    }),
  );
  // What named an input that is gone cannot be compared, beyond its value.
  const hasLostInput = template.inputs.some(({ name }) => !isLiving(origin.inputs?.get(name)));
  const published = template.published.flatMap(({ name, path }) => {
    const parameter = instance.child(name);
    return parameter ? [[path, parameter] as const] : [];
  });
  const redirection = new Redirection(document, substitutesFor(settled, published));
  const given = new Set<unknown>(settled.values());
  const roots = contents.children.filter((node) => !given.has(node));
  const generated = contents.subtree().flatMap((node) => (node instanceof Computation ? node.made : []));
  const unpaired = [...roots];
  const originals = new Map<Node, ClipItem>();
  const copies = new Map<ClipItem, Node>();
  // Those at the top were placed in order, and may have been given other names.
  const takeRoot = ({ node: { kind } }: ClipItem) => {
    const position = unpaired.findIndex((own) => own.kind === kind);
    return position < 0 ? undefined : unpaired.splice(position, 1)[0];
  };
  for (const item of template.clip.items) {
    const copy =
      item.parent === undefined ? takeRoot(item) : copies.get(template.clip.items[item.parent]!)?.child(item.node.name);
    if (!copy) continue;
    originals.set(copy, item);
    copies.set(item, copy);
    redirection.note(item, copy);
  }
  const computedPaths = computedIn(template.clip);
  return copyNodes(host, roots).items.flatMap((now) => {
    const node = document.find(now.path);
    if (!node?.isWithin(contents) || generated.some((own) => node.isWithin(own))) return [];
    if (node.builtIn && LOOKS.includes(node.name)) return [];
    const then = originals.get(node);
    if (!then) return node.driver ? [] : node;
    if (hasLostInput && !node.valueType) return [];
    const computed = computedPaths.has(then.path) || node.driver !== undefined;
    return essenceOf(redirection.saved(then), then, computed) === essenceOf(now.node, now, computed) ? [] : node;
  });
}
