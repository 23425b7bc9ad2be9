import type { Condition, Wiring } from '../../engine/computation.ts';
import { allOutputs } from '../../engine/graph.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import { isLost } from '../../model/alias.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { Relation } from './relation.ts';
import { prepareRewrite } from './rewrite.ts';
import type { Substitutes } from './rewrite.ts';
import { Script } from './script.ts';

/** A relation whose definition is EKL text. */
export abstract class ScriptRelation extends Relation {
  declare script: Script;

  /** It must be bound before it is inserted. */
  constructor(document: Document, name: string, source: string) {
    super(document, name);
    this.script = Script.unbound(source);
  }

  abstract form(dictionary: Dictionary): ScriptForm;

  /** A macro's text is CATScript, and a reaction's may be. That binds no nodes, and follows no renaming. */
  get isEkl(): boolean {
    return true;
  }

  /** Functions and laws go on after errors if their caller does. */
  get mayContinueOnError(): boolean {
    return this.automatic && this.isEkl;
  }

  /** Compiles the text of a new relation, and throws its first error. */
  bind(host: Host): this {
    this.script = this.compile(host, this.script.source);
    return this;
  }

  /** The same for one that comes from a file, which is kept even if it is broken. */
  bindSaved(host: Host): void {
    this.script = this.compileOrBreak(host, this.script.source);
  }

  /** Takes new text, or compiles its own again after its form has changed. Refuses text that does not compile. */
  redefine(transaction: Transaction, source = this.script.source): void {
    this.install(transaction, this.compile(transaction.host, source));
  }

  wiring(): Wiring {
    const { reads, writes, others, fault } = this.script;
    // What a broken rule drove must show as out of date, not as free.
    const outputs = fault ? allOutputs(this).filter((output) => output.attached) : writes;
    return { inputs: reads, outputs, mentions: others };
  }

  describe(fingerprint: Fingerprint): void {
    fingerprint.text(this.script.source).text(this.script.fault?.message ?? '');
  }

  override condition(host: Host): Condition {
    const { status, problems } = super.condition(host);
    const lost = this.script.nodes.filter(isLost).map(({ path, valueType }) => ({
      severity: 'warning' as const,
      message: `${path} is missing${valueType ? ', so its last value is used' : ''}.`,
    }));
    return { status, problems: [...problems, ...lost, ...this.script.warnings] };
  }

  override spells(word: string): boolean {
    return this.isEkl && this.script.source.includes(word);
  }

  override keepReferences(transaction: Transaction): () => void {
    const rewrite = this.prepareRewrite(transaction.host);
    return () => {
      const source = rewrite();
      if (source === this.script.source) return;
      const script = this.compileOrBreak(transaction.host, source);
      if (script.fault ?? this.script.fault) return this.installLeniently(transaction, script);
      transaction.journal.set<ScriptRelation, 'script'>(this, 'script', script);
      // Its problem names the old path, at the old column.
      if (this.problem) transaction.scheduler.schedule(this);
    };
  }

  /** Makes its text name other nodes in place of some. */
  redirect(transaction: Transaction, substitutes: Substitutes): void {
    const source = this.prepareRewrite(transaction.host)(substitutes);
    if (source !== this.script.source) this.install(transaction, this.compileOrBreak(transaction.host, source));
  }

  override lose(transaction: Transaction): void {
    this.install(transaction, this.compileOrBreak(transaction.host, this.script.source));
  }

  override recover(transaction: Transaction): void {
    if (!this.script.fault) {
      if (this.problem?.code === 'unknown-name') transaction.scheduler.wakeWatcher(this);
      return;
    }
    const script = this.compileOrBreak(transaction.host, this.script.source);
    if (script.fault?.message !== this.script.fault.message) this.installLeniently(transaction, script);
  }

  /** Throws the first mistake in text that is not EKL. */
  protected checkMacro?(host: Host, source: string): void;

  private prepareRewrite(host: Host): (substitutes?: Substitutes) => string {
    if (!this.isEkl) return () => this.script.source;
    return prepareRewrite(this, this.script.source, this.form(host.dictionary), host.scope(this.document));
  }

  private compile(host: Host, source: string): Script {
    if (this.isEkl) return Script.compile(host, this.document, this.form(host.dictionary), source);
    this.checkMacro?.(host, source);
    return Script.unbound(source);
  }

  private compileOrBreak(host: Host, source: string): Script {
    if (this.isEkl) return Script.compileOrBreak(host, this.document, this.form(host.dictionary), source);
    try {
      return this.compile(host, source);
    } catch (error) {
      if (!(error instanceof KnurlError) || error.code === 'limit') throw error;
      return Script.unbound(source, error.toJSON());
    }
  }

  private install(transaction: Transaction, script: Script): void {
    transaction.journal.set<ScriptRelation, 'script'>(this, 'script', script);
    transaction.rewire(this);
  }

  /** The user did not touch this relation, so a cycle or a second driver puts it in error and refuses nothing. */
  private installLeniently(transaction: Transaction, script: Script): void {
    transaction.journal.set<ScriptRelation, 'script'>(this, 'script', script);
    try {
      transaction.rewire(this);
      transaction.scheduler.strict.delete(this);
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      transaction.rewireIdle(this);
    }
  }
}
