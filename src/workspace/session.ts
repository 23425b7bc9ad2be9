import { FAMILIES } from '../dictionary/families.ts';
import { packageFamily } from '../dictionary/package.ts';
import type { Package } from '../dictionary/package.ts';
import type { Host, Options } from '../engine/host.ts';
import { UNPAUSED } from '../engine/long-work.ts';
import type { LongWork } from '../engine/long-work.ts';
import type { MacroRunner } from '../engine/macro-runner.ts';
import type { Answer, Prompt } from '../engine/prompt.ts';
import { Transaction } from '../engine/transaction.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { Pending } from '../errors/pending.ts';
import { createKernelLoader } from '../geometry/kernel-loader.ts';
import type { Kernel, KernelLoader, KernelOptions } from '../geometry/kernel.ts';
import type { SketchSolver, SketchSolverLoader, SketchSolverOptions } from '../geometry/sketch/sketch.ts';
import { createSketchSolverLoader } from '../geometry/sketch/solver-loader.ts';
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
import { laterParts } from './later-parts-loader.ts';
import { DocumentLinks } from './links/document-links.ts';
import { OpenDocuments } from './open-documents.ts';
import { DEFAULT_OPTIONS } from './options.ts';
import type { Supervision } from './slices.ts';
import type { TemplateLibrary } from './templates/library.ts';
import { answering, Waits } from './waits.ts';
import type { Ask } from './waits.ts';

export interface WorkspaceOptions {
  /** Answers `Question`, `MsgBox` and `InputBox`. Without it, a script that asks fails. */
  readonly ask?: Ask;
  /** Functions that scripts may call besides the dictionary's. */
  readonly packages?: readonly Package[];
  /** Asked for a file that was never written to the workspace. It gets the path as a document or script spells it. */
  readonly findFile?: (path: string) => Uint8Array | undefined;
  readonly kernel?: Pick<KernelOptions, 'wasmUrl' | 'memoryLimit'>;
  readonly sketchSolver?: Pick<SketchSolverOptions, 'wasmUrl'>;
}

/** What Knurl's own hosts may set besides. */
export interface SessionOptions extends WorkspaceOptions {
  /** The local time for macros, in milliseconds from 1970. It is read at most once in a command. */
  readonly clock?: () => number;
  readonly kernel?: KernelOptions;
  readonly sketchSolver?: SketchSolverOptions;
}

export interface RunOptions extends Supervision {
  /** Commands that follow each other with the same gesture, such as the drag of a slider, are one undo step. */
  readonly gesture?: string;
  /** Answers to the command's questions, in the order that they are asked. `ask` gets only those beyond them. */
  readonly answers?: readonly Answer[];
  /** What macros read in place of the clock: the local time, in milliseconds from 1970. */
  readonly time?: number;
}

const parseAll = (commands: Commands) =>
  Array.isArray(commands) ? Array.from(commands, parseCommand) : [parseCommand(commands)];

function parseBatch(commands: Commands): ParsedCommand[] {
  const parsed = parseAll(commands);
  const loner = parsed.length > 1 && parsed.find(({ definition }) => definition.alone);
  if (loner) throw new KnurlError('bad-command', `${loner.definition.op} cannot be part of a batch.`);
  return parsed;
}

