import { z } from 'zod';
import { asComputations } from '../../engine/computation.ts';
import type { Wiring } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import type { Recorder } from '../../engine/recorder.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { dropFromLists } from '../../knowledge/list/list.ts';
import { requireVariableNames } from '../../knowledge/script/formal-inputs.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { ANY } from '../../language/types.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { LIST } from '../../units/value.ts';
import { liesIn, PatternRun } from './pattern-run.ts';
import { isUserFeature } from './user-feature.ts';

/** The script knows each list by its bare name. */
export function patternForm(lists: readonly string[]): ScriptForm {
  requireVariableNames(lists);
  return {
    noun: 'a knowledge pattern',
    body: 'statements',
    writes: true,
    inputs: lists.map((name) => ({ name, type: ANY })),
  };
}

/** A rule that makes datums and user features, and keeps them in its lists from one run to the next. */
export class KnowledgePattern extends ScriptRelation {
  instances: readonly Node[] = NONE;
  lockedInstances: ReadonlySet<Node> = new Set();

  constructor(
    document: Document,
    name: string,
    body: string,
    public listNames: readonly string[],
  ) {
    super(document, name, body);
  }

  get kind(): string {
    return 'knowledge-pattern';
  }

  get typeName(): string {
    return 'KnowledgePattern';
  }

  override get made(): Node[] {
    return this.instances.filter(({ attached }) => attached);
  }

  get lists(): Parameter[] {
    return this.listNames.map((name) => {
      const list = this.child(name);
      if (list instanceof Parameter && list.valueType === LIST) return list;
      throw new KnurlError('unknown-name', `Its list ${name} is missing. Edit its lists.`);
    });
  }

  override manages({ name }: Node): boolean {
    return this.listNames.includes(name);
  }

  form(): ScriptForm {
    return patternForm(this.listNames);
  }

  /** What it writes is known only when it runs. What it made must not wake it. */
  override wiring(): Wiring {
    const { script, made } = this;
    const own = new Set<Node>([this, ...made, ...script.writes]);
    const inputs = script.reads.filter((node) => !liesIn(own, node));
    return {
      inputs,
      outputs: NONE,
      mentions: [...new Set([...script.nodes, ...made])].filter((node) => !inputs.includes(node)),
    };
  }

  override describe(fingerprint: Fingerprint): void {
    super.describe(fingerprint.text(this.listNames.join()));
  }

  run(): 'ok' {
    return 'ok';
  }

  override generate(transaction: Transaction, recorder: Recorder): void {
    transaction.tree.inBulk(() => this.keepInstances(transaction, recorder));
  }

  private keepInstances(transaction: Transaction, recorder: Recorder): void {
    const { lists, made: earlier } = this;
    const run = new PatternRun(transaction, this, recorder);
    this.script.run(run, lists);
    const instances = [...run.wanted.values()].flatMap((byPosition) => [...byPosition.values()]);
    for (const instance of instances) if (isUserFeature(instance)) run.build(instance);
    const kept = new Set(instances);
    const surplus = new Set(earlier.filter((node) => !kept.has(node)));
    for (const list of new Set([...lists, ...run.wanted.keys()])) {
      const items = run.editList(list);
      items.forEach((item, i) => (items[i] = surplus.has(item as Node) ? null : item));
      while (items.at(-1) === null) items.pop();
    }
    run.closeLists();
    transaction.journal.set<KnowledgePattern, 'instances'>(this, 'instances', instances);
    this.discard(transaction, surplus, recorder);
    // Its inputs leave out the instances that its text names.
    for (const node of this.script.reads) if (liesIn(kept, node)) recorder.reads.add(node);
  }

  lock({ journal, scheduler }: Transaction, instance: Node, locked: boolean): void {
    if (this.lockedInstances.has(instance) === locked) return;
    const others = [...this.lockedInstances].filter((own) => own !== instance && own.attached);
    journal.set<KnowledgePattern, 'lockedInstances'>(
      this,
      'lockedInstances',
      new Set(locked ? [...others, instance] : others),
    );
    if (scheduler.building?.builder !== this) scheduler.schedule(this);
  }

  /** Removes instances. Relations that name them are in error until they are made again. */
  private discard(transaction: Transaction, surplus: ReadonlySet<Node>, recorder: Recorder): void {
    if (surplus.size === 0) return;
    const nodes = new Set([...surplus].flatMap((root) => root.subtree({ intrinsics: true })));
    const formulas = [...nodes].flatMap((node) =>
      asComputations(node.mentioners).filter((user) => !nodes.has(user) && user.goesWith?.(node)),
    );
    dropFromLists(transaction, this.document, nodes);
    transaction.tree.remove([...surplus, ...new Set(formulas)]);
    for (const node of nodes) recorder.reads.delete(node);
  }

  /** Removing instances that it no longer asks for must not make it run again. */
  override lose(transaction: Transaction): void {
    if (transaction.scheduler.building?.builder !== this) super.lose(transaction);
  }
}

export const patternOf = (instance: Node): KnowledgePattern | undefined =>
  ([...instance.document.indexed('knowledge-pattern')] as KnowledgePattern[]).find(({ instances }) =>
    instances.includes(instance),
  );

export const knowledgePatternKind = defineKind(
  'knowledge-pattern',
  {
    lists: z.array(z.string()),
    body: z.string(),
    instances: z.array(z.string()).optional(),
    lockedInstances: z.array(z.string()).optional(),
  },
  {
    create: (document, name, { body, lists }) => new KnowledgePattern(document, name, body, lists),
    resolve(pattern, { instances = [], lockedInstances = [] }, { host }) {
      const nodesAt = (paths: string[]) => paths.flatMap((path) => pattern.document.find(path) ?? []);
      pattern.instances = nodesAt(instances);
      pattern.lockedInstances = new Set(nodesAt(lockedInstances));
      pattern.bindSaved(host);
    },
    save({ listNames, script, made, lockedInstances }) {
      const paths = (nodes: Node[]) => (nodes.length > 0 ? nodes.map(({ path }) => path) : undefined);
      const locked = made.filter((node) => lockedInstances.has(node));
      return { lists: [...listNames], body: script.source, instances: paths(made), lockedInstances: paths(locked) };
    },
  },
);
