interface Named {
  readonly id: number;
  readonly name: string;
  readonly file?: string;
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** `ball-bearing (2)` adds only `(2)` to the name BallBearing. */
function beyondName(stem: string, name: string): string {
  for (let end = 1; end <= stem.length; end++)
    if (lettersOf(stem.slice(0, end)) === lettersOf(name)) return stem.slice(end).replace(/^[\s_-]+/, '');
  return stem;
}

/** What tells a document from others of its name: its file, or else its place among them. */
export function noteOn({ id, name, file }: Named, all: readonly Named[]): string {
  const twins = all.filter((other) => other.name === name);
  if (twins.length < 2) return '';
  if (file !== undefined) return beyondName(file.replace(/\.knurl$/, ''), name);
  return `new ${twins.filter((twin) => twin.file === undefined).findIndex((twin) => twin.id === id) + 1}`;
}