/** A dictionary never changes, so workspaces without packages share one. */
let standard: Dictionary | undefined;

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
  readonly links: DocumentLinks = new DocumentLinks(this);
  readonly files: Files;
  readonly dictionary: Dictionary;
  readonly kernelLoader: KernelLoader;
  readonly sketchSolverLoader: SketchSolverLoader;
  options: Options = DEFAULT_OPTIONS;
  /** The value formats that were created or imported here. */
  formats: readonly ValueFormat[] = [];
  /** The long work of the last command that was not refused. */
  readonly lastWork = { runs: 0, wasCutShort: false };
  private readonly scopes = new WeakMap<Document, Scope>();
  /** Boxed, since a field that is replaced counts as a change of the session. */
  private readonly made: { templates?: TemplateLibrary } = {};
  private readonly listeners = new Set<() => void>();
  private waits: Waits | undefined;
  private supposed: ((question: string, prompt?: Prompt) => Answer) | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly settings: SessionOptions = {}) {
    this.files = new Files(settings.findFile);
    const packages = (settings.packages ?? []).map(packageFamily);
    this.dictionary =
      packages.length > 0 ? new Dictionary([...FAMILIES, ...packages]) : (standard ??= new Dictionary(FAMILIES));
    this.kernelLoader = createKernelLoader(settings.kernel);
    this.sketchSolverLoader = createSketchSolverLoader(settings.sketchSolver);
  }

  get activeDocument(): Document | undefined {
    return this.documents.active;
  }

  get macros(): MacroRunner {
    return laterParts.get().macroRunner;
  }

  get templates(): TemplateLibrary {
    return (this.made.templates ??= new (laterParts.get().TemplateLibrary)(this));
  }

  scope(document: Document): Scope {
    let scope = this.scopes.get(document);
    if (!scope) this.scopes.set(document, (scope = documentScope(document, this)));
    return scope;
  }

  /** Outside a command too, it throws `Pending` while the kernel is not loaded. */
  kernel(): Kernel {
    return (this.waits ?? new Waits(this)).kernel();
  }

  sketchSolver(): SketchSolver {
    return (this.waits ?? new Waits(this)).sketchSolver({ retries: this.waits !== undefined });
  }

  get longWork(): LongWork {
    return this.waits?.slices ?? UNPAUSED;
  }

  ask(question: string): boolean {
    return Boolean(this.prompt(question));
  }

  prompt(question: string, prompt?: Prompt): Answer {
    return this.supposed?.(question, prompt) ?? (this.waits ?? new Waits(this)).answer(question, prompt);
  }

  /** For a trial between commands, which cannot wait for the user: its questions go to `answer`. */
  supposing<T>(answer: (question: string, prompt?: Prompt) => Answer, trial: () => T): T {
    this.supposed = answer;
    try {
      return trial();
    } finally {
      this.supposed = undefined;
    }
  }

  now(): number {
    return (this.waits ?? new Waits(this)).now(this.settings.clock);
  }

  perform(transaction: Transaction, command: { readonly op: string }): unknown {
    const { definition, fields } = parseCommand(command);
    if (definition.alone) throw new KnurlError('bad-command', `${definition.op} cannot be part of another command.`);
    transaction.scheduler.settle();
    const result = definition.run(fields, transaction, this as never);
    transaction.scheduler.settle();
    return result;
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
    // Parsing copies the commands, so it is put off only while their code may be missing.
    let parsed = laterParts.isLoaded ? parseBatch(commands) : undefined;
    return this.inTurn(new Waits(this, answering(options.answers, this.settings.ask), options), (waits) => {
      parsed ??= parseBatch(commands);
      const [transaction, outcome] = this.attempt(commands, parsed, waits, (...done) => done, { reactions: true });
      this.commit(transaction, parsed, options);
      Object.assign(this.lastWork, { runs: waits.slices.runs, wasCutShort: waits.slices.wasCutShort });
      for (const listener of this.listeners) listener();
      return outcome;
    });
  }

  /**
   * Runs commands, calls `read` while their changes stand, and takes them all back: a preview. `read` may need the
   * kernel, may be called more than once, and must give plain data. Nobody is asked a question, and no reaction fires.
   */
  async trial<const C extends Commands, T>(commands: C, read: (outcome: Outcome<C>) => T): Promise<T> {
    return this.inTurn(new Waits(this), (waits) => this.trialNow(commands, read, waits));
  }

  /** A trial that does not wait, for use between commands. It throws `Pending` for what is not loaded yet. */
  trialNow<const C extends Commands, T>(commands: C, read: (outcome: Outcome<C>) => T, waits = new Waits(this)): T {
    const parsed = parseAll(commands);
    const loner = parsed.find(({ definition }) => definition.alone);
    if (loner) throw new KnurlError('bad-command', `${loner.definition.op} cannot be tried.`);
    return this.attempt(commands, parsed, waits, (transaction, done) => {
      const answer = read(done);
      transaction.rollBack();
      return answer;
    });
  }

  private inTurn<T>(waits: Waits, work: (waits: Waits) => T): Promise<T> {
    const finished = this.queue.then(async () => {
      for (;;) {
        try {
          return work(waits.rewound());
        } catch (error) {
          if (!(error instanceof Pending)) throw error;
          await error.wait();
        }
      }
    });
    this.queue = finished.catch(() => undefined);
    return finished;
  }

  private attempt<C extends Commands, T>(
    commands: C,
    parsed: readonly ParsedCommand[],
    waits: Waits,
    conclude: (transaction: Transaction, outcome: Outcome<C>) => T,
    { reactions = false } = {},
  ): T {
    const transaction = new Transaction(this);
    transaction.events.live = reactions;
    this.waits = waits;
    try {
      const results = parsed.map(({ definition, fields }) => {
        if (!definition.joinsUpdate) transaction.settle();
        const run = () => definition.run(fields, transaction, this as never);
        const result = definition.quiet ? transaction.events.quietly(run) : run();
        if (!definition.joinsUpdate) transaction.settle();
        return result;
      });
      const messages = transaction.finish();
      const result = Array.isArray(commands) ? results : results[0];
      const [{ evaluated }, { firings }] = [transaction.scheduler, transaction.events];
      const outcome = { result, messages, evaluated, ...(firings.length > 0 && { fired: firings }) };
      return conclude(transaction, outcome as Outcome<C>);
    } catch (error) {
      transaction.rollBack();
      throw error;
    } finally {
      this.waits = undefined;
    }
  }

  private commit(transaction: Transaction, commands: readonly ParsedCommand[], { gesture }: RunOptions): void {
    const { journal } = transaction;
    const { hasChanges } = journal;
    const earlier = this.history.nextUndo?.journal;
    if (hasChanges) for (const document of journal.documents) document.version++;
    const isKept = hasChanges && this.history.record({ label: labelOf(commands), journal, gesture });
    transaction.committed();
    if (isKept) journal.shrink(earlier);
    else journal.discard();
  }
}
