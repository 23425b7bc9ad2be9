import type { Entity } from '../units/value.ts';
import { analyse, lex } from './analyse.ts';
import { errorOf } from './diagnostic.ts';
import { Program, withinStack } from './program.ts';
import type { Scope } from './scope.ts';
import type { ScriptForm } from './script-form.ts';
import { shapeAtAGlance, shapeOfTokens } from './shape.ts';

export interface Compiled {
  readonly program: Program;
  /** Every node that the script names, in the order that the program counts them. */
  readonly entities: readonly Entity[];
}

const MOST_SHAPES = 2000;
const LONGEST_SHAPE = 500;

/** Compiles scripts. Formulas that differ only in the parameters they name share one program. */
export class Compiler {
  private readonly shapes = new Map<string, Program>();

  /** Throws the script's first error. */
  compile(source: string, form: ScriptForm, scope: Scope): Compiled {
    const { target } = form;
    const shape = target && source.length <= LONGEST_SHAPE ? shapeAtAGlance(source, scope, target) : undefined;
    const shared = shape && this.shapes.get(shape.key);
    if (shared) return { program: shared, entities: shape.entities };
    const lexed = lex(source, scope);
    try {
      const analysis = analyse(source, form, scope, lexed);
      const [first] = analysis.diagnostics;
      if (first?.severity === 'error') throw errorOf(first, source);
      const program = new Program(analysis);
      const { entities, mentions } = analysis.context;
      const named = lexed.tokens.filter((token) => token.entity).length;
      const onlyParameters = mentions.filter(({ kind }) => kind === 'path').length === named;
      const sameEntities =
        shape?.entities.length === entities.length && shape.entities.every((e, i) => e === entities[i]);
      const shareable = target && shape && sameEntities && onlyParameters && !first;
      if (shareable && shapeOfTokens(source, lexed.tokens, target)?.key === shape.key) this.remember(shape.key, program);
      return { program, entities: entities.slice() };
    } catch (error) {
      throw withinStack(error);
    }
  }

  private remember(key: string, program: Program): void {
    if (this.shapes.size >= MOST_SHAPES) this.shapes.clear();
    this.shapes.set(key, program);
  }
}
