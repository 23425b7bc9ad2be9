import type { Value } from '../../units/value.ts';
import type { CheckedStatement } from '../check/checked.ts';
import type { ExpressionCompiler } from './expression-compiler.ts';
import { located } from './runtime.ts';
import type { Code } from './runtime.ts';
import { startingValue } from './values.ts';

/** How a statement ended, if not by reaching its end. */
type Jump = 'break' | 'continue' | 'exit' | undefined;

export function compileStatement(statement: CheckedStatement, expressions: ExpressionCompiler): Code<Jump> {
  const compile = (inner: CheckedStatement) => compileStatement(inner, expressions);
  switch (statement.kind) {
    case 'block': {
      const steps = statement.statements.map(compile);
      if (steps.length === 1) return steps[0]!;
      return (frame) => {
        for (const step of steps) {
          const jump = step(frame);
          if (jump) return jump;
        }
        return undefined;
      };
    }
    case 'reset':
      return (frame) => void (frame.variables[statement.index] = startingValue(statement.type));
    case 'assign': {
      const [value, set] = [expressions.finite(statement.value), expressions.setter(statement.place)];
      return located(statement.place, (frame) => void set(frame, value(frame)));
    }
    case 'evaluate': {
      const value = expressions.compile(statement.value);
      return (frame) => void value(frame);
    }
    case 'if': {
      const branches = statement.branches.map(({ condition, body }) => ({
        holds: expressions.compile(condition),
        body: compile(body),
      }));
      const otherwise = statement.otherwise && compile(statement.otherwise);
      return (frame) => {
        for (const { holds, body } of branches) if (holds(frame)) return body(frame);
        return otherwise?.(frame);
      };
    }
    case 'for-inside': {
      const [list, body] = [expressions.compile(statement.list) as Code<Value[]>, compile(statement.body)];
      return located(statement.list, (frame) => {
        // The body may change the list; the loop goes through it as it was.
        for (const item of list(frame).slice()) {
          frame.runtime.tick();
          frame.variables[statement.index] = item;
          const jump = body(frame);
          if (jump === 'break' || jump === 'exit') return jump === 'exit' ? jump : undefined;
        }
        return undefined;
      });
    }
    case 'while': {
      const [holds, body] = [expressions.compile(statement.condition), compile(statement.body)];
      const after = statement.after && compile(statement.after);
      return located(statement.condition, (frame) => {
        for (; holds(frame); after?.(frame)) {
          frame.runtime.tick();
          const jump = body(frame);
          if (jump === 'break' || jump === 'exit') return jump === 'exit' ? jump : undefined;
        }
        return undefined;
      });
    }
    default:
      return () => statement.kind;
  }
}
