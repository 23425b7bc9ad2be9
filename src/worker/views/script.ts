import { CONSTRAINTS_FORM } from '../../analysis/optimization/optimization.ts';
import { patternForm } from '../../design/template/knowledge-pattern.ts';
import type { EventName } from '../../engine/event.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { actionForm } from '../../knowledge/action/action.ts';
import { checkForm } from '../../knowledge/check/check.ts';
import { consoleForm } from '../../knowledge/console/console.ts';
import { EQUATIONS_FORM } from '../../knowledge/equations/equation-set.ts';
import { formulaForm } from '../../knowledge/formula/formula.ts';
import { functionForm } from '../../knowledge/function/user-function.ts';
import { lawForm } from '../../knowledge/law/law.ts';
import { reactionForm } from '../../knowledge/reaction/reaction.ts';
import { ruleForm } from '../../knowledge/rule/rule.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import { analyse } from '../../language/analyse.ts';
import { positionAt, sentenceOf } from '../../language/diagnostic.ts';
import type { Diagnostic } from '../../language/diagnostic.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Draft } from '../../language/services/draft.ts';
import { writePath } from '../../language/write-path.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf, nodesOf } from '../lookup.ts';

/** What stands outside the body: an action's or a function's inputs, a function's type, a law's two variables, for-all variables. */
export type ScriptHeader = Readonly<Record<'inputs' | 'returns' | 'input' | 'output' | 'forAll', string>>;

export const NEW_HEADER: ScriptHeader = { inputs: '', returns: 'Real', input: 'x', output: 'y', forAll: '' };

/** What a script belongs to, in the active document. */
export interface ScriptSubject {
  readonly kind: string;
  /** The id of its relation, once that exists. */
  readonly node?: string;
  /** The id of the parameter that a formula drives. */
  readonly target?: string;
  readonly header?: ScriptHeader;
  /** What fires a reaction, with its sources by their ids. */
  readonly trigger?: { readonly event: EventName; readonly sources: readonly string[] };
  /** Those that a console has so far. */
  readonly variables?: readonly { readonly name: string; readonly type: string }[];
}

export interface Script extends ScriptSubject {
  readonly body: string;
}

export interface ScriptProblem extends Pick<Diagnostic, 'severity' | 'start' | 'end' | 'message' | 'fix'> {
  /** A problem of the header has no place. */
  readonly line?: number;
  readonly column?: number;
}

/** Throws when the header does not make sense. */
function formOf(session: Session, subject: ScriptSubject): ScriptForm | undefined {
  const { dictionary } = session;
  const { kind, header = NEW_HEADER } = subject;
  if (kind === 'console') return consoleForm(dictionary, subject.variables ?? []);
  if (subject.trigger)
    return reactionForm(dictionary, subject.trigger.event, nodesOf(session, subject.trigger.sources));
  if (kind === 'equations') return EQUATIONS_FORM;
  if (kind === 'optimization') return CONSTRAINTS_FORM;
  if (kind === 'action') return actionForm(dictionary, header.inputs);
  if (kind === 'knowledge-pattern') return patternForm(header.inputs.split(/[\s,;]+/).filter(Boolean));
  if (kind === 'law') return lawForm(header.input.trim(), header.output.trim());
  if (kind === 'function') return functionForm(dictionary, header.inputs, header.returns);
  if (subject.header && kind === 'rule') return ruleForm(dictionary, header.forAll);
  if (subject.header && kind === 'check') return checkForm(dictionary, header.forAll);
  const [node, target] = [nodeOf(session, subject.node), nodeOf(session, subject.target)];
  if (node instanceof ScriptRelation && node.kind === kind) return node.form(dictionary);
  if (kind === 'rule') return ruleForm(dictionary);
  if (kind === 'check') return checkForm(dictionary);
  return target instanceof Parameter ? formulaForm(target) : undefined;
}

/** A header that does not make sense gives the refusal. */
function draftOrRefusal(session: Session, script: Script): Draft | KnurlError | undefined {
  try {
    const [document, form] = [session.activeDocument, formOf(session, script)];
    return document && form && { source: script.body, form, scope: session.scope(document) };
  } catch (error) {
    if (error instanceof KnurlError) return error;
    throw error;
  }
}

export function draftOf(session: Session, script: Script): Draft | undefined {
  const draft = draftOrRefusal(session, script);
  return draft instanceof KnurlError ? undefined : draft;
}

export function scriptProblems(session: Session, script: Script): ScriptProblem[] {
  const draft = draftOrRefusal(session, script);
  if (draft instanceof KnurlError) return [{ severity: 'error', start: 0, end: 0, message: draft.message }];
  if (!draft || draft.source.trim() === '') return [];
  return analyse(draft.source, draft.form, draft.scope).diagnostics.map((diagnostic) => {
    const { severity, start, end, fix } = diagnostic;
    return { severity, start, end, fix, message: sentenceOf(diagnostic), ...positionAt(script.body, start) };
  });
}

/** A node's path as a script spells it. */
export function scriptPath(session: Session, { id }: { id: string }): string {
  const node = nodeOf(session, id);
  return node ? writePath(node.path) : '';
}
