import type { Wiring } from '../../engine/computation.ts';
import type { EventName, Listener, Occurrence } from '../../engine/event.ts';
import { setStatus } from '../../engine/graph.ts';
import type { Host } from '../../engine/host.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { ErrorData } from '../../errors/knurl-error.ts';
import type { Dictionary } from '../../language/dictionary.ts';
import type { ScriptForm } from '../../language/script-form.ts';
import type { Document } from '../../model/document.ts';
import type { Fingerprint } from '../../model/fingerprint.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { DirectRun } from '../script/direct-run.ts';
import { STATEMENTS_FORM } from '../script/forms.ts';
import { ScriptRelation } from '../script/script-relation.ts';
import { argumentsOf, inputsOf } from './event-kinds.ts';
import { concerning, ownerAt } from './trigger.ts';
import type { Trigger } from './trigger.ts';

export const LANGUAGES = ['ekl', 'vb'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The `reason` of a problem that arose in the action, which stays until that next runs or is edited. */
const IN_ACTION = 'action';

export function reactionForm(dictionary: Dictionary, event: EventName, sources: readonly Node[]): ScriptForm {
  return { ...STATEMENTS_FORM, noun: 'a reaction', inputs: inputsOf(dictionary, event, sources) };
}

/** An action that runs when an event comes from one of its sources. It drives nothing. */
export class Reaction extends ScriptRelation implements Listener {
  /** Where it will stand, until it does. */
  destination: Node | undefined = undefined;

  constructor(
    document: Document,
    name: string,
    body: string,
    public trigger: Trigger,
    public language: Language,
  ) {
    super(document, name, body);
  }

  get kind(): string {
    return 'reaction';
  }

  get typeName(): string {
    return 'Reaction';
  }

  get event(): EventName {
    return this.trigger.event;
  }

  get sources(): readonly Node[] {
    return this.trigger.sources ?? [ownerAt(this.parent ?? this.destination ?? this.document)];
  }

  get listening(): boolean {
    return this.active && this.attached;
  }

  override get isEkl(): boolean {
    return this.language === 'ekl';
  }

  override get counted(): boolean {
    return false;
  }

  override get deferrable(): boolean {
    return false;
  }

  /** Only the file can tell that its action failed. */
  override get recomputable(): boolean {
    return this.problem?.reason !== IN_ACTION;
  }

  form(dictionary: Dictionary): ScriptForm {
    return reactionForm(dictionary, this.event, this.sources);
  }

  override wiring(): Wiring {
    const mentions = new Set([...(this.trigger.sources ?? []), ...this.script.nodes]);
    return { inputs: NONE, outputs: NONE, mentions: [...mentions] };
  }

  override describe(fingerprint: Fingerprint): void {
    super.describe(fingerprint);
    fingerprint.text(JSON.stringify([this.event, this.language, this.sources.map(({ id }) => id)]));
  }

  /** Its turn in the update only tells whether it could fire. */
  run({ scheduler }: Transaction): 'ok' {
    const { script, problem } = this;
    if (this.sources.length === 0) throw new KnurlError('unknown-name', 'Its source is missing. Choose another.');
    const fault = script.fault ?? (problem?.reason === IN_ACTION && !scheduler.strict.has(this) && problem);
    if (fault) throw new KnurlError(fault.code, fault.message, fault);
    return 'ok';
  }

  hear(occurrence: Occurrence): Occurrence | undefined {
    for (const source of this.sources) {
      const own = concerning(source, this.trigger, occurrence);
      if (own) return own;
    }
    return undefined;
  }

  react(transaction: Transaction, occurrence: Occurrence): void {
    const { host } = transaction;
    const given = new Map(argumentsOf(this.event).map(({ name, from }) => [name, from(occurrence) ?? null]));
    if (!this.isEkl) return host.macros.run(transaction, this.document, this.script.source, given);
    const run = new DirectRun(transaction, this.document, true);
    const types = this.form(host.dictionary).inputs!.map(({ type }) => type);
    run.onBehalfOf(this, () => run.runOn(this.script, types, [...given.values()]));
    run.closeLists();
    for (const { message } of run.warnings) transaction.say('warning', `${this.path}: ${message}`);
  }

  conclude({ journal }: Transaction, failure: ErrorData | undefined): void {
    if (!this.active || this.script.fault) return;
    setStatus(journal, this, failure ? 'error' : 'ok', failure && { ...failure, reason: IN_ACTION });
  }

  override lose(transaction: Transaction): void {
    const sources = this.trigger.sources?.filter(({ attached }) => attached);
    transaction.journal.set<Reaction, 'trigger'>(this, 'trigger', { ...this.trigger, sources });
    super.lose(transaction);
  }

  protected override checkMacro({ macros }: Host, source: string): void {
    const inputs = argumentsOf(this.event).map(({ name }) => name);
    macros.check(source, inputs);
  }
}
