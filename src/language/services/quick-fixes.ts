import { INTEGER, REAL } from '../../units/number-type.ts';
import { VALUE_TYPES } from '../../units/value.ts';
import { analyse } from '../analyse.ts';
import type { Diagnostic, Fix, Span } from '../diagnostic.ts';
import { isIdentifier } from '../parse/path-scanner.ts';
import { survey } from './draft.ts';
import type { Draft, Edit, Survey } from './draft.ts';
import { expectedType } from './expected-type.ts';
import { enclosing } from './syntax-walk.ts';

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** A parameter to add to the document. */
  readonly creates?: { readonly name: string; readonly type: string };
}

const asEdit = ({ start, end, text }: Fix): Edit => ({ start, end, text });

/** A name that nothing has may be one that the user has yet to make. */
function waysToMake(found: Survey, { start, end }: Diagnostic): QuickFix[] {
  const nest = enclosing(found.syntax, start);
  const [own, holder] = nest;
  if (own?.kind !== 'name' || own.end !== end || own.token.entity || /^$|\\/.test(own.token.text)) return [];
  const name = own.token.text;
  const fixes: QuickFix[] = [];
  const assigned = holder?.kind === 'assign' && holder.target === own;
  if (
    assigned &&
    !holder.lenient &&
    found.context.form.body !== 'expression' &&
    !own.token.quoted &&
    isIdentifier(name)
  ) {
    fixes.push({ title: `Declare the variable ${name}`, edits: [{ start, end: start, text: 'let ' }] });
  }
  const wanted = expectedType(found, nest);
  // Being compared with a whole number does not make it one.
  const type = VALUE_TYPES.find((type) => type === (wanted === INTEGER && holder?.kind === 'chain' ? REAL : wanted));
  if (type)
    fixes.push({ title: `Create the ${type.name} parameter ${name}`, edits: [], creates: { name, type: type.name } });
  return fixes;
}

function withoutOverlaps(fixes: readonly Fix[]): Fix[] {
  const kept: Fix[] = [];
  for (const fix of fixes.toSorted((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (!last || (last.end <= fix.start && last.start < fix.start)) kept.push(fix);
  }
  return kept;
}

/** For the problems that a span touches, the likeliest first. */
export function quickFixes(draft: Draft, { start, end }: Span): QuickFix[] {
  const { diagnostics } = analyse(draft.source, draft.form, draft.scope);
  const touched = diagnostics.filter((diagnostic) => diagnostic.start <= end && start <= diagnostic.end);
  const fixes = touched.flatMap(({ fix }): QuickFix[] => (fix ? [{ title: fix.title, edits: [asEdit(fix)] }] : []));
  const unknown = touched.find(({ code }) => code === 'unknown-name');
  const all = fixes.length > 0 ? withoutOverlaps(diagnostics.flatMap(({ fix }) => fix ?? [])) : [];
  return [
    ...fixes,
    ...(unknown ? waysToMake(survey(draft), unknown) : []),
    ...(all.length > 1 ? [{ title: `Apply all ${all.length} fixes`, edits: all.map(asEdit) }] : []),
  ];
}
