import { withOutcomesOfRuns } from '../../analysis/optimization/replayable.ts';
import type { Answer, Prompt } from '../../engine/prompt.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Session } from '../../workspace/session.ts';
import type { SessionOptions } from '../../workspace/session.ts';
import type { Supervision } from '../../workspace/slices.ts';
import { localTime } from '../../workspace/waits.ts';
import { changeDetector } from '../change-detector.ts';
import type { Commands, PageApi, Reply, RunOptions } from '../protocol.ts';
import { Recording } from '../recording/recording.ts';
import type { Take } from '../recording/recording.ts';
import { loadCheckpoint, reasonOf } from './load-checkpoint.ts';
import { Recorder } from './recorder.ts';
import type { Pause } from './recorder.ts';
import type { Change, Recovery } from './records.ts';

/** A session that hands each change to the page, to be kept. Its methods must be called one at a time. */
export class RecordedSession {
  readonly session: Session;
  private readonly recorder: Recorder;
  private recording: Recording | undefined;
  private readonly hasChanged: () => boolean;
  private answers: Answer[] = [];
  private rehearsed: Answer[] = [];
  private millisecondsAsking = 0;
  private time: number | undefined;

  constructor(
    private readonly page: Pick<PageApi, 'ask' | 'keep' | 'reportFault'>,
    loading: Pick<SessionOptions, 'kernel' | 'sketchSolver'>,
  ) {
    this.session = new Session({
      ask: (...question) => this.ask(...question),
      clock: () => (this.time = localTime()),
      ...loading,
    });
    this.recorder = new Recorder(this.session);
    this.hasChanged = changeDetector(this.session);
  }

  /** Resolves once the change is stored. The steps of a drag do not wait for that. */
  async run(commands: Commands, options: RunOptions, supervision: Supervision = {}): Promise<Reply> {
    const { reply, change, milliseconds, needsCheckpoint, isUnrepeatable } = await this.perform(
      commands,
      options,
      [],
      supervision,
    );
    if (!change) return reply;
    const kept = this.page.keep({ change, milliseconds, checkpoint: needsCheckpoint ? this.checkpoint() : undefined });
    const take = isUnrepeatable ? this.recording?.start() : this.recording?.note(change);
    if (options.gesture === undefined) await kept;
    return take ? { ...reply, take } : reply;
  }

  /** Starts or ends the commands file that the user records. */
  record(on: boolean): Take {
    const recording = new Recording(this.session);
    this.recording = on ? recording : undefined;
    return on ? recording.start() : recording.end();
  }

  /** For when no command has come for a while. */
  usePause(pause: Pause): void {
    const checkpoint = this.recorder.wantsCheckpoint(pause) && this.checkpoint();
    if (checkpoint) void this.page.keep({ checkpoint, milliseconds: 0 });
  }

  /** Gives what could not be brought back. */
  async restore({ checkpoint, changes }: Recovery): Promise<string[]> {
    const problems = checkpoint ? await loadCheckpoint(this.session, checkpoint) : [];
    if (checkpoint) this.recorder.startFrom(checkpoint);
    this.hasChanged();
    for (const { commands, options, answers } of changes) {
      const { reply } = await this.perform(commands, options, answers);
      if ('refusal' in reply) problems.push(`A change could not be brought back. ${reply.refusal.message}`);
    }
    return problems;
  }

  /** For when the session no longer follows from what is stored. */
  async keepEverything(): Promise<void> {
    this.recorder.forget();
    await this.page.keep({ checkpoint: this.checkpoint(), milliseconds: 0 });
  }

  /** If it fails, the commands are still kept. */
  private checkpoint() {
    try {
      return this.recorder.checkpoint();
    } catch (error) {
      this.page.reportFault(reasonOf(error));
      return undefined;
    }
  }

  private async perform(
    commands: Commands,
    options: RunOptions,
    rehearsed: Change['answers'],
    supervision?: Supervision,
  ) {
    [this.answers, this.rehearsed, this.millisecondsAsking, this.time] = [[], [...rehearsed], 0, undefined];
    const start = performance.now();
    const reply: Reply = await this.session.run(commands, { ...options, ...supervision }).then(
      (outcome) => ({ outcome }),
      (error: unknown) => {
        if (error instanceof KnurlError) return { refusal: error.toJSON() };
        throw error;
      },
    );
    const taken = performance.now() - start - this.millisecondsAsking;
    if (!this.hasChanged() || 'refusal' in reply) return { reply, milliseconds: taken };
    const { result } = reply.outcome as { result: unknown };
    const kept = withOutcomesOfRuns([commands].flat(), Array.isArray(commands) ? (result as unknown[]) : [result]);
    const milliseconds = taken / Math.max(1, kept.trials);
    const replayable = (Array.isArray(commands) ? kept.commands : (kept.commands[0] ?? [])) as Commands;
    const { answers, time } = this;
    const change: Change = {
      commands: replayable,
      options: time === undefined ? options : { ...options, time },
      answers,
    };
    // No command can stand for the outcome of an optimisation that a macro or an action has run.
    const { runs, wasCutShort } = this.session.lastWork;
    const hidesRun = runs > kept.runs;
    const needsCheckpoint = this.recorder.note(change, milliseconds) || hidesRun;
    return { reply, change, milliseconds, needsCheckpoint, isUnrepeatable: hidesRun && wasCutShort };
  }

  private async ask(...question: [text: string, prompt?: Prompt]): Promise<Answer> {
    const start = performance.now();
    const answer = this.rehearsed.shift() ?? (await this.page.ask(...question));
    this.millisecondsAsking += performance.now() - start;
    this.answers.push(answer);
    return answer;
  }
}
