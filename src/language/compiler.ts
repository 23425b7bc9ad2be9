import type { Entity } from '../units/value.ts';
import { analyse, lex } from './analyse.ts';
import { errorOf } from './diagnostic.ts';
import type { Token } from './parse/token.ts';
import { Program, withinStack } from './program.ts';
import type { Scope } from './scope.ts';
import type { ScriptForm } from './script-form.ts';

export interface Compiled {
  readonly program: Program;
  /** Every node that the script names, in the order that the program counts them. */
  readonly entities: readonly Entity[];
}

const MOST_SHAPES = 2000;
const LONGEST_SHAPE = 500;

/**
 * A formula with its parameters blanked out. The blanks keep their lengths, so that formulas of one shape also
 * have their failures at the same offsets.
 */
function shapeOf(source: string, tokens: readonly Token[], target: Entity) {
  const entities: Entity[] = [];
  let key = target.valueType!.name;
  let copied = 0;
  for (const { entity, kind, start, end } of tokens) {
    if (!entity) continue;
    if (!entity.valueType || kind !== 'name') return undefined;
    if (!entities.includes(entity)) entities.push(entity);
    const position = `${entities.indexOf(entity)}${entity === target ? '=' : ''}`;
    key += `\0${source.slice(copied, start)}\0${position} ${end - start} ${entity.valueType.name}`;
    copied = end;
  }
  return { key: `${key}\0${source.slice(copied)}`, entities };
}

/** Compiles scripts. Formulas that differ only in the parameters they name share one program. */
export class Compiler {
  private readonly shapes = new Map<string, Program>();

  /** Throws the script's first error. */
  compile(source: string, form: ScriptForm, scope: Scope): Compiled {
    const lexed = lex(source, scope);
    const shareable = form.target && source.length <= LONGEST_SHAPE && lexed.diagnostics.all.length === 0;
    const shape = shareable ? shapeOf(source, lexed.tokens, form.target) : undefined;
    const shared = shape && this.shapes.get(shape.key);
    // Copied, because an array that grew by pushing holds spare room.
    if (shared) return { program: shared, entities: shape.entities.slice() };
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
      if (shape && sameEntities && onlyParameters && !first) this.remember(shape.key, program);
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
