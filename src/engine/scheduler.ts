import { KnurlError } from '../errors/knurl-error.ts';
import type { ErrorData } from '../errors/knurl-error.ts';
import { limitError, limitOf } from '../errors/limits.ts';
import type { Findings, Status } from '../model/dependent.ts';
import type { Journal } from '../model/journal.ts';
import { withDependants } from '../model/linked-documents.ts';
import type { Node } from '../model/node.ts';
import { asComputations, driverOf } from './computation.ts';
import type { Computation } from './computation.ts';
import { ANY_REASON, FlatGraph, NUMBER_CHANGED } from './flat-graph.ts';
import { allOutputs, connect, setStatus } from './graph.ts';
import { claimMade, computationsMadeBy, hasOutdatedItself, readThroughMade } from './making.ts';
import { RankQueue } from './rank-queue.ts';
import { Recorder, sameFindings } from './recorder.ts';
import { makerAwaited } from './searching-made.ts';
import type { Transaction } from './transaction.ts';

/** The `reason` of a failure that lies upstream, which leaves the relation stale and not in error. */
export const UPSTREAM = 'upstream';

/** Abandons a run that has reached something which is still to be computed. */
class TooEarly extends Error {}

export interface Verdict {
  readonly status: Status;
  readonly problem?: ErrorData;
}

const isRefusal = (code: string | undefined) => code === 'cycle' || code === 'driven';

/** Runs what a change affects, in order of rank. */
export class Scheduler {
  evaluated = 0;
  /** The computation that is running now. */
  running: Computation | undefined;
  /** The one that is creating and deleting nodes now, with what its last run found. Others may run meanwhile. */
  building: { readonly builder: Computation; readonly recorder: Recorder; readonly before?: Findings } | undefined;
  /** These run even if their update mode would have them wait. */
  readonly forced = new Set<Computation>();
  /** So do all those set to `global`. */
  forcesGlobal = false;
  /** A cycle or a second driver in these refuses the command, where in others it is only an error. */
  readonly strict = new Set<Computation>();
  /** While a file opens: what it says about a computation, if that still holds. */
  savedVerdict: ((computation: Computation) => Verdict | undefined) | undefined;
  private readonly queue = new RankQueue();
  /** It numbers what is in the queue, so it is exchanged only while that is empty. */
  private graph: FlatGraph | undefined;
  /** The one whose results are being passed on. */
  private finishing: Computation | undefined;
  private readonly builders = new Set<Computation>();
  private currentRecorder: Recorder | undefined;
  private readonly wakings = new Map<Computation, number>();
  private readonly journal: Journal;

  constructor(private readonly transaction: Transaction) {
    this.journal = transaction.journal;
  }

  schedule(computation: Computation, reason = ANY_REASON): void {
    if (computation === this.running || computation === this.finishing) return;
    if (this.queue.size === 0) this.graph = FlatGraph.of(computation.document.store);
    this.graph!.enqueue(this.queue, computation, reason);
  }

  readonly wakeReaders = (node: Node): void => {
    const reason = node.valueType?.kind === 'number' ? NUMBER_CHANGED : ANY_REASON;
    for (const reader of asComputations(node.readers)) this.schedule(reader, reason);
  };

  private isDue(computation: Computation): boolean {
    return this.graph?.isQueued(computation) ?? false;
  }

  /** For changes to the tree, which ranks do not order: two relations could keep waking each other. */
  wakeWatcher(watcher: Computation): void {
    if (this.running && watcher !== this.running && !this.isDue(watcher)) this.countRerun(watcher);
    this.schedule(watcher);
  }

  private countRerun(computation: Computation): void {
    const count = (this.wakings.get(computation) ?? 0) + 1;
    if (count > limitOf('reruns')) throw limitError('reruns', computation.path);
    this.wakings.set(computation, count);
  }

  /** Something that stood in their way may have gone. */
  retryRefused({ document }: Node): void {
    for (const { troubledNodes } of [...withDependants(document), ...document.sources]) {
      for (const other of asComputations(troubledNodes)) if (isRefusal(other.problem?.code)) this.schedule(other);
    }
  }

  /** A maker has got into trouble, out of it, or is going, and the relations that search for its nodes follow. */
  wakeSearchers({ document }: Computation): void {
    for (const watcher of asComputations(withDependants(document).flatMap(({ watchers }) => [...watchers]))) {
      const watches = watcher.found?.watches;
      if (watcher.generate || !watches?.length) continue;
      const waits = watcher.problem?.reason === UPSTREAM;
      if (waits || makerAwaited(this.transaction.host, watches, allOutputs(watcher))) this.schedule(watcher);
    }
  }

  /** Where the running computation notes what it uses. There is none outside a relation. */
  get recorder(): Recorder | undefined {
    return this.running ? (this.currentRecorder ??= new Recorder()) : this.building?.recorder;
  }

