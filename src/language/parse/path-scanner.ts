import { limitOf } from '../../errors/limits.ts';
import type { Entity } from '../../units/value.ts';
import type { Scope } from '../scope.ts';

const WORD = String.raw`[\p{L}\p{M}\p{N}_]`;
const LONGEST_NAME = limitOf('nameLength');

/** One name with no spaces, which may end in numbers as `Pad.1` does. */
export const IDENTIFIER = new RegExp(String.raw`[\p{L}_]${WORD}*(?:\.\d+)*`, 'uy');
const NAME_RUN = new RegExp(String.raw`${WORD}(?:${WORD}|[. ](?=[. ]*${WORD})){0,${LONGEST_NAME}}`, 'uy');
const NAME_CONTINUES = new RegExp(String.raw`${WORD}|\.\d`, 'uy');
const QUOTED = /`([^`\r\n]*)`|'([^'\r\n]*)'/y;
const UNKNOWN_TAIL = new RegExp(
  String.raw`(?:${WORD}(?:${WORD}|[. ]){0,${LONGEST_NAME}}\\)*(?:${WORD}+(?:\.\d+)*)?`,
  'uy',
);

export function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.test(source) ? source.slice(offset, pattern.lastIndex) : undefined;
}

export interface ScannedPath {
  readonly end: number;
  /** As written, without quotes. */
  readonly path: string;
  readonly entity: Entity | undefined;
  readonly quoted: boolean;
}

/** The child with the longest name that the text at `offset` starts with. */
function longestChild(source: string, offset: number, parent: Entity | undefined, scope: Scope) {
  let name = matchAt(NAME_RUN, source, offset) ?? '';
  while (name !== '') {
    const entity = scope.child(parent, name);
    if (entity && matchAt(NAME_CONTINUES, source, offset + name.length) === undefined) return { name, entity };
    name = name.slice(0, Math.max(0, name.lastIndexOf(' '), name.lastIndexOf('.')));
  }
  return undefined;
}

function descend(scope: Scope, from: Entity | undefined, path: string): Entity | undefined {
  let entity = from;
  for (const name of path.split('\\')) {
    entity = scope.child(entity, name);
    if (!entity) return undefined;
  }
  return entity;
}

/** Reads the path at `start`, where there is a letter or a quote. Gives nothing for a quote that is never closed. */
export function scanPath(source: string, start: number, scope: Scope): ScannedPath | undefined {
  let end = start;
  let path = '';
  let entity: Entity | undefined;
  let quoted = false;
  for (;;) {
    const lost = path !== '' && !entity;
    let name: string;
    if (source[end] === '`' || source[end] === "'") {
      const written = matchAt(QUOTED, source, end);
      if (written === undefined) return undefined;
      name = written.slice(1, -1);
      entity = lost ? undefined : descend(scope, entity, name);
      quoted = true;
      end += 2;
    } else {
      const child = lost ? undefined : longestChild(source, end, entity, scope);
      entity = child?.entity;
      name = child?.name ?? matchAt(path === '' ? IDENTIFIER : UNKNOWN_TAIL, source, end) ?? '';
    }
    end += name.length;
    path += name;
    if (source[end] !== '\\') return { end, path, entity, quoted };
    path += '\\';
    end++;
  }
}

export function isIdentifier(text: string): boolean {
  return matchAt(IDENTIFIER, text, 0) === text;
}
