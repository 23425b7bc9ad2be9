import { KnurlError } from '../errors/knurl-error.ts';
import { limitError, limitOf } from '../errors/limits.ts';
import type { Document } from '../model/document.ts';
import type { Mark } from '../model/journal.ts';
import type { Node } from '../model/node.ts';
import { boxed, identical } from '../units/value.ts';
import { Audience } from './audience.ts';
import { conditionOf } from './computation.ts';
import type { Computation } from './computation.ts';
import type { Listener, Occurrence } from './event.ts';
import { describeFiring, wayTo } from './firing.ts';
import type { Firing } from './firing.ts';
import { limitWithin, requireEnd } from './runaway.ts';
import type { Run } from './runaway.ts';
import type { Transaction } from './transaction.ts';

/** A reaction that is due, and the run of another that made it so. */
interface Call {
  readonly listener: Listener;
  occurrence: Occurrence;
  readonly through: readonly string[];
  readonly cause: Run | undefined;
}

/** Reactions fire only in a transaction that is `live`. */
export class Events {
  live = false;
  readonly firings: Firing[] = [];
  /** What the journal holds before this has been answered. */
  private answered: Mark = { swaps: 0, values: 0 };
  private raised: Occurrence[] = [];
  private readonly updated = new Set<Computation>();
  private readonly calls: Call[] = [];
  /** The BeforeUpdate reactions that have fired since the update last settled, with their sources. */
  private readonly warned = new Map<Listener, Set<Node>>();
  /** The sources whose BeforeUpdate reaction is running, with what waits for its end. */
  private readonly held = new Map<Node, Set<Computation>>();
  private audience = new Audience();
  private current: Run | undefined;
  private acting = 0;

  constructor(private readonly transaction: Transaction) {}

  /** Whether a reaction's action is running. */
  get busy(): boolean {
    return this.acting > 0;
  }

  /** Asked at each step of an update, so it must cost nothing where no reaction waits for one. */
  followUpdatesIn(document: Document): boolean {
    return this.areHeardIn(document) && this.audience.followsUpdates(document);
  }

  /** Whether a reaction could tell that it has run, in this transaction or in another. */
  mayNotice(computation: Computation): boolean {
    const { audience } = this;
    const { document } = computation;
    return this.haveAudienceIn(document) && audience.followsUpdates(document) && this.isOnTheWay(computation);
  }

  /** One that others read may lie on the way to a source. */
  private isOnTheWay(computation: Computation): boolean {
    return computation.readers.length > 0 || this.audience.awaits(computation);
  }

  areHeardIn(document: Document): boolean {
    return this.live && this.haveAudienceIn(document);
  }

  /** For a change to a document that links to others, whose events its reactions hear too. */
  forgetAudience(): void {
    this.audience = new Audience();
  }

  private haveAudienceIn(document: Document): boolean {
    return document.reactions.size > 0 || (document.dependants.size > 0 && this.audience.exists(document));
  }

  /** The reactions of the source's document, and of the products around it, answer it once the update has settled. */
  raise(occurrence: Occurrence): void {
    if (this.areHeardIn(occurrence.source.original.document)) this.raised.push(occurrence);
  }

  /** For the scheduler, after a computation has run well. */
  noteUpdate(computation: Computation): void {
    if (this.isOnTheWay(computation)) this.updated.add(computation);
  }

  /** For the scheduler: whether a computation may run now. If not, it is scheduled again after its BeforeUpdate. */
  admits(computation: Computation): boolean {
    for (const [source, waiting] of this.held) {
      if (computation.isWithin(source.original)) return !waiting.add(computation);
    }
    for (const listener of this.audience.of(computation, 'BeforeUpdate')) {
      const occurrence = listener.hear({ event: 'BeforeUpdate', source: computation });
      if (!occurrence || !listener.listening) continue;
      const warned = this.warned.get(listener) ?? new Set();
      if (warned.has(occurrence.source)) continue;
      this.warned.set(listener, warned.add(occurrence.source));
      const through = wayTo(computation, this.transaction.journal.changesSince(this.answered), this.updated);
      this.fireBefore(computation, { listener, occurrence, through, cause: this.current });
      return false;
    }
    return true;
  }

  /** Lets the sources update before their BeforeUpdate has ended, for an action that needs their results. */
  release(): void {
    const { scheduler } = this.transaction;
    for (const waiting of this.held.values()) for (const computation of waiting) scheduler.schedule(computation);
    this.held.clear();
  }