  /** Notes that the running computation reads a node, and stops it if that node is not up to date. */
  depend(node: Node): void {
    const { running, recorder } = this;
    if (!running) this.settle();
    if (!recorder) return;
    recorder.reads.add(node);
    const driver = driverOf(node);
    if (!driver || driver === running) return;
    if (running && driver.rank >= running.rank && driver.rank >= this.queue.lowestRank) throw new TooEarly();
    if (driver.troubled) throw new KnurlError('runtime', `${node.path} is not up to date.`, { reason: UPSTREAM });
  }

  settle(): void {
    this.runQueue();
    if (this.running || this.building || this.builders.size === 0) return;
    const built = new Set<Computation>();
    for (const builder of this.builders) {
      this.builders.delete(builder);
      if (built.has(builder)) this.countRerun(builder);
      built.add(builder);
      this.build(builder);
      this.runQueue();
    }
  }

  private runQueue(): void {
    const { queue, journal } = this;
    while (queue.size > 0 && !this.running) {
      const graph = this.graph!;
      // Ranks change only together with what outdates the flat graph.
      const queuedAt = graph.current ? Infinity : queue.lowestRank;
      const index = queue.take();
      if (graph.release(index) === NUMBER_CHANGED && graph.run(index, queue, journal)) {
        this.evaluated++;
        continue;
      }
      const computation = graph.computations[index]!;
      if (computation.rank > queuedAt) this.schedule(computation);
      else if (computation.parent && (computation.driving || computation.attached)) this.process(computation);
    }
  }

  /** After a failed command. */
  abandon(): void {
    while (this.queue.size > 0) this.graph!.release(this.queue.take());
    this.finishing = undefined;
  }

  private process(computation: Computation): void {
    if (computation.generate) this.builders.delete(computation);
    if (computation.activityInput?.driver?.troubled) return this.conclude(computation, 'stale');
    if (!computation.active) return this.switchOff(computation);
    if (!computation.driving) {
      const refusal = this.tryConnect(computation, { driving: true });
      if (refusal) return this.conclude(computation, 'error', refusal);
      // It may stay in trouble, which its outputs then share from now on.
      if (computation.troubled) this.wakeFollowers(computation);
    }
    for (const { driver } of computation.inputs) {
      if (driver && driver !== computation && driver.troubled) return this.conclude(computation, 'stale');
    }
    if (computation.maker?.troubled) return this.conclude(computation, 'stale');
    const saved = this.savedVerdict?.(computation);
    if (saved) return this.conclude(computation, saved.status, saved.problem);
    const { update } = computation.settings;
    const waits = update && !this.forced.has(computation) && !(update === 'global' && this.forcesGlobal);
    if (waits) return this.conclude(computation, 'stale');
    if (this.calculates(computation)) return;
    const { events } = this.transaction;
    if (!events.followUpdatesIn(computation.document)) return this.run(computation);
    if (!events.admits(computation)) return;
    this.run(computation);
    if (!computation.troubled && !this.isDue(computation) && !computation.generate) events.noteUpdate(computation);
  }

  /** Runs it in the flat graph if it can be, so that next time its record alone will do. */
  private calculates(computation: Computation): boolean {
    const { status, problem, found, settings } = computation;
    const graph = this.graph!;
    if (!graph.current || status !== 'ok' || problem || found || settings.update) return false;
    const calculation = computation.calculation?.();
    if (!calculation || this.transaction.events.mayNotice(computation)) return false;
    graph.record(computation, calculation);
    if (!graph.run(computation.flatIndex, this.queue, this.journal)) return false;
    this.evaluated++;
    return true;
  }

  private switchOff(computation: Computation): void {
    this.conclude(computation, 'inactive');
    if (!computation.driving) return;
    connect(this.journal, computation, { driving: false });
    this.retryRefused(computation);
  }

  private build(builder: Computation): void {
    if (!builder.attached || !builder.driving) return;
    const { journal, transaction } = this;
    const [takeBack, recorder, mark] = [transaction.savepoint(), new Recorder(), journal.mark()];
    this.building = { builder, recorder, before: builder.found };
    try {
      this.conclude(builder, 'ok');
      // What it drove is free for it to set, and what it watched does not wake it meanwhile.
      connect(journal, builder, { found: undefined });
      builder.generate!(transaction, recorder);
      this.runQueue();
      readThroughMade(builder, recorder);
      connect(journal, builder, builder.wiring());
      connect(journal, builder, { found: recorder.findings(builder) });
      claimMade(journal, builder);
      if (builder.troubled) for (const made of computationsMadeBy(builder)) this.schedule(made);
      if (hasOutdatedItself(journal, mark, builder)) this.schedule(builder);
      if (transaction.events.followUpdatesIn(builder.document)) transaction.events.noteUpdate(builder);
    } catch (error) {
      if (!(error instanceof KnurlError) || error.code === 'limit') throw error;
      takeBack();
      this.builders.delete(builder);
      readThroughMade(builder, recorder);
      this.adoptPartly(builder, recorder);
      this.conclude(builder, error.reason === UPSTREAM ? 'stale' : 'error', error.toJSON());
    } finally {
      this.building = undefined;
    }
    this.evaluated++;
  }

