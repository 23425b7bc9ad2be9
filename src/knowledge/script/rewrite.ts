import { KnurlError } from '../../errors/knurl-error.ts';
import { analyse } from '../../language/analyse.ts';
import type { Mention } from '../../language/check/context.ts';
import { escapeInString } from '../../language/check/embedded.ts';
import type { Scope } from '../../language/scope.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { writePath } from '../../language/write-path.ts';
import type { Node } from '../../model/node.ts';
import type { Entity } from '../../units/value.ts';

/** Which paths get backquotes although they are plain, tried in this order until the text means what it meant. */
const QUOTINGS = ['none', 'changed', 'all'] as const;

export type Substitutes = ReadonlyMap<Entity, Node>;

function mentionsOf(source: string, form: ScriptForm, scope: Scope): Mention[] {
  const byStart = new Map(analyse(source, form, scope).context.mentions.map((mention) => [mention.start, mention]));
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

/** What a mention stands for, in a form that `===` compares. A constant and the call that replaces it give nothing. */
function meaningOf(mention: Mention, substitutes?: Substitutes): Entity | string | undefined {
  if (mention.kind === 'path') return substitutes?.get(mention.entity) ?? mention.entity;
  if (mention.kind === 'function') return mention.entity;
  return mention.kind === 'variable' ? mention.variable.name : undefined;
}

function spell(mention: Mention, written: string, scope: Scope, quoting: string, substitutes?: Substitutes): string {
  if (mention.kind === 'constant') return scope.child(undefined, written) ? `${written}()` : written;
  if (mention.kind === 'function' && mention.entity) {
    return mention.entity.name.toLowerCase() === written.toLowerCase() ? written : mention.entity.name;
  }
  if (mention.kind !== 'path') return written;
  const node = substitutes?.get(mention.entity) ?? (mention.entity as Node);
  const plain = (mention.inString ? written.replace(/\\(["\\])/g, '$1') : written).replace(/^'(.*)'$/, '$1');
  if (quoting !== 'all' && node.document.find(plain.replaceAll('`', '')) === node) return written;
  const path = quoting === 'none' && !mention.quoted ? writePath(node.path) : `\`${node.path}\``;
  return mention.inString ? escapeInString(path) : path;
}

/**
 * Notes what a script's names stand for. The function that it gives is called after the tree has changed, and
 * respells the text so that it means the same nodes, or their substitutes. Comments and layout stay as they are.
 */
export function prepareRewrite(owner: Node, source: string, form: ScriptForm, scope: Scope) {
  const mentions = mentionsOf(source, form, scope);
  return (substitutes?: Substitutes): string => {
    const wanted = mentions.flatMap((mention) => meaningOf(mention, substitutes) ?? []);
    for (const quoting of QUOTINGS) {
      let text = '';
      let copied = 0;
      for (const mention of mentions) {
        const written = source.slice(mention.start, mention.end);
        text += source.slice(copied, mention.start) + spell(mention, written, scope, quoting, substitutes);
        copied = mention.end;
      }
      text += source.slice(copied);
      const found = mentionsOf(text, form, scope).flatMap((mention) => meaningOf(mention) ?? []);
      if (keepsInOrder(found, wanted)) return text;
    }
    throw new KnurlError('duplicate-name', `That name would change what ${owner.path} means. Choose another.`);
  };
}

/** A broken script may come to name more, when the new name is one that it lacked. */
function keepsInOrder(found: readonly unknown[], wanted: readonly unknown[]): boolean {
  let matched = 0;
  for (const meaning of found) if (meaning === wanted[matched]) matched++;
  return matched === wanted.length;
}
