import type { Host } from '../engine/host.ts';
import { inTrial } from '../engine/trial.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { ScriptRun } from '../knowledge/script/script-run.ts';
import type { Analysis } from '../language/analyse.ts';
import { Program } from '../language/program.ts';
import { Tracer } from '../language/trace/tracer.ts';
import type { TraceListener } from '../language/trace/tracer.ts';
import type { Document } from '../model/document.ts';
import type { Parameter } from '../model/parameter.ts';
import type { Value } from '../units/value.ts';

/** Runs a relation's script again only to watch it: it asks nothing, and its writes wake nothing. */
class WatchedRun extends ScriptRun {
  onWrite: ((parameter: Parameter) => void) | undefined;

  override ask(): never {
    throw new KnurlError('runtime', 'It depends on the answer to a question.');
  }

  override write(parameter: Parameter, value: Value): void {
    this.claim(parameter);
    this.transaction.journal.write(parameter, value);
  }

  override closeLists(): void {}

  override changed(): void {}

  protected override claim(parameter: Parameter): void {
    this.onWrite?.(parameter);
  }
}

export interface Watcher extends TraceListener {
  writing?(parameter: Parameter): void;
}

/** `work` gets the means to run the script, as often as it likes. Nothing that it does is kept. */
export function watchScript<T>(
  host: Host,
  document: Document,
  analysis: Analysis,
  listener: Watcher,
  work: (run: ScriptRun, perform: (inputs?: readonly Value[]) => Value) => T,
): T {
  const { entities, source } = analysis.context;
  const program = new Program(analysis, new Tracer(listener));
  return inTrial(host, (trial) => {
    const run = new WatchedRun(trial, document, true);
    run.onWrite = (parameter) => listener.writing?.(parameter);
    return work(run, (inputs) => program.run(run, entities, source, inputs));
  });
}
