import { KnowledgePattern } from '../../design/template/knowledge-pattern.ts';
import { Action } from '../../knowledge/action/action.ts';
import { Check } from '../../knowledge/check/check.ts';
import type { Severity } from '../../knowledge/check/check.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { UserFunction } from '../../knowledge/function/user-function.ts';
import { Law } from '../../knowledge/law/law.ts';
import { MACRO_STEM } from '../../knowledge/macro/macro.ts';
import { Rule } from '../../knowledge/rule/rule.ts';
import { userFunctionsOf } from '../../knowledge/script/document-scope.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import { RelationSet } from '../../model/containers.ts';
import type { Document } from '../../model/document.ts';
import { numberedName } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf } from '../lookup.ts';
import { summarise, summariseEdited } from '../summaries/node-summary.ts';
import type { EditedNode, NodeSummary } from '../summaries/node-summary.ts';
import { NEW_HEADER } from './script.ts';
import type { ScriptHeader, ScriptSubject } from './script.ts';

export interface RelationFields extends ScriptHeader {
  readonly name: string;
  readonly body: string;
  readonly severity: Severity;
  readonly message: string;
  readonly correction: string;
  readonly correctionLanguage: 'ekl' | 'vb';
}

export interface RelationForm {
  /** Absent until the relation is created, and again once it is deleted. */
  readonly existing?: EditedNode;
  /** The parameter that a formula drives, or the set that a new rule or check goes into. */
  readonly target?: NodeSummary;
  readonly fields: RelationFields;
}

function headerOf(relation: ScriptRelation | undefined): Partial<ScriptHeader> {
  if (relation instanceof Rule || relation instanceof Check) return { forAll: relation.forAll };
  if (relation instanceof KnowledgePattern) return { inputs: relation.listNames.join(', ') };
  if (relation instanceof Law) return { input: relation.input, output: relation.output };
  if (relation instanceof UserFunction) return { inputs: relation.formals, returns: relation.returns };
  return relation instanceof Action ? { inputs: relation.formals } : {};
}

function freshName(document: Document, kind: string, set: Node = document.relations): string {
  if (kind === 'macro') return numberedName(set, MACRO_STEM);
  if (kind !== 'function') return numberedName(set, kind.charAt(0).toUpperCase() + kind.slice(1).replace('-p', ' P'));
  // A function's name cannot hold a full stop.
  const taken = new Set(userFunctionsOf(document).map(({ name }) => name.toLowerCase()));
  let number = 1;
  while (taken.has(`function${number}`)) number++;
  return `Function${number}`;
}

/** An editor stays open while another document is active, so it names its own. */
export function relationForm(session: Session, args: ScriptSubject & { document: number }): RelationForm | undefined {
  const document = documentOf(session, args.document);
  if (!document) return undefined;
  const [node, chosen] = [args.node, args.target].map((id) => (id === undefined ? undefined : document.byId(id)));
  const relation = node instanceof ScriptRelation && node.kind === args.kind ? node : undefined;
  const target = relation instanceof Formula ? relation.target : chosen;
  return {
    existing: relation && summariseEdited(session, relation),
    target: target && summarise(session, target),
    fields: {
      ...NEW_HEADER,
      ...headerOf(relation),
      name: relation?.name ?? freshName(document, args.kind, chosen instanceof RelationSet ? chosen : undefined),
      body: relation?.script.source ?? '',
      severity: relation instanceof Check ? relation.severity : 'warning',
      message: relation instanceof Check ? relation.message : '',
      correction: (relation instanceof Check && relation.correction?.script.source) || '',
      correctionLanguage: relation instanceof Check && relation.correction?.isEkl === false ? 'vb' : 'ekl',
    },
  };
}
