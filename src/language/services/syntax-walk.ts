import type { Expression, Statement } from '../parse/syntax.ts';

export type Syntax = Expression | Statement;

/** In the order of the text. */
export function partsOf(syntax: Syntax): readonly Syntax[] {
  switch (syntax.kind) {
    case 'group':
      return [syntax.inner];
    case 'sign':
    case 'cast':
      return [syntax.operand];
    case 'chain':
      return [syntax.first, ...syntax.links.map(({ operand }) => operand)];
    case 'conditional':
      return [syntax.condition, syntax.whenTrue, syntax.whenFalse];
    case 'call':
      return syntax.values;
    case 'member':
      return [syntax.object, ...(syntax.values ?? [])];
    case 'index':
      return [syntax.list, syntax.index];
    case 'block':
      return syntax.statements;
    case 'let':
      return syntax.declarations.flatMap(({ value }) => value ?? []);
    case 'assign':
      return [syntax.target, syntax.value];
    case 'if':
      return [
        ...syntax.branches.flatMap(({ condition, body }) => [condition, body]),
        ...(syntax.otherwise ? [syntax.otherwise] : []),
      ];
    case 'for-inside':
      return [syntax.list, syntax.body];
    case 'while':
      return [syntax.condition, syntax.body];
    case 'expression':
      return [syntax.expression];
    default:
      return [];
  }
}

export function walk(all: readonly Syntax[], visit: (syntax: Syntax) => void): void {
  for (const syntax of all) {
    visit(syntax);
    walk(partsOf(syntax), visit);
  }
}

/** All that holds the character at `offset`, innermost first. */
export function enclosing(all: readonly Syntax[], offset: number): Syntax[] {
  const holder = all.find(({ start, end }) => start <= offset && offset < end);
  return holder ? [...enclosing(partsOf(holder), offset), holder] : [];
}