  /** Fires all that the settled changes call for, and all that those reactions call for in turn. */
  deliver(): void {
    if (!this.live || this.transaction.scheduler.running) return;
    const first = this.firings.length;
    this.collect();
    for (let call; (call = this.calls.shift());) {
      if (this.firings.length - first >= limitOf('firings')) throw limitError('firings', call.listener.path);
      if (this.isStillDue(call)) this.fire(call);
      this.collect();
    }
    this.current = undefined;
  }

  /** Does `work` and its update with no reaction to either. */
  quietly<T>(work: () => T): T {
    const { live, transaction } = this;
    transaction.settle();
    this.live = false;
    try {
      const result = work();
      transaction.settle();
      this.answered = transaction.journal.mark();
      return result;
    } finally {
      this.live = live;
    }
  }

  /** Gives the function that forgets what happens from now on, for changes that are taken back. */
  savepoint(): () => void {
    const [raised, updated, { answered }] = [[...this.raised], [...this.updated], this];
    return () => {
      [this.raised, this.answered] = [raised, answered];
      this.updated.clear();
      for (const computation of updated) this.updated.add(computation);
    };
  }

  private collect(): void {
    const { journal } = this.transaction;
    this.forgetAudience();
    const heard = this.raised.length > 0 || [...journal.documents].some((document) => this.areHeardIn(document));
    if (heard || this.updated.size > 0) this.enqueueAll();
    this.answered = journal.mark();
  }

  private enqueueAll(): void {
    const { audience, updated } = this;
    const { journal } = this.transaction;
    let allChanges: ReadonlyMap<Node, unknown> | undefined;
    const tell = (occurrence: Occurrence, isTraced = true) => {
      for (const listener of audience.of(occurrence.source, occurrence.event)) {
        const own = listener.listening && listener.hear(occurrence);
        if (!own) continue;
        const through = isTraced
          ? wayTo(occurrence.source, (allChanges ??= journal.changesSince(this.answered)), updated)
          : [];
        this.enqueue({ listener, occurrence: own, through, cause: this.current });
      }
    };
    for (const occurrence of this.raised.splice(0)) tell({ ...occurrence, source: occurrence.source.original }, false);
    for (const [parameter, value] of journal.changesSince(this.answered, (own) => audience.follows(own))) {
      const [before, after] = [boxed(value, parameter.valueType), parameter.boxedValue];
      tell({ event: 'ValueChange', source: parameter.original, before, after });
      tell({ event: 'AttributeModification', source: parameter.original, before, after });
    }
    for (const source of updated) tell({ event: 'Update', source });
    updated.clear();
    this.warned.clear();
  }

  /** A reaction that is already due for the same thing runs once. */
  private enqueue(call: Call): void {
    const { source, subject, attribute, after } = call.occurrence;
    const same = this.calls.find(
      ({ listener, occurrence: due }) =>
        listener === call.listener && due.source === source && due.subject === subject && due.attribute === attribute,
    );
    if (same) same.occurrence = { ...same.occurrence, after };
    else this.calls.push(call);
  }

  /** An earlier reaction may have deleted it, or put the value back. An update that fails is none. */
  private isStillDue({ listener, occurrence: { event, source, before, after } }: Call): boolean {
    if (!listener.listening || !source.attached) return false;
    if (event === 'Update')
      return ['ok', 'failed'].includes(conditionOf(source.original, this.transaction.host).status);
    return event === 'DragAndDrop' || before === undefined || after === undefined || !identical(before, after);
  }

  private fireBefore(computation: Computation, call: Call): void {
    const { scheduler } = this.transaction;
    const [waiting, { current }] = [new Set([computation]), this];
    this.held.set(call.occurrence.source, waiting);
    // Nothing else may be left to run when a failed action is taken back.
    scheduler.settle();
    this.fire(call);
    this.current = current;
    this.held.delete(call.occurrence.source);
    for (const own of waiting) scheduler.schedule(own);
  }

  private fire({ listener, occurrence, through, cause }: Call): void {
    const { transaction, firings } = this;
    const run = { listener, cause, position: firings.length, startedAt: Date.now() };
    requireEnd(run);
    const firing = describeFiring(listener, occurrence, transaction.host.options);
    firings.push({ ...firing, through, ...(cause && { cause: cause.position }) });
    const takeBack = transaction.savepoint();
    let failure: KnurlError | undefined;
    this.current = run;
    this.acting++;
    try {
      listener.react(transaction, occurrence);
      transaction.settle();
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      if (error.code === 'limit') throw limitWithin(listener, error);
      takeBack();
      failure = error;
      firings.splice(run.position, Infinity, { ...firings[run.position]!, error: error.message });
    } finally {
      this.acting--;
    }
    if (listener.attached) listener.conclude(transaction, failure?.toJSON());
  }
}
