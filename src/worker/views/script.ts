import { checkForm } from '../../knowledge/check/check.ts';
import { formulaForm } from '../../knowledge/formula/formula.ts';
import { ruleForm } from '../../knowledge/rule/rule.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import { analyse } from '../../language/analyse.ts';
import { positionAt, sentenceOf } from '../../language/diagnostic.ts';
import type { Diagnostic } from '../../language/diagnostic.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { writePath } from '../../language/write-path.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from './situation.ts';

/** What a script belongs to, in the active document. */
export interface ScriptSubject {
  readonly kind: string;
  /** The id of its relation, once that exists. */
  readonly node?: string;
  /** The id of the parameter that a formula drives. */
  readonly target?: string;
}

export interface Script extends ScriptSubject {
  readonly body: string;
}

export interface ScriptProblem extends Pick<Diagnostic, 'severity' | 'start' | 'end' | 'message' | 'fix'> {
  readonly line: number;
  readonly column: number;
}

export function formOf(session: Session, subject: ScriptSubject): ScriptForm | undefined {
  const [node, target] = [nodeOf(session, subject.node), nodeOf(session, subject.target)];
  if (node instanceof ScriptRelation && node.kind === subject.kind) return node.form(session.dictionary);
  if (subject.kind === 'rule') return ruleForm(session.dictionary);
  if (subject.kind === 'check') return checkForm(session.dictionary);
  return target instanceof Parameter ? formulaForm(target) : undefined;
}

export function scriptProblems(session: Session, script: Script): ScriptProblem[] {
  const [document, form] = [session.activeDocument, formOf(session, script)];
  if (!document || !form) return [];
  return analyse(script.body, form, session.scope(document)).diagnostics.map((diagnostic) => {
    const { severity, start, end, fix } = diagnostic;
    return { severity, start, end, fix, message: sentenceOf(diagnostic), ...positionAt(script.body, start) };
  });
}

/** A node's path as a script spells it. */
export function scriptPath(session: Session, { id }: { id: string }): string {
  const node = nodeOf(session, id);
  return node ? writePath(node.path) : '';
}
