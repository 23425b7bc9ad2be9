import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { Entity } from '../../units/value.ts';
import type { Analysis } from '../analyse.ts';
import type { Mention, Variable } from '../check/context.ts';
import { escapeInString } from '../check/embedded.ts';
import { isIdentifier } from '../parse/path-scanner.ts';
import { KEYWORDS } from '../parse/token.ts';
import { writePath } from '../write-path.ts';
import { edited, survey } from './draft.ts';
import type { Draft, Edit } from './draft.ts';
import { referenceAt, referencesIn, referencesTo } from './references.ts';
import type { Reference } from './references.ts';

export interface Renaming {
  readonly edits: readonly Edit[];
  /** The node to rename in the document, which respells the scripts that are applied. */
  readonly entity?: Entity;
}

function requireRenamable(found: Analysis, offset: number): Reference {
  const reference = referenceAt(found, offset);
  if (!reference) throw new KnurlError('bad-command', 'Only a variable or an item of the tree can be renamed.');
  if (reference.variable && !reference.variable.declaration) {
    throw new KnurlError('locked', `${reference.variable.name} is an input, and gets its name outside the script.`);
  }
  return reference;
}

/** Throws if there is nothing to rename at the caret. */
export const renamableAt = (draft: Draft, offset: number) => requireRenamable(survey(draft), offset);

function meaningOf(mention: Mention): unknown {
  if (mention.kind === 'variable') return mention.variable.index;
  return mention.kind === 'path' ? mention.entity : mention.kind;
}

function renameVariable(draft: Draft, found: Analysis, variable: Variable, name: string): Edit[] {
  if (!isIdentifier(name) || KEYWORDS.has(name.toLowerCase())) {
    throw new KnurlError('syntax', `${quoted(name)} cannot be the name of a variable.`);
  }
  const edits = referencesTo(found, variable).map(({ start, end }) => ({ start, end, text: name }));
  const renamed = survey({ ...draft, source: edited(draft.source, edits) });
  const [before, after] = [found.context.mentions.map(meaningOf), renamed.context.mentions.map(meaningOf)];
  const same = before.length === after.length && before.every((meaning, i) => meaning === after[i]);
  if (same && renamed.diagnostics.length <= found.diagnostics.length) return edits;
  throw new KnurlError('duplicate-name', `${name} already means something else in this script. Choose another name.`);
}

function respell(found: Analysis, entity: Entity, name: string): Edit[] {
  const variables = new Set(found.context.variables.map((variable) => variable.name));
  return referencesTo(found, entity).map(({ mention }) => {
    const { start, end } = mention;
    if (mention.kind !== 'path') return { start, end, text: name };
    const names = referencesIn(found.context, mention).map((step) =>
      step.entity === entity ? name : step.entity?.name,
    );
    const path = names.join('\\');
    const text = mention.quoted || variables.has(path) ? `\`${path}\`` : writePath(path);
    return { start, end, text: mention.inString ? escapeInString(text) : text };
  });
}

export function rename(draft: Draft, offset: number, name: string): Renaming {
  const found = survey(draft);
  const { variable, entity } = requireRenamable(found, offset);
  return entity
    ? { entity, edits: respell(found, entity, name) }
    : { edits: renameVariable(draft, found, variable, name) };
}
