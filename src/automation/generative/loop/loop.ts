import { z } from 'zod';
import { idOf, living, pathOf } from '../../../design/references.ts';
import type { Reference } from '../../../design/references.ts';
import type { Wiring } from '../../../engine/computation.ts';
import { connect } from '../../../engine/graph.ts';
import { defineKind } from '../../../engine/node-kind.ts';
import type { Recorder } from '../../../engine/recorder.ts';
import type { Transaction } from '../../../engine/transaction.ts';
import { KnurlError } from '../../../errors/knurl-error.ts';
import { enforceLimit } from '../../../errors/limits.ts';
import { Formula } from '../../../knowledge/formula/formula.ts';
import { Relation } from '../../../knowledge/script/relation.ts';
import type { Document } from '../../../model/document.ts';
import type { Fingerprint } from '../../../model/fingerprint.ts';
import { NONE } from '../../../model/node.ts';
import type { Node } from '../../../model/node.ts';
import { Parameter } from '../../../model/parameter.ts';
import { INTEGER } from '../../../units/number-type.ts';
import { Quantity } from '../../../units/quantity.ts';
import { Frame } from '../frame.ts';
import { Generation } from '../generation.ts';
import { runBlock } from '../interpreter.ts';
import { parseScript } from '../parse/parse.ts';
import type { Products } from '../production.ts';
import { namingsIn, respelt } from './named-nodes.ts';
import type { Naming } from './named-nodes.ts';

/** Runs a generative script once for each whole number between two bounds, and keeps what that makes in step. */
export class Loop extends Relation {
  readonly from: Parameter;
  readonly to: Parameter;
  context: Reference<Node> = null;
  /** Its inputs, by the names that its body calls them. */
  given: ReadonlyMap<string, Reference<Node>> = new Map();
  products: Products = new Map();

  constructor(
    document: Document,
    name: string,
    public override body: string,
  ) {
    super(document, name);
    this.from = this.adopt(new Parameter(document, 'From', INTEGER, 1));
    this.to = this.adopt(new Parameter(document, 'To', INTEGER, 1));
  }

  get kind(): string {
    return 'loop';
  }

  get typeName(): string {
    return 'Loop';
  }

  get passes(): number {
    return Math.max(0, (this.to.value as number) - (this.from.value as number) + 1);
  }

  override get made(): readonly Node[] {
    return living(Array.from(this.products.values(), ({ node }) => node));
  }

  override get companions(): readonly Node[] {
    return this.made;
  }

  get namings(): Naming[] {
    const { context, body, given, made } = this;
    return context?.attached ? namingsIn(body, context, given.keys(), new Set(made)) : [];
  }

  wiring(): Wiring {
    const named = this.namings.map(({ node }) => node).filter((node) => !node.isWithin(this));
    const mentions = living([this.context, ...this.given.values(), ...named, ...this.made]);
    return { inputs: [this.from, this.to], outputs: NONE, mentions };
  }

  describe(fingerprint: Fingerprint): void {
    const ids = [this.context, ...this.given.values()].map(idOf);
    fingerprint.text(this.body).text(JSON.stringify([ids, [...this.given.keys()], this.made.length]));
  }

  override editBody(transaction: Transaction, body: string): void {
    parseScript(body);
    transaction.journal.set<Loop, 'body'>(this, 'body', body);
    this.restart(transaction);
  }

  /** Runs it after its definition has changed, and refuses the change if that fails. */
  restart(transaction: Transaction): void {
    transaction.rewire(this);
    transaction.scheduler.settle();
    enforceLimit('instances', this.passes, this.path);
    const { status, problem } = this;
    if (status === 'error' && problem) throw new KnurlError(problem.code, problem.message, problem);
  }

  override keepReferences({ journal }: Transaction): () => void {
    const { namings, body } = this;
    return () => journal.set<Loop, 'body'>(this, 'body', respelt(body, namings, new Set(['i', ...this.given.keys()])));
  }

  override lose(transaction: Transaction): void {
    transaction.rewire(this);
    transaction.scheduler.strict.delete(this);
  }

  override recover({ scheduler }: Transaction): void {
    const mayMend = this.problem?.code === 'unknown-name' || this.problem?.code === 'duplicate-name';
    if (mayMend && !scheduler.building) scheduler.wakeWatcher(this);
  }

  run(): 'ok' {
    return 'ok';
  }

  override generate(transaction: Transaction, recorder: Recorder): void {
    const { journal, scheduler, tree } = transaction;
    const { body, context, products } = this;
    enforceLimit('instances', this.passes, this.path);
    if (!context?.attached) throw new KnurlError('unknown-name', 'Its context was deleted. Choose another.');
    const statements = parseScript(body);
    const generation = new Generation(transaction, body, this, products);
    const { reader, places, production, valuation } = generation;
    const wereSet = [
      ...(scheduler.building?.before?.writes ?? []),
      ...this.made.flatMap((node) => (node instanceof Formula ? node.target : [])),
    ];
    // Removing its own instances must not wake it.
    connect(journal, this, { mentions: NONE });
    tree.inBulk(() => {
      for (let pass = 0; pass < this.passes; pass++) {
        const i = (this.from.value as number) + pass;
        reader.constants.clear();
        for (const [name, node] of this.given) {
          if (!node?.attached) throw new KnurlError('unknown-name', `Its input ${name} was deleted. Choose another.`);
          reader.constants.set(name, node);
        }
        reader.constants.set('i', new Quantity(i, INTEGER));
        places.circumstance = `With i = ${i}: `;
        runBlock(generation, statements, Frame.around(context, ''));
      }
      production.finish();
    });
    valuation.release(wereSet);
    const isSame =
      products.size === production.made.size &&
      [...products].every(
        ([key, { node, form }]) => production.made.get(key)?.node === node && production.made.get(key)?.form === form,
      );
    if (!isSame) journal.set<Loop, 'products'>(this, 'products', production.made);
    generation.warnOfFailures();
  }
}

export const loopKind = defineKind(
  'loop',
  {
    /** Without one it is the document. */
    context: z.string().nullish(),
    inputs: z.array(z.strictObject({ name: z.string(), path: z.string().nullable() })).optional(),
    body: z.string(),
    instances: z.array(z.strictObject({ key: z.string(), form: z.string(), path: z.string() })).optional(),
  },
  {
    create: (document, name, { body }) => new Loop(document, name, body),
    resolve(loop: Loop, { context, inputs = [], body, instances = [] }) {
      // Pasting may have respelt it.
      loop.body = body;
      const { document } = loop;
      const at = (path: string | null) => (path === null ? null : (document.find(path) ?? null));
      loop.context = context === undefined ? document : at(context);
      loop.given = new Map(inputs.map(({ name, path }) => [name, at(path)]));
      loop.products = new Map(
        instances.flatMap(({ key, form, path }) => {
          const node = at(path);
          return node && !node.builtIn && node.parent && !loop.isWithin(node) ? [[key, { node, form }] as const] : [];
        }),
      );
    },
    save({ context, given, body, products, document }: Loop) {
      const instances = [...products].flatMap(([key, { node, form }]) =>
        node.attached ? { key, form, path: node.path } : [],
      );
      return {
        context: context === document ? undefined : pathOf(context),
        inputs: given.size > 0 ? [...given].map(([name, node]) => ({ name, path: pathOf(node) })) : undefined,
        body,
        instances: instances.length > 0 ? instances : undefined,
      };
    },
  },
);
