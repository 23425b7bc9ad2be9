import { Shape } from '../design/shape.ts';
import { SolidShape } from '../design/solid-shape.ts';
import { defineCommand } from '../engine/command.ts';
import { asComputations, Computation, conditionOf } from '../engine/computation.ts';
import type { Host } from '../engine/host.ts';
import type { Transaction } from '../engine/transaction.ts';
import { Check } from '../knowledge/check/check.ts';
import { linksOf } from '../knowledge/link/file-link.ts';
import { tablesOf } from '../knowledge/table/design-table.ts';
import type { Document } from '../model/document.ts';
import { pathFrom, withContents } from '../model/linked-documents.ts';
import type { Node } from '../model/node.ts';
import { perStructure } from './made-nodes.ts';

/** A check that fails or could not run, or a relation or feature in error. */
export interface Finding {
  readonly path: string;
  readonly status: 'failed' | 'error' | 'stale';
  readonly message: string;
}

const troubledIn = (document: Document) =>
  asComputations(withContents(document).flatMap(({ troubledNodes }) => [...troubledNodes]));

/** Has the relations that wait for an update run too, since a stale check says nothing. */
export function forceUpdate({ scheduler, document }: Transaction, relations: readonly Computation[]): void {
  for (const relation of relations) scheduler.forced.add(relation);
  for (const waiting of troubledIn(document)) if (waiting.settings.update) scheduler.schedule(waiting);
}

function nodesToJudge(document: Document) {
  const nodes = withContents(document).flatMap((own) => own.subtree());
  return {
    checks: nodes.filter((node) => node instanceof Check),
    shapes: nodes.filter((node) => node instanceof Shape),
    makers: nodes.filter((node) => node instanceof Computation).filter((node) => node.generate !== undefined),
    deferred: nodes.filter(({ settings }) => settings.update) as Computation[],
  };
}

/** What must be looked at to judge a document and its parts. It serves many trials, and follows those that change the tree. */
export class Survey {
  private readonly nodes: () => ReturnType<typeof nodesToJudge>;

  constructor(
    private readonly host: Host,
    private readonly document: Document,
  ) {
    this.nodes = perStructure(document, () => nodesToJudge(document));
  }

  get checks(): readonly Check[] {
    return this.nodes().checks;
  }

  /** The loops and knowledge patterns. */
  get makers(): readonly Computation[] {
    return this.nodes().makers;
  }

  /** The relations that are not updated automatically. */
  get deferred(): readonly Computation[] {
    return this.nodes().deferred;
  }

  pathOf(node: Node): string {
    return pathFrom(this.document, node);
  }

  /** Builds the solids, so it may throw `Pending`. `others` are asked for their condition too. */
  findings(others: readonly Node[] = []): Finding[] {
    const sound = new Set<Node | undefined>();
    const broken = this.nodes().shapes.filter((shape) => {
      // A body that builds speaks for its features.
      if (shape instanceof SolidShape && sound.has(shape.parent)) return false;
      const { status } = shape.condition(this.host);
      if (status === 'ok') sound.add(shape);
      return status === 'error';
    });
    const inError = troubledIn(this.document).filter(({ status }) => status === 'error');
    const suspects = new Set([
      ...others,
      ...withContents(this.document).flatMap(linksOf),
      ...inError.sort((a, b) => a.serial - b.serial),
      ...broken,
      ...this.checks,
    ]);
    return [...suspects].flatMap((node): Finding[] => {
      const { status, problems } = conditionOf(node, this.host);
      const path = status === 'ok' ? '' : this.pathOf(node);
      if (status === 'error') return [{ path, status, message: problems[0]?.message ?? '' }];
      if (!(node instanceof Check)) return [];
      if (status === 'failed') return [{ path, status, message: node.complaint }];
      return status === 'stale'
        ? [{ path, status, message: node.problem?.message ?? 'What it reads could not be computed.' }]
        : [];
    });
  }
}

export const findingsCommands = [
  defineCommand(
    'document.check',
    {},
    (_, transaction) => {
      const { host, document } = transaction;
      const survey = new Survey(host, document);
      forceUpdate(transaction, survey.deferred);
      transaction.settle();
      return {
        checks: survey.checks.map((check) => ({ path: survey.pathOf(check), status: check.status })),
        findings: survey.findings(tablesOf(document)),
      };
    },
    { label: () => 'Update and check' },
  ),
] as const;
