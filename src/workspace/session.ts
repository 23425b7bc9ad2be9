import { FAMILIES } from '../dictionary/families.ts';
import { packageFamily } from '../dictionary/package.ts';
import type { Package } from '../dictionary/package.ts';
import type { Host, Options } from '../engine/host.ts';
import { Transaction } from '../engine/transaction.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { Pending } from '../errors/pending.ts';
import { createKernelLoader } from '../geometry/kernel-loader.ts';
import type { Kernel, KernelLoader, KernelOptions } from '../geometry/kernel.ts';
import { documentScope } from '../knowledge/script/document-scope.ts';
import { Compiler } from '../language/compiler.ts';
import { Dictionary } from '../language/dictionary.ts';
import type { Scope } from '../language/scope.ts';
import type { Document } from '../model/document.ts';
import { History } from '../model/history.ts';
import { ValueStore } from '../model/value-store.ts';
import type { ValueFormat } from '../units/format/value-format.ts';
import { parseCommand } from './all-commands.ts';
import type { Commands, Outcome, ParsedCommand } from './all-commands.ts';
import { writeFile } from './commands/files.ts';
import { Files } from './files.ts';
import { OpenDocuments } from './open-documents.ts';
import { DEFAULT_OPTIONS } from './options.ts';
import { Waits } from './waits.ts';
import type { Ask } from './waits.ts';

export interface WorkspaceOptions {
  /** Answers `Question`. Without it, a script that asks fails. */
  readonly ask?: Ask;
  /** Functions that scripts may call besides the dictionary's. */
  readonly packages?: readonly Package[];
  /** Asked for a file that was never written to the workspace. It gets the path as a document or script spells it. */
  readonly findFile?: (path: string) => Uint8Array | undefined;
  readonly kernel?: KernelOptions;
}

export interface RunOptions {
  /** Commands that follow each other with the same gesture, such as the drag of a slider, are one undo step. */
  readonly gesture?: string;
}

function labelOf(commands: readonly ParsedCommand[]): string {
  const labels = commands.flatMap(({ definition, fields }) => definition.label?.(fields) ?? []);
  return labels.length > 1 ? `${labels[0]!} and ${labels.length - 1} more` : (labels[0] ?? commands[0]!.definition.op);
}

/** All the state of a workspace. The worker and the command line read it directly, and change it only by `run`. */
export class Session implements Host {
  readonly store = new ValueStore();
  readonly documents = new OpenDocuments();
  readonly history = new History();
  readonly compiler = new Compiler();
  readonly files: Files;
  readonly dictionary: Dictionary;
  readonly kernelLoader: KernelLoader;
  options: Options = DEFAULT_OPTIONS;
  /** The value formats that were created or imported here. */
  formats: readonly ValueFormat[] = [];
  private readonly scopes = new WeakMap<Document, Scope>();
  private readonly listeners = new Set<() => void>();
  private waits: Waits | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly settings: WorkspaceOptions = {}) {
    this.files = new Files(settings.findFile);
    this.dictionary = new Dictionary([...FAMILIES, ...(settings.packages ?? []).map(packageFamily)]);
    this.kernelLoader = createKernelLoader(settings.kernel);
  }

  get activeDocument(): Document | undefined {
    return this.documents.active;
  }

  scope(document: Document): Scope {
    let scope = this.scopes.get(document);
    if (!scope) this.scopes.set(document, (scope = documentScope(document, this)));
    return scope;
  }

  /** Outside a command too, it throws `Pending` while the kernel is not loaded. */
  kernel(): Kernel {
    return (this.waits ?? new Waits(this.kernelLoader)).kernel();
  }

  ask(question: string): boolean {
    return (this.waits ?? new Waits(this.kernelLoader)).answer(question);
  }

  findFile(path: string): Uint8Array | undefined {
    return this.files.find(path);
  }

  writeFile(transaction: Transaction, path: string, data: Uint8Array): string {
    return writeFile(transaction, this, path, data);
  }

  /** Calls `listener` after each command that was not refused. Gives the function that ends this. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Commands run one after another, in the order they were given. Between its tries a waiting command shows nowhere. */
  async run<const C extends Commands>(commands: C, options: RunOptions = {}): Promise<Outcome<C>> {
    const isBatch = Array.isArray(commands);
    const parsed = isBatch ? Array.from(commands, parseCommand) : [parseCommand(commands)];
    const loner = parsed.length > 1 && parsed.find(({ definition }) => definition.alone);
    if (loner) throw new KnurlError('bad-command', `${loner.definition.op} cannot be part of a batch.`);
    const finished = this.queue.then(() => this.runUntilDone(parsed, options));
    this.queue = finished.catch(() => undefined);
    const { results, ...rest } = await finished;
    return { result: isBatch ? results : results[0], ...rest } as Outcome<C>;
  }

  private async runUntilDone(commands: readonly ParsedCommand[], options: RunOptions) {
    const waits = new Waits(this.kernelLoader, this.settings.ask);
    for (;;) {
      try {
        const outcome = this.attempt(commands, waits, options);
        for (const listener of this.listeners) listener();
        return outcome;
      } catch (error) {
        if (!(error instanceof Pending)) throw error;
        await error.wait();
      }
    }
  }

  private attempt(commands: readonly ParsedCommand[], waits: Waits, { gesture }: RunOptions) {
    const transaction = new Transaction(this);
    this.waits = waits.rewound();
    let results, messages;
    try {
      results = commands.map(({ definition, fields }) => {
        if (!definition.joinsUpdate) transaction.settle();
        const result = definition.run(fields, transaction, this as never);
        if (!definition.joinsUpdate) transaction.settle();
        return result;
      });
      messages = transaction.finish();
    } catch (error) {
      transaction.rollBack();
      throw error;
    } finally {
      this.waits = undefined;
    }
    const { journal } = transaction;
    if (journal.hasChanges) {
      for (const document of journal.documents) document.version++;
      this.history.record({ label: labelOf(commands), journal, gesture });
    }
    transaction.committed();
    return { results, messages, evaluated: transaction.scheduler.evaluated };
  }
}
