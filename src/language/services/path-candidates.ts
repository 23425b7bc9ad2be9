import type { Entity } from '../../units/value.ts';
import type { Scope } from '../scope.ts';
import { writePath } from '../write-path.ts';
import { MOST_COMPLETIONS } from './candidate.ts';
import type { Candidate } from './candidate.ts';
import { matcherOf } from './match.ts';
import type { Matcher } from './match.ts';

function resolve(scope: Scope, names: readonly string[]): Entity | undefined {
  let entity: Entity | undefined;
  for (const name of names) if (!(entity = scope.child(entity, name))) return undefined;
  return entity;
}

/** Whether the names above an entity match the typed ones, in order but with any left out. */
function liesUnder({ path }: Entity, matchers: readonly Matcher[]): boolean {
  let matched = 0;
  for (const name of path.split('\\').slice(0, -1)) if (matchers[matched]?.(name) !== undefined) matched++;
  return matched === matchers.length;
}

/** Of one type, the earlier candidate wins a tie. So once enough are as good, later ones of that grade cannot be offered. */
class Shortlist {
  worst = 6;
  private readonly grades: number[] = [];

  add(grade: number): void {
    this.grades.push(grade);
    if (this.grades.length < MOST_COMPLETIONS) return;
    this.worst = this.grades.sort((a, b) => a - b)[MOST_COMPLETIONS - 1]! - 1;
  }
}

/**
 * The nodes that a half-typed path may mean: `diam`, `PartBody\Ho` or `hole\diam`.
 * `isHidden` tells the paths that need backquotes because a variable has that name.
 */
export function pathCandidates(scope: Scope, typed: string, isHidden: (path: string) => boolean): Candidate[] {
  // As in `..!Screw!Dia`, where the publications are found below their components.
  const isPublished = typed.startsWith('..!');
  const names = isPublished ? typed.slice(3).split('!') : typed.split('\\');
  if (isPublished && names.length > 1) names.splice(-1, 0, 'Publications');
  const last = names.pop()!;
  const [match, parent] = [matcherOf(last), resolve(scope, names)];
  const above = parent ? [] : names.map(matcherOf);

  const candidateOf = (entity: Entity, grade: number, depth: number): Candidate => ({
    kind: entity.valueType ? 'parameter' : 'node',
    grade,
    depth,
    type: scope.dictionary.inScripts(entity.valueType ?? scope.dictionary.typeOf(entity)),
    describe() {
      const { path } = entity;
      const { value, comment } = scope.facts(entity);
      const insert = isHidden(path) ? `\`${path}\`` : writePath(path);
      const label = parent && path.startsWith(`${parent.path}\\`) ? path.slice(parent.path.length + 1) : path;
      return { label, insert, detail: value ?? entity.typeName, help: comment };
    },
  });

  const candidates = new Map<Entity, Candidate>();
  const shortlists = new Map<unknown, Shortlist>();
  function consider(entity: Entity, depth: number) {
    const type = entity.valueType ?? entity.typeName;
    let shortlist = shortlists.get(type);
    if (!shortlist) shortlists.set(type, (shortlist = new Shortlist()));
    const own = match(isPublished && !parent ? (entity.path.split('!')[1] ?? '') : entity.name, shortlist.worst);
    if (own === undefined) return;
    // A name from further down is not yet a path, however well it is spelt.
    const grade = Math.max(depth > 0 || above.length > 0 ? 2 : 0, own) + (parent && depth > 0 ? 1 : 0);
    if (grade > shortlist.worst || candidates.has(entity)) return;
    if ((isPublished && !entity.path.startsWith('..!')) || (above.length > 0 && !liesUnder(entity, above))) return;
    candidates.set(entity, candidateOf(entity, grade, depth));
    shortlist.add(grade);
  }

  for (let depth = 0, level = [scope.children(parent, true)]; level.length > 0; depth++) {
    const next: typeof level = [];
    for (const siblings of level) {
      for (const entity of siblings) {
        consider(entity, depth);
        const children = parent && last === '' ? undefined : scope.children(entity);
        if (children?.length) next.push(children);
      }
    }
    level = next;
  }
  return [...candidates.values()];
}
