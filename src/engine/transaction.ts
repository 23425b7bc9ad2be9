import { KnurlError } from '../errors/knurl-error.ts';
import { enforceLimit } from '../errors/limits.ts';
import type { Document } from '../model/document.ts';
import { Journal } from '../model/journal.ts';
import { nodeAt } from '../model/names.ts';
import type { Node } from '../model/node.ts';
import { Parameter } from '../model/parameter.ts';
import { withArticle } from '../units/number-type.ts';
import type { Value } from '../units/value.ts';
import { asComputations } from './computation.ts';
import type { Computation } from './computation.ts';
import { Events } from './events.ts';
import { allOutputs, connect, drivenError } from './graph.ts';
import type { Host } from './host.ts';
import { Scheduler } from './scheduler.ts';
import { TreeEditor } from './tree-editor.ts';

export interface Message {
  readonly kind: 'info' | 'warning' | 'trace';
  readonly text: string;
}

export type NodeClass<T extends Node> = abstract new (...values: never[]) => T;

/** One command or batch in progress. It commits whole or rolls back whole. */
export class Transaction {
  readonly journal = new Journal();
  readonly messages: Message[] = [];
  readonly scheduler = new Scheduler(this);
  readonly tree = new TreeEditor(this);
  readonly events = new Events(this);
  private readonly complaints = new Map<Computation, Message>();
  private readonly reversals: (() => void)[] = [];
  private readonly deferred = new Map<object, () => void>();
  private readonly sequels: (() => void)[] = [];
  private focus: Document | undefined;
  private doingDeferred = false;

  constructor(readonly host: Host) {}

  get document(): Document {
    const document = this.focus ?? this.host.activeDocument;
    if (!document) throw new KnurlError('bad-command', 'No document is open. Create or open one first.');
    return document;
  }

  /** Has the commands in `work` act on a document that may not be the active one. */
  within<T>(document: Document, work: () => T): T {
    const { focus } = this;
    this.focus = document;
    try {
      return work();
    } finally {
      this.focus = focus;
    }
  }

  node(path: string): Node {
    return nodeAt(this.document, path);
  }

  /** The node at a path, which must be of a class. `noun` names the class in the refusal. */
  nodeOf<T extends Node>(path: string, wanted: NodeClass<T>, noun: string): T {
    const node = this.node(path);
    if (node instanceof wanted) return node;
    throw new KnurlError('type', `${node.path} is ${withArticle(node.valueType?.name ?? node.typeName)}, not ${noun}.`);
  }

  parameter(path: string): Parameter {
    return this.nodeOf(path, Parameter, 'a parameter');
  }

  say(kind: Message['kind'], text: string): void {
    enforceLimit('messages', this.messages.push({ kind, text }));
  }

  /** A check's message, which comes after all others, and only if the check still fails then. */
  complain(check: Computation, message: Message): void {
    this.complaints.set(check, message);
  }

  retract(check: Computation): void {
    this.complaints.delete(check);
  }

  /** Refuses a parameter that nothing new may change: people, actions, or a relation that does not drive it yet. */
  requireUnlocked({ settings, path }: Node): void {
    if (settings.constant) throw new KnurlError('locked', `${path} is constant. Clear that setting to change it.`);
    if (settings.locked) throw new KnurlError('locked', `${path} is locked. Unlock it to change it.`);
  }

  requireEditable(parameter: Node): void {
    this.requireUnlocked(parameter);
    if (parameter.driver?.holdsOutputs) throw drivenError(parameter, parameter.driver);
  }

  /** Writes an output of the running computation. */
  drive(parameter: Parameter, value: Value): void {
    parameter.requireAllowed(value);
    this.journal.write(parameter, value);
  }

  /** Gives a free parameter a value. What depends on it runs when the scheduler next settles. */
  assign(parameter: Parameter, value: Value): void {
    this.requireEditable(parameter);
    parameter.requireAllowed(value);
    this.overwrite(parameter, value);
  }

