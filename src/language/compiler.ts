import type { Entity } from '../units/value.ts';
import { analyse } from './analyse.ts';
import type { Analysis } from './analyse.ts';
import { errorOf } from './diagnostic.ts';
import { Program, withinStack } from './program.ts';
import type { Scope } from './scope.ts';
import type { ScriptForm } from './script-form.ts';
import { Shape } from './shape.ts';

export interface Compiled {
  readonly program: Program;
  /** Every node that the script names, in the order that the program counts them. */
  readonly entities: readonly Entity[];
}

const MOST_SHAPES = 2000;
const LONGEST_SHAPE = 500;

/** Whether the checker took each name for the parameter, and found no other node. */
function usesOnly(named: readonly Entity[], { tokens, context: { entities, mentions } }: Analysis): boolean {
  const paths = mentions.filter(({ kind }) => kind === 'path');
  const same = named.length === entities.length && named.every((entity, i) => entity === entities[i]);
  return same && paths.length === tokens.filter(({ entity }) => entity).length;
}

/** Compiles scripts. Formulas that differ only in the parameters they name share one program. */
export class Compiler {
  private readonly shared = new Map<number, { shape: Shape; program: Program }[]>();
  private shapes = 0;

  /** Throws the script's first error. */
  compile(source: string, form: ScriptForm, scope: Scope): Compiled {
    const { target } = form;
    const named: Entity[] = [];
    const shape = target && source.length <= LONGEST_SHAPE ? Shape.of(source, scope, target, named) : undefined;
    const known = shape && this.shared.get(shape.hash)?.find((other) => other.shape.equals(shape));
    // Copied, because an array that grew by pushing holds spare room.
    if (known) return { program: known.program, entities: named.slice() };
    try {
      const analysis = analyse(source, form, scope);
      const [first] = analysis.diagnostics;
      if (first?.severity === 'error') throw errorOf(first, source);
      const program = new Program(analysis);
      if (shape?.agreesWith(analysis.tokens) && !first && usesOnly(named, analysis)) this.share(shape, program);
      return { program, entities: analysis.context.entities.slice() };
    } catch (error) {
      throw withinStack(error);
    }
  }

  private share(shape: Shape, program: Program): void {
    if (++this.shapes % MOST_SHAPES === 0) this.shared.clear();
    this.shared.set(shape.hash, [...(this.shared.get(shape.hash) ?? []), { shape, program }]);
  }
}
