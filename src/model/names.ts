import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import { closest, didYouMean, quoted } from '../errors/suggestion.ts';
import type { Document } from './document.ts';
import type { Node } from './node.ts';

export function requireValidName(name: string): void {
  enforceLimit('nameLength', name.length);
  if (name.trim() === '') throw new KnurlError('bad-command', 'A name cannot be empty.');
  if (name !== name.trim()) throw new KnurlError('bad-command', `${quoted(name)} starts or ends with a space.`);
  if (/[\\`\p{Cc}\u2028\u2029]/u.test(name)) {
    throw new KnurlError(
      'bad-command',
      `${quoted(name)} cannot be a name: it holds a backslash, a backquote or a control character.`,
    );
  }
}

/** The node that already has the path which a child of this name would get. */
export function namesake(parent: Node, name: string): Node | undefined {
  const { document } = parent;
  return parent === document || parent === document.parameters ? document.step(document, name) : parent.child(name);
}

export function requireFreeName(parent: Node, name: string, except?: Node): void {
  requireValidName(name);
  const taken = namesake(parent, name);
  if (taken && taken !== except)
    throw new KnurlError('duplicate-name', `There is already something called ${taken.path}.`);
}

const lastNumbers = new WeakMap<Node, Map<string, number>>();

/** `Formula.1`, `Formula.2`… It searches from the number it gave last, so that naming many nodes stays linear. */
export function numberedName(parent: Node, stem: string): string {
  const numbers = lastNumbers.get(parent) ?? new Map<string, number>();
  lastNumbers.set(parent, numbers);
  let number = numbers.get(stem) ?? 1;
  while (number > 1 && !namesake(parent, `${stem}.${number - 1}`)) number--;
  while (namesake(parent, `${stem}.${number}`)) number++;
  numbers.set(stem, number);
  return `${stem}.${number}`;
}

function namesUnder(document: Document, parent: Node | undefined): string[] {
  const nodes =
    parent && parent !== document ? parent.children : [...document.parameters.children, ...document.children];
  return [...nodes.map((node) => node.name), ...(parent?.intrinsicNames ?? [])];
}

/** The existing path that a wrong one most likely means: a slip in some names, or a path that lacks its start. */
export function likelyPath(document: Document, path: string): string | undefined {
  let node: Node | undefined;
  for (const name of path.split('\\')) {
    node = document.step(node, name) ?? document.step(node, closest(name, namesUnder(document, node)) ?? '');
    if (!node) break;
  }
  if (node) return node.path;
  const last = path.slice(path.lastIndexOf('\\') + 1);
  return document.subtree().find((other) => other.name === last && other.path.endsWith(`\\${path}`))?.path;
}

/** The node at a path as a command gives it, with or without quotes around it. */
export function nodeAt(document: Document, written: string): Node {
  const path = written.replaceAll('`', '').trim();
  const node = document.find(path) ?? document.find(path.replace(/^'(.*)'$/, '$1'));
  if (node) return node;
  const hint = didYouMean(likelyPath(document, path));
  throw new KnurlError(
    'unknown-name',
    `Nothing is called ${path.length > 300 ? quoted(path) : path} in ${document.name}.${hint}`,
  );
}
