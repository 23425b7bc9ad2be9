import { Computation } from '../../engine/computation.ts';
import { allOutputs } from '../../engine/graph.ts';
import type { Host } from '../../engine/host.ts';
import { answerTo } from '../../engine/watches.ts';
import type { Findings } from '../../model/dependent.ts';
import type { Document } from '../../model/document.ts';
import { Fingerprint } from '../../model/fingerprint.ts';
import { atSavedPath, savedPath } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { LastRun } from './format.ts';

/** Digests of all that a relation's result depends on. Each is worked out once, so nothing upstream may change later. */
export class Digests {
  private readonly known = new Map<Computation, string>();

  constructor(private readonly host: Host) {}

  of(computation: Computation): string {
    const { inputs, found } = computation;
    const fingerprint = new Fingerprint();
    computation.describe(fingerprint);
    for (const node of [...inputs, ...(found?.reads ?? []), ...allOutputs(computation)]) {
      if (node !== computation && node.attached) this.add(fingerprint, node, computation);
    }
    for (const watch of found?.watches ?? []) if (watch.node.attached) fingerprint.text(answerTo(this.host, watch));
    return fingerprint.toString();
  }

  private add(fingerprint: Fingerprint, { id, original: node }: Node, reader: Computation): void {
    fingerprint.text(id).value(node.driver !== reader && node.driver?.troubled === true);
    if (node instanceof Parameter) fingerprint.value(node.value);
    if (!(node instanceof Computation)) return;
    if (!this.known.has(node)) {
      // A merge may have left two bodies that need each other.
      this.known.set(node, '');
      this.known.set(node, this.of(node));
    }
    fingerprint.text(this.known.get(node)!);
  }
}

const orNothing = <T>(items: readonly T[]) => (items.length > 0 ? [...items] : undefined);
const isKept = (node: Node) => node.attached && !node.settings.volatile;

export function saveLastRun(computation: Computation, digests: Digests): LastRun | undefined {
  const { status, problem, found, document } = computation;
  if (status === 'inactive') return undefined;
  const paths = (nodes: readonly Node[] = []) =>
    orNothing(nodes.filter(isKept).flatMap((node) => savedPath(document, node) ?? []));
  // Why a relation waits, or cannot drive, is found again when the file is opened.
  const didRun = status === 'stale' ? problem !== undefined : problem?.code !== 'cycle' && problem?.code !== 'driven';
  // Its text may not compile next time, and what it drives must then still show as out of date.
  const mayBreak = () => status === 'error' || !computation.inputs.every(isKept);
  const writes = paths(computation.mayReadOutputs && mayBreak() ? allOutputs(computation) : found?.writes);
  if (!didRun) return { status: status === 'ok' ? undefined : status, idle: !computation.driving || undefined, writes };
  const watches = found?.watches.filter(({ node }) => isKept(node));
  return {
    digest: digests.of(computation),
    status: status === 'ok' ? undefined : status,
    problem,
    reads: paths(found?.reads),
    writes,
    watches: orNothing(
      watches?.map(({ node, ...watch }) => ({ node: savedPath(document, node) ?? '', ...watch })) ?? [],
    ),
    files: orNothing(found?.files ?? []),
  };
}

/** Nodes that have gone from the file are left out, and the digest then no longer matches. */
export function loadFindings(document: Document, saved: LastRun, outputs: readonly Node[]): Findings | undefined {
  const nodes = (paths: readonly string[] = []) => [
    ...new Set(paths.flatMap((path) => atSavedPath(document, path) ?? [])),
  ];
  const findings = {
    reads: nodes(saved.reads),
    writes: nodes(saved.writes).filter((node) => node instanceof Parameter && !outputs.includes(node)),
    watches: (saved.watches ?? []).flatMap((watch) => nodes([watch.node]).map((node) => ({ ...watch, node }))),
    files: saved.files ?? [],
  };
  return Object.values(findings).some((items) => items.length > 0) ? findings : undefined;
}
