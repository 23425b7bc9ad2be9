import { z } from 'zod';
import { furnishPart } from '../../design/part.ts';
import { Computation } from '../../engine/computation.ts';
import { connect } from '../../engine/graph.ts';
import type { Host } from '../../engine/host.ts';
import { claimMade } from '../../engine/making.ts';
import type { NodeKind } from '../../engine/node-kind.ts';
import { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { quoted } from '../../errors/suggestion.ts';
import { Document } from '../../model/document.ts';
import type { DocumentKind } from '../../model/document.ts';
import { requireFreeName, requireValidName } from '../../model/names.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { ValueStore } from '../../model/value-store.ts';
import { parseValueFormat } from '../../units/format/schema.ts';
import type { ValueFormat } from '../../units/format/value-format.ts';
import { unplug } from '../links/unplug.ts';
import { NODE_KINDS } from '../node-kinds.ts';
import { checked, checkedFields, checkedNode, commonSchema, ownFields } from './format.ts';
import type { LastRun, SavedNode } from './format.ts';
import { Digests, loadFindings } from './last-run.ts';
import { parseDocument } from './parse.ts';
import { loadSettings } from './saved-settings.ts';
import { loadValue, saysOfValue } from './saved-values.ts';

export type StoringHost = Host & { readonly store: ValueStore };

const rootSchema = commonSchema.extend({ valueFormats: z.array(z.unknown()).optional() });

interface Loaded {
  readonly node: Node;
  readonly saved: SavedNode;
  readonly kind?: NodeKind;
  readonly fields?: unknown;
}

const within = (place: string, error: unknown) => (error instanceof KnurlError ? error.within(place) : error);

/** Builds a document that is not open yet, in a transaction of its own that is simply dropped if anything fails. */
class Loader {
  readonly transaction: Transaction;
  private readonly unresolved: Loaded[] = [];
  private readonly lastRuns = new Map<Computation, LastRun>();
  private formats: readonly ValueFormat[] = [];

  document: Document | undefined;

  constructor(private readonly host: StoringHost) {
    this.transaction = new Transaction(host);
  }

  load(data: object, link?: (document: Document) => void): Document {
    const { valueFormats = [], ...root } = checked(rootSchema, data);
    this.formats = valueFormats.map(parseValueFormat);
    const { kind: documentKind } = root;
    if (documentKind !== 'part' && documentKind !== 'product')
      throw new KnurlError('bad-file', 'Its "kind" must be "part" or "product".');
    requireValidName(root.name);
    this.requireNoFields(root);
    const document = new Document(
      this.host.store,
      documentKind,
      root.name,
      documentKind === 'part' ? furnishPart : undefined,
    );
    this.document = document;
    this.transaction.journal.unrecorded(() => {
      this.fill({ node: document, saved: root });
      document.structureVersion++;
      link?.(document);
      for (const loaded of this.unresolved.splice(0)) this.resolve(loaded);
      this.wire(document.subtree().filter((node) => node instanceof Computation));
    });
    this.transaction.scheduler.settle();
    return document;
  }

  /** Takes back what it did to the documents that it links to. */
  abandon(): void {
    this.transaction.scheduler.abandon();
    if (!this.document?.sources.size) return;
    this.transaction.rollBack();
    unplug(this.transaction, this.document);
    this.transaction.scheduler.abandon();
  }

  private fill(loaded: Loaded): void {
    const { node, saved, kind } = loaded;
    const { lastRun, children = NONE } = saved;
    loadSettings(node, saved, this.formats);
    if (lastRun && node instanceof Computation) this.lastRuns.set(node, lastRun);
    if (kind?.resolve || (node instanceof Parameter && saysOfValue(saved))) this.unresolved.push(loaded);
    enforceLimit('nesting', node.depth - 1);
    for (let i = 0; i < children.length; i++) this.fill(this.makeChild(node, children[i], i));
  }

  private makeChild(parent: Node, child: unknown, position: number): Loaded {
    try {
      return this.make(parent, checkedNode(child));
    } catch (error) {
      const name = (child as { name?: unknown } | null)?.name;
      throw within(
        `${typeof name === 'string' ? `${quoted(name)} in` : `Item ${position + 1} of`} ${parent.path}`,
        error,
      );
    }
  }

  private resolve({ node, saved, kind, fields }: Loaded): void {
    try {
      if (node instanceof Parameter) loadValue(node, saved);
      kind?.resolve?.(node, fields, this.transaction);
    } catch (error) {
      throw within(node.path, error);
    }
  }

  private make(parent: Node, saved: SavedNode): Loaded {
    if (saved.kind === undefined) {
      const builtIn = parent.child(saved.name);
      if (!builtIn?.builtIn) throw new KnurlError('bad-file', '"kind" is missing.');
      this.requireNoFields(saved);
      return { node: builtIn, saved };
    }
    const kind = NODE_KINDS.get(saved.kind);
    if (!kind)
      throw new KnurlError(
        'bad-file',
        `Its kind ${quoted(saved.kind)} is not known. The file may come from a newer Knurl.`,
      );
    requireFreeName(parent, saved.name);
    const fields = checkedFields(kind, saved);
    const node = kind.create(parent.document, saved.name, fields);
    node.ownId = saved.id ?? '';
    parent.addChild(node, parent.children.length);
    node.document.register(node);
    enforceLimit('nodes', node.document.size);
    return { node, saved, kind, fields };
  }

  private requireNoFields(saved: SavedNode): void {
    const [field] = Object.keys(ownFields(saved));
    if (field !== undefined) throw new KnurlError('bad-file', `${quoted(field)} is not a field.`);
  }

  private wire(computations: readonly Computation[]): void {
    const { journal, scheduler } = this.transaction;
    for (const computation of computations) {
      const { inputs, outputs, mentions } = computation.wiring();
      const lastRun = this.lastRuns.get(computation);
      if (computation.generate) claimMade(journal, computation);
      const found = lastRun && loadFindings(computation.document, lastRun, outputs);
      try {
        connect(journal, computation, {
          inputs,
          outputs,
          mentions,
          found,
          driving: computation.active && !lastRun?.idle,
        });
      } catch (error) {
        if (!(error instanceof KnurlError)) throw error;
        connect(journal, computation, { inputs, outputs, mentions, found, driving: false });
      }
    }
    for (const computation of computations) scheduler.schedule(computation);
    const digests = new Digests(this.host);
    scheduler.savedVerdict = (computation) => {
      const { digest, status = 'ok', problem } = this.lastRuns.get(computation) ?? {};
      return digest !== undefined && digest === digests.of(computation) ? { status, problem } : undefined;
    };
  }
}

export function createDocument(host: StoringHost, kind: DocumentKind, name: string): Document {
  return new Loader(host).load({ kind, name });
}

/**
 * The messages and the count of relations that had to run again go to `transaction`. Without `link`, which finds the
 * documents of its links, it reads as if those were missing.
 */
export function loadDocument(
  transaction: Transaction,
  host: StoringHost,
  file: string,
  data: Uint8Array,
  link?: (document: Document) => void,
): Document {
  const loader = new Loader(host);
  try {
    const root = parseDocument(data, (text) => loader.transaction.say('warning', `${file}: ${text}`));
    const document = loader.load(root, link);
    host.links.reviewChecks(loader.transaction, document);
    for (const { kind, text } of loader.transaction.finish()) transaction.say(kind, text);
    transaction.scheduler.evaluated += loader.transaction.scheduler.evaluated;
    const { journal } = loader.transaction;
    if ([...journal.documents].some((other) => other !== document)) {
      // It drives a part to other values than the part had.
      transaction.journal.absorb(journal);
      journal.discard();
    }
    transaction.onRollBack(() => loader.abandon());
    return document;
  } catch (error) {
    loader.abandon();
    if (!(error instanceof KnurlError)) throw error;
    throw error.within(
      `${file} cannot be opened`,
      error.code === 'limit' || error.code === 'cycle' ? error.code : 'bad-file',
    );
  }
}
