interface Named {
  readonly id: number;
  readonly name: string;
  readonly file?: string;
}

/** What tells a document from others of its name: its file, or else its place among them. */
export function noteOn(document: Named, all: readonly Named[]): string | undefined {
  const twins = all.filter(({ name }) => name === document.name);
  if (twins.length < 2) return undefined;
  return document.file?.replace(/\.knurl$/, '') ?? `(${twins.findIndex(({ id }) => id === document.id) + 1})`;
}
