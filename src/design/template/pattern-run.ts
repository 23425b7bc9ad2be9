import type { Recorder } from '../../engine/recorder.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { ScriptRun } from '../../knowledge/script/script-run.ts';
import type { Script } from '../../knowledge/script/script.ts';
import type { Watch } from '../../model/dependent.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { LIST } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { SolidShape } from '../solid-shape.ts';
import { finish } from './pending-inputs.ts';

/** What a run needs to know of its knowledge pattern. */
export interface PatternState extends Node {
  readonly script: Script;
  readonly made: readonly Node[];
  readonly lockedInstances: ReadonlySet<Node>;
}

/** The first instances are built at their `EndModifyTemplate`, so that a mistake in their inputs has its line. */
const BUILT_AT_ONCE = 10;

export const liesIn = (roots: ReadonlySet<Node>, node: Node | undefined): boolean =>
  node !== undefined && (roots.has(node) || liesIn(roots, node.parent));

/** One run of a knowledge pattern. What it sets stays driven until its next run. */
export class PatternRun extends ScriptRun {
  /** By list and position, the instances that this run has asked for. */
  readonly wanted = new Map<Parameter, Map<number, Node>>();
  private readonly earlier: ReadonlySet<Node>;
  /** Built only when the script reads them or has ended, so that building does not count against its time limit. */
  private readonly unbuilt = new Set<Node>();
  private readonly namesInstances: boolean;
  private readonly asked = new Set<Node>();

  constructor(
    transaction: Transaction,
    private readonly pattern: PatternState,
    private readonly recorder: Recorder,
  ) {
    super(transaction, pattern.document, true);
    this.earlier = new Set(pattern.made);
    this.namesInstances = pattern.script.reads.some((node) => liesIn(this.earlier, node));
  }

  hasAskedFor(instance: Node): boolean {
    return this.asked.has(instance);
  }

  isLocked(node: Node): boolean {
    return liesIn(this.pattern.lockedInstances, node);
  }

  override write(parameter: Parameter, value: Value): void {
    if (!this.isLocked(parameter)) super.write(parameter, value);
  }

  override depend(node: Node): void {
    if (node instanceof SolidShape || liesIn(this.unbuilt, node)) this.buildEnded();
    super.depend(node);
  }

  override watch(node: Node, aspect: Watch['aspect'], type?: string): void {
    if (aspect !== 'children' || liesIn(this.unbuilt, node)) this.buildEnded();
    super.watch(node, aspect, type);
  }

  /** The script has given an instance all its inputs. */
  end(instance: Node): void {
    this.unbuilt.add(instance);
    if (this.asked.size <= BUILT_AT_ONCE || this.namesInstances) this.buildEnded();
  }

  build(instance: Node): void {
    try {
      finish(this.transaction, instance, { keepsInputs: this.isLocked(instance) });
    } catch (error) {
      throw error instanceof KnurlError ? error.within(instance.name) : error;
    }
  }

  private buildEnded(): void {
    if (this.unbuilt.size === 0) return;
    for (const instance of this.unbuilt) this.build(instance);
    this.unbuilt.clear();
    this.transaction.scheduler.settle();
  }

  /** The instance at a position of a list, if it `fits`, and otherwise a new one. */
  instanceAt(list: Value, position: number, fits: (node: Node) => boolean, make: () => Node): Node {
    if (!(list instanceof Parameter) || list.valueType !== LIST)
      throw new KnurlError('runtime', 'The third argument must be one of the lists of the pattern.');
    if (position < 1) throw new KnurlError('runtime', `Positions in a list count from 1, and this one is ${position}.`);
    enforceLimit('instances', position, this.pattern.path);
    const wanted = this.wanted.get(list) ?? new Map<number, Node>();
    this.wanted.set(list, wanted);
    if (!wanted.has(position)) enforceLimit('instances', this.asked.size + 1, this.pattern.path);
    const items = this.editList(list);
    const known = wanted.get(position) ?? items[position - 1];
    const isOwn = known instanceof Node && (wanted.has(position) || this.earlier.has(known));
    if (isOwn && wanted.has(position) && !fits(known))
      throw new KnurlError('runtime', `Position ${position} of ${list.name} already holds ${known.name}.`);
    const instance = isOwn && known.attached && fits(known) ? known : make();
    while (items.length < position) items.push(null);
    items[position - 1] = instance;
    wanted.set(position, instance);
    this.asked.add(instance);
    return instance;
  }

  protected override claim(parameter: Parameter): void {
    super.claim(parameter);
    this.recorder.writes.add(parameter);
  }
}
