import type { Entity } from '../units/value.ts';
import { scanPath } from './parse/path-scanner.ts';
import { KEYWORDS } from './parse/token.ts';
import type { Token } from './parse/token.ts';
import type { Scope } from './scope.ts';

/**
 * A formula with its parameters blanked out. The blanks keep their lengths, so that formulas of one shape also
 * have their failures at the same offsets.
 */
export interface Shape {
  readonly key: string;
  readonly entities: readonly Entity[];
}

class Blanker {
  private readonly entities: Entity[] = [];
  private key: string;
  private copied = 0;

  constructor(
    private readonly source: string,
    private readonly target: Entity,
  ) {
    this.key = target.valueType!.name;
  }

  /** Gives false for what is no parameter. */
  blank(entity: Entity, start: number, end: number): boolean {
    if (!entity.valueType) return false;
    const known = this.entities.indexOf(entity);
    const position = known < 0 ? this.entities.push(entity) - 1 : known;
    const mark = String.fromCharCode(0, position, end - start, entity === this.target ? 1 : 0);
    this.key += `\0${this.source.slice(this.copied, start)}${mark}${entity.valueType.name}`;
    this.copied = end;
    return true;
  }

  get shape(): Shape {
    // Copied, because an array that grew by pushing holds spare room.
    return { key: `${this.key}\0${this.source.slice(this.copied)}`, entities: this.entities.slice() };
  }
}

export function shapeOfTokens(source: string, tokens: readonly Token[], target: Entity): Shape | undefined {
  const blanker = new Blanker(source, target);
  for (const { entity, kind, start, end } of tokens)
    if (entity && (kind !== 'name' || !blanker.blank(entity, start, end))) return undefined;
  return blanker.shape;
}

const [QUOTE, BACKQUOTE, UNDERSCORE] = ["'", '`', '_'].map((character) => character.charCodeAt(0));
const isDigit = (code: number) => code >= 48 && code <= 57;
const mayStartWord = (code: number) => ((code | 32) >= 97 && (code | 32) <= 122) || code === UNDERSCORE || code > 127;

/**
 * The same at a glance, without tokens. It looks for a path wherever one might start, also in strings and comments,
 * so it may see more than the lexer does, but never less. A program is shared only where the two have agreed.
 */
export function shapeAtAGlance(source: string, scope: Scope, target: Entity): Shape | undefined {
  const blanker = new Blanker(source, target);
  for (let at = 0; at < source.length; ) {
    const code = source.charCodeAt(at);
    if (code === 0) return undefined;
    if (isDigit(code)) {
      // What is joined to a number is its unit.
      while (isDigit(source.charCodeAt(++at)) || mayStartWord(source.charCodeAt(at))) if (source.charCodeAt(at) > 127) return undefined;
    } else if (mayStartWord(code) || code === QUOTE || code === BACKQUOTE) {
      const found = scanPath(source, at, scope);
      if (!found || (found.quoted && !found.entity)) return undefined;
      const { entity, end, path, quoted } = found;
      if (entity && ((!quoted && KEYWORDS.has(path.toLowerCase())) || !blanker.blank(entity, at, end))) return undefined;
      at = Math.max(end, at + 1);
    } else {
      at++;
    }
  }
  return blanker.shape;
}
