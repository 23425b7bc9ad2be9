import type { Computation } from '../../engine/computation.ts';
import { allOutputs, setStatus } from '../../engine/graph.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { quoted } from '../../errors/suggestion.ts';
import type { Document } from '../../model/document.ts';
import { decodeText, garbledWarning } from '../../sheets/decode-text.ts';
import type { Value } from '../../units/value.ts';
import type { ScriptRun } from '../script/script-run.ts';

export interface Launchable {
  /** Its path, or its file. */
  readonly name: string;
  readonly document: Document;
  readonly source: string;
  /** Without any, it takes what its CATMain takes. */
  readonly inputs: readonly string[];
}

function naming<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof KnurlError)) throw error;
    throw error.within(error.line === undefined ? name : `${name}, line ${error.line}`);
  }
}

export function macroTextOf(name: string, data: Uint8Array): string {
  const { text } = decodeText(data);
  if (/\.catvba$/i.test(name) || text.includes('\0')) {
    throw new KnurlError('bad-file', `${name} is not the text of a macro. Export it as .CATScript or .catvbs.`);
  }
  // Old Windows editors end a file with Ctrl+Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

export function macroInFile(run: ScriptRun, file: string): Launchable {
  // A rule waits for a missing file, but must not launch its macro again each time that is edited.
  const data = run.host.findFile(file) ?? run.readFile(file) ?? run.host.files.require(file);
  const name = file.split(/[\\/]/).at(-1)!;
  const source = macroTextOf(name, data);
  if (source.trim() === '') throw new KnurlError('bad-file', `${name} is empty.`);
  const doubt = garbledWarning(name, decodeText(data));
  if (doubt) run.transaction.say('warning', doubt);
  return { name, document: run.document, source, inputs: [] };
}

/** What each rule's last run has launched, and how often it has done so in this command. */
const launched = new WeakMap<
  Transaction,
  Map<Computation, { run: ScriptRun; starts: (() => void)[]; times: number }>
>();

function startAll(transaction: Transaction, rule: Computation, starts: readonly (() => void)[]): void {
  if (rule.troubled || !rule.attached) return;
  const takeBack = transaction.savepoint();
  try {
    for (const start of starts) start();
  } catch (error) {
    if (!(error instanceof KnurlError) || error.code === 'limit') throw error;
    takeBack();
    setStatus(transaction.journal, rule, 'error', { code: error.code, message: error.message });
    allOutputs(rule).forEach(transaction.scheduler.wakeReaders);
  }
}

/** A macro changes the graph, so one that a rule launches waits for the end of the update. */
function putOff(run: ScriptRun, rule: Computation, start: () => void): void {
  const { transaction } = run;
  if (!launched.has(transaction)) launched.set(transaction, new Map());
  const byRule = launched.get(transaction)!;
  const last = byRule.get(rule);
  if (last?.run === run) return void last.starts.push(start);
  const entry = { run, starts: [start], times: (last?.times ?? 0) + 1 };
  enforceLimit('reruns', entry.times, rule.path);
  byRule.set(rule, entry);
  transaction.afterUpdate(entry, () => byRule.get(rule) === entry && startAll(transaction, rule, entry.starts));
}

export function launch(run: ScriptRun, { name, document, source, inputs }: Launchable, values: readonly Value[]): void {
  const { transaction, host } = run;
  const ofMain = naming(name, () => host.macros.check(source, inputs));
  const names = inputs.length > 0 ? inputs : ofMain;
  if (names.length !== values.length) {
    const wanted = names.length === 0 ? 'no arguments' : `the arguments ${quoted(names.join(', '))}`;
    throw new KnurlError('type', `${name} takes ${wanted}, and was given ${values.length}.`);
  }
  const given = new Map(names.map((own, i) => [own, values[i]!]));
  startWhenFree(run, () => naming(name, () => host.macros.run(transaction, document, source, given)));
}

/** Does what changes the graph: at once in an action, and after the update in a rule. */
export function startWhenFree(run: ScriptRun, start: () => void): void {
  const { transaction } = run;
  const { running } = transaction.scheduler;
  if (!running) {
    run.settle();
    start();
  } else if (transaction.events.live) putOff(run, running, start);
}
