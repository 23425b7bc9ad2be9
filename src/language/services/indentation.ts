import type { Span } from '../diagnostic.ts';
import type { Statement } from '../parse/syntax.ts';

/** Gives the depth of a line that starts at an offset. It must be asked in the order of the text. */
export function indentationOf(statements: readonly Statement[]): (offset: number) => number {
  const marks: (readonly [from: number, depth: number])[] = [];

  function header(condition: Span, body: Statement, depth: number) {
    marks.push([condition.start, depth + 1]);
    inner(condition.end, body, depth);
  }

  function inner(from: number, body: Statement, depth: number) {
    const own = body.kind === 'block' ? depth : depth + 1;
    marks.push([from, own]);
    mark(body, own);
    marks.push([body.end, depth]);
  }

  function mark(statement: Statement, depth: number) {
    // The later lines of a statement, like the contents of a block, lie one level deeper.
    marks.push([statement.start, depth], [statement.start + 1, depth + 1]);
    if (statement.kind === 'block') {
      for (const own of statement.statements) mark(own, depth + 1);
      marks.push([statement.end - 1, depth]);
    } else if (statement.kind === 'if') {
      for (const { condition, body } of statement.branches) header(condition, body, depth);
      if (statement.otherwise) inner(statement.otherwise.start, statement.otherwise, depth);
    } else if (statement.kind === 'while') {
      header(statement.condition, statement.body, depth);
    } else if (statement.kind === 'for-inside') {
      header(statement.list, statement.body, depth);
    }
    marks.push([statement.end, depth]);
  }

  for (const statement of statements) mark(statement, 0);
  let passed = 0;
  return (offset) => {
    while (passed < marks.length && marks[passed]![0] <= offset) passed++;
    return marks[passed - 1]?.[1] ?? 0;
  };
}
