import type { Entity } from '../units/value.ts';
import { scanPath } from './parse/path-scanner.ts';
import { KEYWORDS } from './parse/token.ts';
import type { Token } from './parse/token.ts';
import type { Scope } from './scope.ts';

const [QUOTE, BACKQUOTE, UNDERSCORE] = ["'", '`', '_'].map((character) => character.charCodeAt(0));
const LAST_ASCII = 127;
const isDigit = (code: number) => code >= 48 && code <= 57;
const isAsciiLetter = (code: number) => ((code | 32) >= 97 && (code | 32) <= 122) || code === UNDERSCORE;
const mayStartPath = (code: number) => isAsciiLetter(code) || code > LAST_ASCII || code === QUOTE || code === BACKQUOTE;
const mixed = (hash: number, code: number) => (Math.imul(hash, 31) + code) & 0x3fffffff;

/**
 * A formula with its parameters blanked out. The blanks keep their lengths, so that formulas of one shape also
 * have their failures at the same offsets.
 */
export class Shape {
  /** The same for equal shapes. */
  hash = 0;
  /** For each blank: its start, its end, and the position of its parameter among the entities. */
  private readonly blanks: number[] = [];
  private readonly types: unknown[];
  private targetAt = -1;

  private constructor(
    private readonly source: string,
    target: Entity,
  ) {
    this.types = [target.valueType];
  }

  /**
   * Reads it at a glance, without tokens, and adds its parameters to `entities`. It looks for a path wherever one
   * might start, also in strings and comments, so it may see more than the lexer does, but never less.
   */
  static of(source: string, scope: Scope, target: Entity, entities: Entity[]): Shape | undefined {
    const shape = new Shape(source, target);
    let inNumber = false;
    for (let at = 0; at < source.length; at++) {
      const code = source.charCodeAt(at);
      // What is joined to a number is its unit.
      inNumber = isDigit(code) || (inNumber && isAsciiLetter(code));
      shape.hash = mixed(shape.hash, inNumber || !mayStartPath(code) ? code : at);
      if (inNumber || !mayStartPath(code)) continue;
      const found = scanPath(source, at, scope);
      if (!found || (found.quoted && !found.entity)) return undefined;
      const { entity, end, path, quoted } = found;
      if (!entity) for (let i = at; i < end; i++) shape.hash = mixed(shape.hash, source.charCodeAt(i));
      else if (!entity.valueType || (!quoted && KEYWORDS.has(path.toLowerCase()))) return undefined;
      else shape.blank(at, end, entity, entities, target);
      at = Math.max(at, end - 1);
    }
    return shape;
  }

  equals({ source, blanks, types, targetAt }: Shape): boolean {
    if (source.length !== this.source.length || targetAt !== this.targetAt) return false;
    if (!sameItems(blanks, this.blanks) || !sameItems(types, this.types)) return false;
    for (let at = 0, blank = 0; at < source.length; at++) {
      if (at === blanks[blank]) {
        at = blanks[blank + 1]! - 1;
        blank += 3;
      } else if (source.charCodeAt(at) !== this.source.charCodeAt(at)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the lexer has found parameters just where the blanks are. */
  agreesWith(tokens: readonly Token[]): boolean {
    const named = tokens.filter(({ entity }) => entity);
    const spans = this.blanks.filter((_, i) => i % 3 < 2);
    return (
      named.every(({ kind }) => kind === 'name') &&
      sameItems(
        spans,
        named.flatMap(({ start, end }) => [start, end]),
      )
    );
  }

  private blank(start: number, end: number, entity: Entity, entities: Entity[], target: Entity): void {
    let position = entities.indexOf(entity);
    if (position < 0) {
      position = entities.push(entity) - 1;
      this.types.push(entity.valueType);
    }
    if (entity === target) this.targetAt = position;
    this.blanks.push(start, end, position);
    this.hash = mixed(mixed(this.hash, end), position);
  }
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
