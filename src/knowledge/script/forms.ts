import type { ScriptForm } from '../../language/script-form.ts';

export const EXPRESSION_FORM: ScriptForm = { noun: 'an expression', body: 'expression', writes: false };
export const STATEMENTS_FORM: ScriptForm = { noun: 'an action', body: 'statements', writes: true };
