import { dependenciesOf } from '../../analysis/inspector/dependencies.ts';
import type { DependencyGraph, GraphNode, Side } from '../../analysis/inspector/dependencies.ts';
import { howTo as measureInputs } from '../../analysis/inspector/how-to.ts';
import type { InputEffect } from '../../analysis/inspector/how-to.ts';
import { why as explain } from '../../analysis/inspector/why.ts';
import type { Reason } from '../../analysis/inspector/why.ts';
import { Computation } from '../../engine/computation.ts';
import { Check } from '../../knowledge/check/check.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { byIdFrom, findFrom } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { orRefusal } from '../refusal.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { quickCondition, summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { oneLine, withoutComments } from '../summaries/one-line.ts';

export interface RankedInput extends InputEffect {
  readonly node: NodeReference;
}

export interface HowTo {
  readonly target: NodeSummary;
  readonly inputs: readonly RankedInput[];
  readonly total: number;
}

export interface ReasonRow extends Omit<Reason, 'relation'> {
  readonly node: NodeReference;
  readonly relation?: NodeReference;
}

export interface GraphItem extends GraphNode {
  readonly node: NodeReference;
  /** Its value, or its formula or condition. */
  readonly detail?: string;
}

const MOST_ROWS = 200;
/** As much as can be read without zooming. */
const FIRST_REACH = { upstream: 4, downstream: 4, limit: 28 };

/** A formula stands for the parameter that it drives. */
function resultOf(node: Node | undefined): Parameter | Check | undefined {
  if (node instanceof Formula) return node.target;
  return node instanceof Parameter || node instanceof Check ? node : undefined;
}

export function howTo(session: Session, { id }: { id?: string }) {
  const target = resultOf(nodeOf(session, id));
  if (!target) return undefined;
  const { document } = target;
  return orRefusal((): HowTo => {
    const effects = measureInputs({ host: session, document }, target);
    return {
      target: summarise(session, target),
      inputs: effects.slice(0, MOST_ROWS).map((own) => ({ ...own, node: referenceTo(findFrom(document, own.path)!) })),
      total: effects.length,
    };
  });
}

export function why(session: Session, { id }: { id?: string }) {
  const target = resultOf(nodeOf(session, id));
  if (!target) return undefined;
  const at = (path: string) => referenceTo(findFrom(target.document, path)!);
  return orRefusal(() => {
    const { reasons, complete } = explain(session, target, MOST_ROWS);
    const rows = reasons.map((reason): ReasonRow => ({
      ...reason,
      node: at(reason.path),
      relation: reason.relation && at(reason.relation.path),
    }));
    return { reasons: rows, complete };
  });
}

export interface Graph extends DependencyGraph {
  readonly nodes: readonly GraphItem[];
}

export function dependencies(
  session: Session,
  args: { id?: string; expanded: readonly { id: string; side: Side }[] },
): Graph | undefined {
  const target = nodeOf(session, args.id);
  if (!(target instanceof Parameter || target instanceof Computation)) return undefined;
  const expanded = args.expanded.flatMap(({ id, side }) => {
    const node = byIdFrom(target.document, id);
    return node ? { node, side } : [];
  });
  const { nodes, edges } = dependenciesOf(session, target, FIRST_REACH, expanded);
  const items = nodes.map((item): GraphItem => {
    const node = byIdFrom(target.document, item.id)!.original;
    const text = node instanceof Formula || node instanceof Check ? withoutComments(node.script.source) : item.value;
    const status = node instanceof Computation ? quickCondition(session, node).status : item.status;
    return { ...item, status, node: referenceTo(node), detail: text && oneLine(text) };
  });
  return { nodes: items, edges };
}
