import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import { isIdentifier } from '../../language/parse/path-scanner.ts';
import { KEYWORDS } from '../../language/parse/token.ts';
import type { FormalInput } from '../../language/script-form.ts';
import type { Type } from '../../language/types.ts';

export function typeNamed(dictionary: Dictionary, name: string): Type {
  const type = dictionary.findType(name.trim());
  if (type) return type;
  const hint = didYouMean(closest(name.trim(), dictionary.typeNames));
  throw new KnurlError('unknown-name', `There is no type called ${quoted(name.trim())}.${hint}`);
}

export function requireVariableNames(names: readonly string[]): void {
  for (const [i, name] of names.entries()) {
    if (!isIdentifier(name) || KEYWORDS.has(name.toLowerCase())) {
      throw new KnurlError('syntax', `${quoted(name)} cannot be the name of a variable.`);
    }
    if (names.indexOf(name) < i) throw new KnurlError('duplicate-name', `Two variables are called ${name}.`);
  }
}

/** Reads `B: Body, n: Integer` or `H: Hole; D: Draft`. In `a, b: Real` the type belongs to both. */
export function parseFormalInputs(text: string, dictionary: Dictionary): FormalInput[] {
  const inputs: FormalInput[] = [];
  let names: string[] = [];
  for (const part of text.split(/[,;\n]/).filter((written) => written.trim() !== '')) {
    const [name = '', ...type] = part.split(':');
    names.push(name.trim());
    if (type.length === 0) continue;
    const declared = typeNamed(dictionary, type.join(':').replace(/^\s*#in\s/i, ''));
    inputs.push(...names.map((own) => ({ name: own, type: declared })));
    names = [];
  }
  if (names[0] !== undefined) {
    throw new KnurlError('syntax', `${quoted(names[0])} needs a type. Write inputs as H: Hole, depth: Length.`);
  }
  requireVariableNames(inputs.map(({ name }) => name));
  return inputs;
}
