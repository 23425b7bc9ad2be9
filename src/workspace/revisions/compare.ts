import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { aspectsOf, exactValue, shownValue } from './aspects.ts';

export interface AspectChange {
  /** `name`, `place`, `value`, `script`, or the name of another field of the file format. */
  readonly aspect: string;
  readonly before?: string;
  readonly after?: string;
}

export interface Difference {
  readonly change: 'added' | 'removed' | 'changed';
  readonly id: string;
  readonly kind: string;
  /** In the later document, if it is there. */
  readonly path: string;
  readonly aspects: readonly AspectChange[];
}

const TELLING_ASPECTS = new Set(['target', 'script', 'file']);

function counterpart(node: Node, other: Document): Node | undefined {
  const found = other.byId(node.id);
  return found?.kind === node.kind && found.valueType?.name === node.valueType?.name ? found : undefined;
}

/** A string, which no renaming touches, or a path of bare and backquoted names. */
const TOKEN = /("[^"]*"|(?:`[^`]*`|[\p{L}_\\](?:[\p{L}\p{N}_\\]|\.\d)*)+)/u;

const tokensOf = (text: string) => text.split(TOKEN).map((token) => token.replaceAll('`', ''));

/** Whether an aspect changed only because the nodes that it names got the new `paths`. */
function followsRenaming(aspect: string, before: string, after: string, paths: ReadonlyMap<string, string>): boolean {
  if (paths.size === 0 || aspect === 'comment') return false;
  if (paths.get(before) === after) return true;
  const [old, now] = [tokensOf(before), tokensOf(after)];
  // Outside a script a word may only look like a path, as the name of a table's column does.
  const follows = (token: string, i: number) =>
    (paths.get(token) ?? token) === now[i] || (aspect !== 'script' && token === now[i]);
  return old.length === now.length && old.every(follows);
}

function valueChange(before: Node, after: Node, display: DisplayOptions): AspectChange[] {
  if (!(before instanceof Parameter && after instanceof Parameter) || before.value === after.value) return [];
  for (const textOf of [shownValue, exactValue]) {
    const change = { aspect: 'value', before: textOf(before, display), after: textOf(after, display) };
    if (change.before !== change.after) return [change];
  }
  return [];
}

/** What differs, in the order of the later tree and then what was removed. Nodes are matched by id. */
export function compareDocuments(from: Document, to: Document, display: DisplayOptions): Difference[] {
  const later = to.subtree({ intrinsics: true });
  const earlier = from.subtree({ intrinsics: true });
  const pairs = new Map<Node, Node>();
  for (const node of earlier) {
    const found = counterpart(node, to);
    if (found) pairs.set(found, node);
  }
  const moved = [...pairs].filter(([after, before]) => before.path !== after.path);
  const newPaths = new Map(moved.map(([after, before]) => [before.path, after.path]));

  function changesOf(before: Node, after: Node): AspectChange[] {
    const changes: AspectChange[] = [];
    if (before.name !== after.name) changes.push({ aspect: 'name', before: before.name, after: after.name });
    if (before.parent?.id !== after.parent?.id) {
      changes.push({ aspect: 'place', before: before.parent?.path, after: after.parent?.path });
    }
    changes.push(...valueChange(before, after, display));
    const [old, now] = [aspectsOf(before), aspectsOf(after)];
    for (const aspect of new Set([...old.keys(), ...now.keys()])) {
      const [was, is] = [old.get(aspect), now.get(aspect)];
      if (was === is || (was && is && followsRenaming(aspect, was, is, newPaths))) continue;
      changes.push({ aspect, before: was, after: is });
    }
    return changes;
  }

  function lone(node: Node, other: Document, change: 'added' | 'removed'): Difference[] {
    // The parts of a new feature come with it.
    if (node.builtIn && node.parent && !counterpart(node.parent, other)) return [];
    const aspects = [...aspectsOf(node)].filter(([aspect]) => TELLING_ASPECTS.has(aspect));
    if (node instanceof Parameter) aspects.unshift(['value', shownValue(node, display)]);
    const side = change === 'added' ? 'after' : 'before';
    const { id, kind, path } = node;
    return [{ change, id, kind, path, aspects: aspects.map(([aspect, text]) => ({ aspect, [side]: text })) }];
  }

  // Looking for a counterpart makes the intrinsics that only the other side had asked for.
  const present = [...new Set([...later, ...pairs.keys()])].flatMap((node): Difference[] => {
    const before = pairs.get(node) ?? counterpart(node, from);
    if (!before) return lone(node, from, 'added');
    const aspects = changesOf(before, node);
    return aspects.length > 0 ? [{ change: 'changed', id: node.id, kind: node.kind, path: node.path, aspects }] : [];
  });
  return [...present, ...earlier.flatMap((node) => (counterpart(node, to) ? [] : lone(node, to, 'removed')))];
}
