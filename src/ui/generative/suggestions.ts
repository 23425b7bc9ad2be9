/** What to offer at the caret. It reads the text by patterns, since a draft seldom parses. */
import type { TypeEntry } from '../../automation/generative/types/type-entry.ts';
import { writeName } from './skeleton.ts';

export interface Suggestion {
  readonly name: string;
  readonly kind: 'type' | 'attribute' | 'keyword' | 'name';
  readonly insert: string;
  readonly detail?: string;
  readonly help?: string;
  /** The type that has an attribute. */
  readonly owner?: string;
}

export const KEYWORDS = ['import', 'context', 'publish', 'let'];
const STRINGS_AND_COMMENTS = /"(?:[^"\\]|\\.)*"|\/\/.*\n|\/\*[^]*?\*\//g;
const BLOCK_EDGE = /\bisa\s+[`']?([\p{L}\p{N}_.]+)[^{};]*\{|[{}]/giu;
const DECLARED = /(?:^|[{};\n]|\blet )\s*([\p{L}_][\p{L}\p{N}_.$]*)\s*(?:=(?!=)|isa\b)/giu;

const typeCalled = (types: readonly TypeEntry[], written = '') =>
  types.find(({ name, aliases = [] }) => [name, ...aliases].some((own) => own.toLowerCase() === written.toLowerCase()));

/** The types of the blocks that are open at the end of some code, the innermost last. */
function openBlocks(code: string): (string | undefined)[] {
  const open: (string | undefined)[] = [];
  for (const [edge, type] of code.matchAll(BLOCK_EDGE)) {
    if (edge === '}') open.pop();
    else open.push(type);
  }
  return open;
}

export const importsOf = (text: string) => Array.from(text.matchAll(/\bimport\s+"([^"\n]+)"/gi), ([, file]) => file!);

/** `before` is the text up to the start of the word that is being typed. `names` are those from outside the script. */
export function suggestionsAfter(types: readonly TypeEntry[], before: string, names: readonly string[]): Suggestion[] {
  const code = before.replace(STRINGS_AND_COMMENTS, (found) => (found.startsWith('"') ? '0' : '\n'));
  if (/"|\/\/|\/\*/.test(code)) return [];
  const statement = code.slice(code.search(/[^{};\n]*$/));
  const block = openBlocks(code).at(-1);
  if (/\bisa\s+$/i.test(statement)) {
    const family = /^\s*TypeObject\s/i.test(statement) ? block?.toLowerCase() : undefined;
    return types
      .filter(({ name }) => !family || (name.toLowerCase().startsWith(family) && name.length > family.length))
      .map(({ name, help }) => ({ name, kind: 'type', insert: writeName(name), help }));
  }
  if (/[=([]|\bof\s/i.test(statement)) {
    const own = Array.from(code.slice(0, -statement.length).matchAll(DECLARED), ([, name]) => name!);
    const attributes = new Set(types.flatMap((type) => type.attributes.map(({ name }) => name)));
    const declared = own.filter((name) => name !== 'TypeObject' && !attributes.has(name));
    return [...new Set([...names, ...declared])].map((name) => ({ name, kind: 'name', insert: name }));
  }
  if (statement.trim() !== '')
    return /^\s*\S+\s+$/.test(statement) ? [{ name: 'isa', kind: 'keyword', insert: 'isa ' }] : [];
  const type = typeCalled(types, block);
  const attributes = (type?.attributes ?? []).map(({ name, type: detail, help, isObject }): Suggestion => {
    const path = name.split('\\').map(writeName).join('\\');
    return {
      name,
      kind: 'attribute',
      insert: `${path} = ${isObject ? 'object: ' : ''}`,
      detail,
      help,
      owner: type?.name,
    };
  });
  const keywords = type && !type.holds ? [] : KEYWORDS;
  return [...attributes, ...keywords.map((name): Suggestion => ({ name, kind: 'keyword', insert: `${name} ` }))];
}
