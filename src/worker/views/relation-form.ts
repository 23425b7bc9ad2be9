import type { Problem } from '../../engine/computation.ts';
import { Check } from '../../knowledge/check/check.ts';
import type { Severity } from '../../knowledge/check/check.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import { numberedName } from '../../model/names.ts';
import type { Session } from '../../workspace/session.ts';
import { quickCondition, summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import type { ScriptSubject } from './script.ts';

export interface RelationFields {
  readonly name: string;
  readonly body: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface RelationForm {
  /** Absent until the relation is created, and again once it is deleted. */
  readonly existing?: NodeSummary & { readonly problems: readonly Problem[] };
  /** The parameter that a formula drives. */
  readonly target?: NodeSummary;
  readonly fields: RelationFields;
}

/** An editor stays open while another document is active, so it names its own. */
export function relationForm(session: Session, args: ScriptSubject & { document: number }): RelationForm | undefined {
  const document = session.documents.all.find(({ serial }) => serial === args.document);
  if (!document) return undefined;
  const [node, chosen] = [args.node, args.target].map((id) => (id === undefined ? undefined : document.byId(id)));
  const relation = node instanceof ScriptRelation && node.kind === args.kind ? node : undefined;
  const target = relation instanceof Formula ? relation.target : chosen;
  const stem = args.kind.charAt(0).toUpperCase() + args.kind.slice(1);
  return {
    existing: relation && { ...summarise(session, relation), problems: quickCondition(session, relation).problems },
    target: target && summarise(session, target),
    fields: {
      name: relation?.name ?? numberedName(document.relations, stem),
      body: relation?.script.source ?? '',
      severity: relation instanceof Check ? relation.severity : 'warning',
      message: relation instanceof Check ? relation.message : '',
    },
  };
}