  /** The same, whatever drives or locks it. */
  overwrite(parameter: Parameter, value: Value): void {
    const previous = parameter.value;
    this.journal.write(parameter, value);
    if (parameter.value === previous) return;
    this.scheduler.wakeReaders(parameter);
    // Switching a relation on by hand must not just leave it in error.
    for (const reader of asComputations(parameter.readers)) {
      if (reader.activityInput === parameter) this.scheduler.strict.add(reader);
    }
  }

  /** Takes a new or changed definition into the graph and has it run. Refuses a cycle or a second driver. */
  rewire(computation: Computation): void {
    const { scheduler } = this;
    const wiring = computation.wiring();
    const before = new Set(allOutputs(computation));
    for (const output of wiring.outputs) if (!before.has(output) && computation.active) this.requireUnlocked(output);
    connect(this.journal, computation, { ...wiring, found: undefined, driving: computation.active });
    if (computation.troubled) {
      for (const output of [...before, ...wiring.outputs]) scheduler.wakeReaders(output);
    }
    if (before.size > 0) scheduler.retryRefused(computation);
    scheduler.forced.add(computation);
    scheduler.strict.add(computation);
    scheduler.schedule(computation);
  }

  /** The same without driving anything yet. When its turn comes, a cycle or a second driver puts it in error. */
  rewireIdle(computation: Computation): void {
    const before = allOutputs(computation);
    connect(this.journal, computation, { ...computation.wiring(), found: undefined, driving: false });
    before.forEach(this.scheduler.wakeReaders);
    this.scheduler.schedule(computation);
  }

  /** For a change outside the documents, which a failure takes back but undo does not. */
  onRollBack(reverse: () => void): void {
    this.reversals.push(reverse);
  }

  onCommit(sequel: () => void): void {
    this.sequels.push(sequel);
  }

  /** Called once the changes are in the history. */
  committed(): void {
    for (const sequel of this.sequels) sequel();
  }

  /** Puts work off until the command's update is over. It is done once for each `key`. */
  afterUpdate(key: object, work: () => void): void {
    this.deferred.set(key, work);
  }

  /** Gives the function that takes back all that happens from now on. The update must have settled. */
  savepoint(): () => void {
    const { journal, messages, reversals, sequels, complaints, deferred } = this;
    const [mark, forgetEvents] = [journal.mark(), this.events.savepoint()];
    const [spoken, reversed, sequelled] = [messages.length, reversals.length, sequels.length];
    const [complained, putOff] = [[...complaints], new Set(deferred.keys())];
    return () => {
      this.scheduler.abandon();
      journal.rollBack(mark);
      for (const reverse of reversals.splice(reversed).reverse()) reverse();
      [messages.length, sequels.length] = [spoken, sequelled];
      complaints.clear();
      for (const [check, message] of complained) complaints.set(check, message);
      for (const key of deferred.keys()) if (!putOff.has(key)) deferred.delete(key);
      forgetEvents();
    };
  }

  /** Finishes one command of a batch: its update, then its reactions. Inside a reaction, only the update. */
  settle(): void {
    this.scheduler.settle();
    if (this.events.busy || this.scheduler.building) return;
    this.events.deliver();
    // A macro that was put off runs commands of its own.
    if (this.doingDeferred) return;
    this.doingDeferred = true;
    try {
      for (const work of this.deferred.values()) {
        work();
        this.scheduler.settle();
        this.events.deliver();
      }
    } finally {
      this.doingDeferred = false;
    }
    this.deferred.clear();
    this.host.links.reviewChecks(this);
    this.scheduler.forced.clear();
    this.scheduler.forcesGlobal = false;
    this.scheduler.strict.clear();
  }

  /** Gives all the messages. */
  finish(): Message[] {
    this.settle();
    return [...this.messages, ...this.complaints.values()];
  }

  rollBack(): void {
    this.scheduler.abandon();
    this.journal.rollBack();
    for (const reverse of this.reversals.reverse()) reverse();
  }
}
