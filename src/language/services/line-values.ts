import { KnurlError } from '../../errors/knurl-error.ts';
import { boxed } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import type { Analysis } from '../analyse.ts';
import type { Checked, CheckedStatement } from '../check/checked.ts';
import { Program } from '../program.ts';
import { ExpressionCompiler } from '../run/expression-compiler.ts';
import type { Code, Runtime } from '../run/runtime.ts';
import { isValueType } from '../types.ts';
import { survey } from './draft.ts';
import type { Draft } from './draft.ts';

/** A runtime on which a script leaves no mark. It throws `RehearsalOver` at what it cannot pretend to do. */
export interface Rehearsal extends Runtime {
  show(value: Value): string;
}

export class RehearsalOver extends Error {}

export interface LineValue {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  /** The script would fail here, and the text says why. */
  readonly failed?: boolean;
}

type Role = 'value' | 'condition';

const LONGEST_TEXT = 60;
const MOST_A_LINE = 3;

const shortened = (text: string) => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

/** The expressions worth showing. Loops' conditions always end false, and the checker's own variables have no name. */
function watchedIn({ body, result, context }: Analysis): Map<Checked, Role> {
  const watched = new Map<Checked, Role>();
  const isInternal = (own: Checked): boolean =>
    own.kind === 'conversion'
      ? isInternal(own.operand)
      : own.kind === 'variable' && !context.variables[own.index]!.name;
  const watch = (value: Checked, role: Role) => {
    const plain = value.kind === 'constant' && (value.literal === true || value.type.kind !== 'number');
    if (!plain && !isInternal(value)) watched.set(value, role);
  };
  const visit = (statement: CheckedStatement | undefined): void => {
    if (statement?.kind === 'block') statement.statements.forEach(visit);
    else if (statement?.kind === 'assign') watch(statement.value, 'value');
    else if (statement?.kind === 'for-inside' || statement?.kind === 'while') visit(statement.body);
    else if (statement?.kind === 'if') {
      for (const branch of statement.branches) {
        watch(branch.condition, 'condition');
        visit(branch.body);
      }
      visit(statement.otherwise);
    }
  };
  visit(body);
  if (result) watch(result, 'value');
  return watched;
}

class RecordingCompiler extends ExpressionCompiler {
  readonly records = new Map<Checked, { value: Value; times: number }>();

  constructor(private readonly watched: ReadonlyMap<Checked, Role>) {
    super();
  }

  override compile(expression: Checked): Code {
    const code = super.compile(expression);
    if (!this.watched.has(expression)) return code;
    return (frame) => {
      const value = code(frame);
      this.records.set(expression, { value, times: (this.records.get(expression)?.times ?? 0) + 1 });
      return value;
    };
  }
}

function lineFinder(source: string): (offset: number) => number {
  const starts = [0, ...[...source.matchAll(/\r\n?|\n/g)].map(({ index, 0: text }) => index + text.length)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

function rehearse(found: Analysis, rehearsal: Rehearsal) {
  const watched = watchedIn(found);
  const compiler = new RecordingCompiler(watched);
  let [finished, failure]: [boolean, KnurlError | undefined] = [false, undefined];
  try {
    new Program(found, compiler).run(rehearsal, found.context.entities, found.context.source);
    finished = true;
  } catch (error) {
    if (error instanceof KnurlError) failure = error;
    else if (!(error instanceof RehearsalOver)) throw error;
  }
  // The last pass of a loop that was cut short means nothing.
  const records = [...compiler.records].filter(([, { times }]) => finished || times === 1);
  const results = records.map(([{ type, start, end }, { value }], i) => {
    const shown = shortened(rehearsal.show(isValueType(type) ? boxed(value, type) : value));
    const text = typeof value === 'string' ? `"${shown}"` : shown;
    return { start, end, text: watched.get(records[i]![0]) === 'value' ? `= ${text}` : text };
  });
  return { results: results.sort((a, b) => a.start - b.start), finished, failure };
}

/**
 * What each line would give if the script ran now. Where that is not known, as in a script with inputs or mistakes,
 * the values that the line's parameters have.
 */
export function lineValues(draft: Draft, rehearsal: Rehearsal): LineValue[] {
  const found = survey(draft);
  const lineAt = lineFinder(draft.source);
  const runnable = !draft.form.inputs?.length && found.diagnostics.every(({ severity }) => severity === 'warning');
  const { results = [], finished = false, failure } = runnable ? rehearse(found, rehearsal) : {};

  const texts = new Map<number, Set<string>>();
  const add = (line: number, text: string) => texts.set(line, (texts.get(line) ?? new Set<string>()).add(text));
  for (const { end, text } of results) add(lineAt(end), text);
  const rehearsed = new Set(texts.keys());
  for (const mention of finished ? [] : found.context.mentions) {
    const line = lineAt(mention.start);
    const value = mention.kind === 'path' && !rehearsed.has(line) ? draft.scope.facts(mention.entity).value : undefined;
    if (mention.kind === 'path' && value !== undefined) add(line, `${mention.entity.name} is ${shortened(value)}`);
  }
  const values = [...texts]
    .filter(([line]) => line !== failure?.line)
    .map(([line, own]): LineValue => ({ line, text: [...own].slice(0, MOST_A_LINE).join(' · ') }));
  if (failure?.line !== undefined) values.push({ line: failure.line, text: failure.message, failed: true });
  return values.sort((a, b) => a.line - b.line);
}