  private run(computation: Computation): void {
    if (computation.generate) return void this.builders.add(computation);
    const { journal, transaction } = this;
    const mark = journal.mark();
    const spoken = transaction.messages.length;
    this.running = computation;
    let status: Status = 'error';
    let failure: KnurlError | TooEarly | undefined;
    try {
      status = computation.run(transaction);
      this.requireCurrentSearches(computation);
    } catch (error) {
      if (!(error instanceof TooEarly) && !(error instanceof KnurlError && error.code !== 'limit')) throw error;
      failure = error;
    } finally {
      this.running = undefined;
    }
    const recorder = this.currentRecorder;
    this.currentRecorder = undefined;

    let refusal = failure || !(recorder ?? computation.found) ? undefined : this.adopt(computation, recorder);
    if (failure || refusal) {
      journal.rollBack(mark);
      transaction.messages.length = spoken;
      if (recorder) refusal = this.adoptPartly(computation, recorder) ?? refusal;
      if (failure instanceof TooEarly && !refusal) return this.schedule(computation);
    }
    if (computation.counted) this.evaluated++;
    const problem = refusal ?? (failure instanceof KnurlError ? failure.toJSON() : undefined);
    if (problem) return this.conclude(computation, problem.reason === UPSTREAM ? 'stale' : 'error', problem);

    // A rule may read what it writes, and must not wake itself.
    this.finishing = computation;
    journal.forEachChangedSince(mark, this.wakeReaders);
    this.conclude(computation, status);
    this.finishing = undefined;
  }

  private requireCurrentSearches({ outputs }: Computation): void {
    const recorder = this.currentRecorder;
    const maker = recorder && makerAwaited(this.transaction.host, recorder.watched, [...outputs, ...recorder.writes]);
    if (maker) throw new KnurlError('runtime', `What ${maker.path} makes is not up to date.`, { reason: UPSTREAM });
  }

  private adopt(computation: Computation, recorder: Recorder | undefined): ErrorData | undefined {
    const found = recorder?.findings(computation);
    if (sameFindings(found, computation.found)) return undefined;
    const dropped = computation.found?.writes ?? [];
    const refusal = this.tryConnect(computation, { found });
    if (refusal) return refusal;
    if (computation.troubled) dropped.forEach(this.wakeReaders);
    this.retryRefused(computation);
    return undefined;
  }

  /** A run that did not finish keeps driving what it drove, and waits on all that it got to read. */
  private adoptPartly(computation: Computation, recorder: Recorder): ErrorData | undefined {
    recorder.writes.clear();
    for (const output of computation.found?.writes ?? []) recorder.writes.add(output);
    const found = recorder.findings(computation);
    if (sameFindings(found, computation.found)) return undefined;
    const refusal = this.tryConnect(computation, { found });
    if (refusal && found) {
      // What ranks below it cannot be part of the cycle.
      const reads = found.reads.filter((node) => (driverOf(node)?.rank ?? -Infinity) < computation.rank);
      this.tryConnect(computation, { found: { ...found, reads } });
    }
    return refusal;
  }

  private tryConnect(
    computation: Computation,
    changes: { driving?: boolean; found?: Findings },
  ): ErrorData | undefined {
    try {
      connect(this.journal, computation, changes);
      return undefined;
    } catch (error) {
      if (error instanceof KnurlError) return error.toJSON();
      throw error;
    }
  }

  private conclude(computation: Computation, status: Status, problem?: ErrorData): void {
    if (computation.status === status && !problem && !computation.problem) {
      // It may now wait for a search that waits for it.
      if (status === 'stale' && computation.generate) this.wakeSearchers(computation);
      return;
    }
    if (problem && isRefusal(problem.code) && this.strict.has(computation)) {
      throw new KnurlError(problem.code, problem.message, problem);
    }
    const wasTroubled = computation.troubled;
    setStatus(this.journal, computation, status, problem);
    if (status !== 'failed') this.transaction.retract(computation);
    if (computation.troubled !== wasTroubled) this.wakeFollowers(computation);
    if (computation.generate && (wasTroubled || computation.troubled)) this.wakeSearchers(computation);
  }

  private wakeFollowers(computation: Computation): void {
    for (const made of computationsMadeBy(computation)) this.schedule(made);
    for (const output of allOutputs(computation)) {
      for (const reader of asComputations(output.readers)) if (reader !== computation) this.schedule(reader);
    }
  }
}
