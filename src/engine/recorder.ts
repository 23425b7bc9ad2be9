import type { Findings, Watch } from '../model/dependent.ts';
import type { Node } from '../model/node.ts';
import type { Computation } from './computation.ts';

function sameItems<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean = Object.is): boolean {
  return a.length === b.length && a.every((item, i) => same(item, b[i]!));
}

const sameWatch = (a: Watch, b: Watch) => a.node === b.node && a.aspect === b.aspect && a.type === b.type;

export function sameFindings(a: Findings | undefined, b: Findings | undefined): boolean {
  if (!a || !b) return a === b;
  const sameNodes = sameItems(a.reads, b.reads) && sameItems(a.writes, b.writes);
  return sameNodes && sameItems(a.watches, b.watches, sameWatch) && sameItems(a.files, b.files);
}

/** Collects what one run of a computation turns out to use. */
export class Recorder {
  readonly reads = new Set<Node>();
  readonly writes = new Set<Node>();
  readonly files = new Set<string>();
  private readonly watches = new Map<string, Watch>();

  watch(watch: Watch): void {
    this.watches.set(
      `${watch.aspect} ${watch.type} ${watch.node.document.serial} ${watch.node.document.name} ${watch.node.id}`,
      watch,
    );
  }

  get watched(): Watch[] {
    return [...this.watches.values()];
  }

  /** Without what its text already names, and without nodes that a rolled-back run had made. */
  findings({ inputs, outputs }: Computation): Findings | undefined {
    for (const input of inputs) this.reads.delete(input);
    for (const output of outputs) this.writes.delete(output);
    const findings = {
      reads: [...this.reads].filter((node) => node.attached),
      writes: [...this.writes].filter((node) => node.attached),
      watches: this.watched.filter(({ node }) => node.attached),
      files: [...this.files],
    };
    return Object.values(findings).some((items) => items.length > 0) ? findings : undefined;
  }
}
