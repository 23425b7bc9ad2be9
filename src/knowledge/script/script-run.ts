import { drivenError } from '../../engine/graph.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { embeddedForm } from '../../language/check/embedded.ts';
import type { EmbeddedRole } from '../../language/check/embedded.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import type { EndListener } from '../../language/program.ts';
import { writeConverted } from '../../language/run/attributes.ts';
import type { Runtime, SlotStore } from '../../language/run/runtime.ts';
import { convertValue } from '../../language/run/values.ts';
import { isValueType } from '../../language/types.ts';
import type { Type } from '../../language/types.ts';
import type { Watch } from '../../model/dependent.ts';
import type { Document } from '../../model/document.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { boxed, identical, isEntity } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { storable } from '../datum/figure-of.ts';
import { Script } from './script.ts';

/** A few slow calls, such as measures, are no endless loop. */
const FREE_TICKS = 20;

/** Lists in parameters are shared with the journal, so they must never change. */
export function sealed(items: Value[]): Value[] {
  for (const item of items) {
    if (Array.isArray(item)) sealed(item);
    else if (isEntity(item) && !(item instanceof Node) && item.content === undefined) {
      throw new KnurlError('runtime', `A list parameter cannot keep a ${item.typeName}.`);
    }
  }
  return Object.freeze(items) as Value[];
}

/**
 * One run of a script, and all that dictionary functions can do. Inside a relation, what it reads and writes on the
 * way becomes edges of the graph. Outside one it acts as a user does: what it writes stays free.
 */
export class ScriptRun implements Runtime {
  readonly store: SlotStore;
  private ticks = 0;
  private startedAt = 0;
  private spent = 0;
  /** It reads driven values by name, so each of its changes must be followed through at once. */
  private eager = false;
  private editedLists: Set<Parameter> | undefined = undefined;
  private embeddedScripts: Map<string, Script> | undefined = undefined;
  private performer: Node | undefined = undefined;

  constructor(
    readonly transaction: Transaction,
    readonly document: Document,
    private readonly mayWrite = false,
  ) {
    this.store = document.store;
  }

  get host(): Host {
    return this.transaction.host;
  }

  get dictionary(): Dictionary {
    return this.transaction.host.dictionary;
  }

  /** Whether a constructor that fails gives geometry in error, and does not stop the script. */
  get continuesOnError(): boolean {
    const { running, building } = this.transaction.scheduler;
    return (this.performer ?? running ?? building?.builder)?.settings.continueOnError === true;
  }

  /** Does work under the settings of an action or a reaction, which are never the running relation. */
  onBehalfOf(performer: Node, work: () => void): void {
    const outer = this.performer;
    this.performer = performer;
    try {
      work();
    } finally {
      this.performer = outer;
    }
  }

  /** Runs a script whose reads the graph does not hold: an action, or one in a string. */
  runUnwired(script: Script, inputs?: readonly Value[], onEnd?: EndListener): Value {
    for (const node of script.reads) {
      this.depend(node);
      this.eager ||= node.driver !== undefined && !this.transaction.scheduler.running;
    }
    return script.run(this, inputs, onEnd);
  }

  /** Runs a script on boxed values. A parameter is passed by reference: it gets its input's last value. */
  runOn(script: Script, types: readonly Type[], values: readonly Value[]): Value {
    const inputs = types.map((type, i) => convertValue(this, values[i]!, type));
    return this.runUnwired(script, inputs, (variables) => {
      for (const [i, type] of types.entries()) {
        const [given, last] = [values[i], variables[i]!];
        if (!(given instanceof Parameter) || !isValueType(type) || identical(last, inputs[i]!)) continue;
        writeConverted(this, given, boxed(last, type));
      }
    });
  }

  /** The script in a string, about an `x` of some type. */
  embedded(role: EmbeddedRole, type: Type, source: string): (x: Value) => Value {
    const key = `${role} ${type.name} ${source}`;
    const scripts = (this.embeddedScripts ??= new Map<string, Script>());
    const script = scripts.get(key) ?? Script.compile(this.host, this.document, embeddedForm(role, type), source);
    scripts.set(key, script);
    return (x) => {
      this.tick();
      return this.runOn(script, [type], [x]);
    };
  }

  /** Brings a node up to date, and has the running relation run again when it changes. */
  depend(node: Node): void {
    if (!this.transaction.scheduler.running) this.closeLists();
    this.transaction.scheduler.depend(node);
  }

  /** Has the running relation run again when the answer to a question about the tree may have changed. */
  watch(node: Node, aspect: Watch['aspect'], type?: string): void {
    this.transaction.scheduler.recorder?.watch({ node: node.original, aspect, type });
  }

  ask(question: string): boolean {
    return this.host.ask(question);
  }

  readFile(name: string): Uint8Array | undefined {
    this.transaction.scheduler.recorder?.files.add(name);
    return this.host.findFile(name);
  }

  read(parameter: Parameter): Value {
    this.depend(parameter);
    return parameter.boxedValue;
  }

  write(parameter: Parameter, given: Value): void {
    this.claim(parameter);
    this.editedLists?.delete(parameter);
    const value = Array.isArray(given) ? sealed(given) : storable(this, parameter, given);
    if (this.transaction.scheduler.running) return this.transaction.drive(parameter, value);
    this.transaction.assign(parameter, value);
    if (Array.isArray(value)) this.transaction.scheduler.wakeReaders(parameter);
    this.changed();
  }

  editList(parameter: Parameter): Value[] {
    if (!this.editedLists?.has(parameter)) {
      this.depend(parameter);
      this.claim(parameter);
      const items = [...(parameter.value as Value[])];
      this.transaction.journal.remember(parameter);
      parameter.storeValue(items);
      (this.editedLists ??= new Set()).add(parameter);
    }
    return parameter.value as Value[];
  }

  changed(): void {
    if (this.eager) this.settle();
  }

  /** Follows through what an action has changed so far. A relation's changes must wait for its end. */
  settle(): void {
    this.closeLists();
    this.transaction.scheduler.settle();
  }

  /** Must be called when a script that may write has ended. */
  closeLists(): void {
    if (!this.editedLists) return;
    for (const list of this.editedLists) {
      sealed(list.value as Value[]);
      if (!this.transaction.scheduler.running) this.transaction.scheduler.wakeReaders(list);
    }
    this.editedLists = undefined;
  }

  requireWriting(): void {
    if (!this.mayWrite) throw new KnurlError('runtime', 'Only a rule or an action can change the document.');
  }

  tick(): void {
    if (++this.ticks === FREE_TICKS) this.startedAt = Date.now();
    else if (this.ticks > FREE_TICKS) enforceLimit('scriptMilliseconds', Date.now() - this.startedAt);
  }

  spend(amount: number): void {
    enforceLimit('storedSize', (this.spent += amount));
  }

  protected claim(parameter: Parameter): void {
    this.requireWriting();
    const { running, recorder } = this.transaction.scheduler;
    if (!running) return this.transaction.requireEditable(parameter);
    if (parameter.driver !== running) {
      if (parameter.driver?.active) throw drivenError(parameter, parameter.driver);
      this.transaction.requireUnlocked(parameter);
    }
    recorder?.writes.add(parameter);
  }
}
