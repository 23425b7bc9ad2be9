/** The names of faces and edges hold the ids of the features that made them, each followed by a colon. */
import type { Document } from '../model/document.ts';
import type { Node } from '../model/node.ts';

/** Ids may hold any of the separators themselves, so every span up to a colon is tried. */
function* makersIn(document: Document, text: string): Generator<{ maker: Node; start: number; end: number }> {
  const colons = [...text.matchAll(/:/g)].map(({ index }) => index);
  let end = 0;
  for (const { index: start } of text.matchAll(/(?<=^|[|([ ])/g)) {
    if (start < end) continue;
    const spans = colons.filter((colon) => colon > start).map((colon) => document.byId(text.slice(start, colon)));
    const maker = spans.find((node) => node?.indexedAs === 'feature');
    if (maker) yield { maker, start, end: (end = start + maker.id.length) };
  }
}

export function makersOf(document: Document, names: readonly string[]): Node[] {
  return [...new Set(names.flatMap((name) => Array.from(makersIn(document, name), ({ maker }) => maker)))];
}

/** A name, or a message of the kernel, with the features in it called as the tree calls them now. */
export function inCurrentNames(document: Document, text: string): string {
  return [...makersIn(document, text)].reduceRight(
    (shown, { maker, start, end }) => shown.slice(0, start) + maker.name + shown.slice(end),
    text.replace(/^.*(?= cannot be repeated)/, (id) => document.byId(id)?.name ?? id),
  );
}
