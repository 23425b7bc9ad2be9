import { KnurlError } from '../../errors/knurl-error.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import type { Span } from '../../language/diagnostic.ts';
import { complete } from '../../language/services/complete.ts';
import type { Draft } from '../../language/services/draft.ts';
import { format } from '../../language/services/format.ts';
import { hover } from '../../language/services/hover.ts';
import { quickFixes } from '../../language/services/quick-fixes.ts';
import { definitionAt } from '../../language/services/references.ts';
import { renamableAt, rename } from '../../language/services/rename.ts';
import { signatureHelp } from '../../language/services/signature-help.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import { draftOf } from '../views/script.ts';
import type { Script } from '../views/script.ts';

export interface Caret extends Script {
  readonly offset: number;
}

/** The view of a service that takes a draft and an offset. */
function atCaret<T>(service: (draft: Draft, offset: number) => T) {
  return (session: Session, caret: Caret): T | undefined => {
    const draft = draftOf(session, caret);
    return draft && service(draft, caret.offset);
  };
}

function onDraft<T>(session: Session, script: Script, service: (draft: Draft) => T): T | { refusal: string } {
  const draft = draftOf(session, script);
  try {
    return draft ? service(draft) : { refusal: 'Mend the fields above the script first.' };
  } catch (error) {
    if (!(error instanceof KnurlError)) throw error;
    return { refusal: error.line === undefined ? error.message : `Mend line ${error.line} first. ${error.message}` };
  }
}

export const completions = atCaret(complete);
export const signatures = atCaret(signatureHelp);
export const hoverText = atCaret(hover);

export const definition = atCaret((draft, offset) => {
  const found = definitionAt(draft, offset);
  return (
    found && {
      from: found.from,
      declaration: found.declaration,
      node: found.entity && referenceTo(found.entity as Node),
    }
  );
});

export function quickFixesAt(session: Session, script: Script & Span) {
  const draft = draftOf(session, script);
  return draft ? quickFixes(draft, script) : [];
}

export const formatted = (session: Session, script: Script) =>
  onDraft(session, script, (draft) => ({ text: format(draft) }));

export const renamable = (session: Session, caret: Caret) =>
  onDraft(session, caret, (draft) => {
    const { start, end, entity, variable } = renamableAt(draft, caret.offset);
    if ((entity as Node | undefined)?.builtIn) return { refusal: `${entity?.name} is built in, and keeps its name.` };
    return { start, end, name: (entity ?? variable).name };
  });

/** `path` is that of a node to rename. An applied script needs no edits then, since the document respells it. */
export const renaming = (session: Session, caret: Caret & { name: string }) =>
  onDraft(session, caret, (draft) => {
    const { edits, entity } = rename(draft, caret.offset, caret.name);
    const own = nodeOf(session, caret.node);
    const applied = own instanceof ScriptRelation && own.script.source === caret.body;
    return { edits: entity && applied ? [] : edits, path: entity?.path };
  });
