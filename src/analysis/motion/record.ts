import { Mechanism } from '../../design/mechanism/mechanism.ts';
import { componentsOf } from '../../design/product/component.ts';
import { allOutputs } from '../../engine/graph.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { inTrial } from '../../engine/trial.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import type { Coordinates } from '../../geometry/pose.ts';
import { Check } from '../../knowledge/check/check.ts';
import { Rule } from '../../knowledge/rule/rule.ts';
import type { Status } from '../../model/dependent.ts';
import { pathFrom } from '../../model/linked-documents.ts';
import { Parameter } from '../../model/parameter.ts';
import { designDigest } from './design-digest.ts';
import { Motion } from './motion.ts';
import type { Drive, Moment } from './motion.ts';
import { inSight, trackedAs } from './replay.ts';
import type { Recording, Spell } from './replay.ts';

/** Short enough for a file, and the same whatever pose the recording started from. */
export const rounded = (value: number) => Number(value.toPrecision(12)) + 0;

interface Sample {
  readonly poses: readonly Coordinates[];
  readonly values: readonly (number | null)[];
  readonly statuses: readonly Status[];
}

function spellsOf(statuses: readonly Status[]): Spell[] {
  const spells: Spell[] = [];
  statuses.forEach((status, sample) => {
    if (status === 'ok' || status === 'inactive') return;
    const latest = spells.at(-1);
    if (latest?.status === status && latest.last === sample - 1) latest.last = sample;
    else spells.push({ first: sample, last: sample, status });
  });
  return spells;
}

interface RecordingState {
  samples: Sample[];
  moment?: Moment;
  /** The paths of what rules came to write on the way: in earlier passes, and in all so far. */
  later: readonly string[];
  readonly met: Set<string>;
}

/** Each sample follows from the one before, also across the pauses in which it reports to `op` and may be stopped. */
function takeSamples(
  { host }: Transaction,
  state: RecordingState,
  op: string,
  motion: Motion,
  total: number,
  read: () => Sample,
): Sample[] {
  const { longWork } = host;
  const { samples } = state;
  inTrial(host, (trial) => {
    if (state.moment) motion.resume(trial, state.moment);
    while (samples.length < total) {
      if (longWork.stopped) throw new KnurlError('runtime', 'The recording was stopped, and nothing has changed.');
      motion.goTo(trial, samples.length / (total - 1));
      samples.push(read());
      state.moment = motion.moment();
      longWork.breathe(() => ({ op, done: samples.length, total, news: [] }));
    }
  });
  return samples;
}

/** Runs the motion in a trial, and notes all that it changes in the document and its parts. */
export function record(transaction: Transaction, op: string, drive: Drive, duration: number, count: number): Recording {
  const state = transaction.host.longWork.state((): RecordingState => ({ samples: [], later: [], met: new Set() }));
  for (;;) {
    const recording = recordPass(transaction, state, op, drive, duration, count);
    if (state.met.size === state.later.length) return recording;
    // The motion affects more than was known at its start, and that has no samples yet.
    Object.assign(state, { samples: [], moment: undefined, later: [...state.met] });
  }
}

function recordPass(
  transaction: Transaction,
  state: RecordingState,
  op: string,
  drive: Drive,
  duration: number,
  count: number,
): Recording {
  const { document } = transaction;
  const varied = trackedAs(drive.parameter);
  const later = state.later.flatMap((path) => document.find(path) ?? []).map(trackedAs);
  const motion = new Motion(drive, later);
  const changing = new Set([varied, ...later, ...motion.affected.flatMap(allOutputs).map(trackedAs)]);
  const known = new Set(changing);
  const rules = motion.affected.filter((own) => own instanceof Rule);
  const moving = componentsOf(document).filter(({ position }) => position.some((own) => changing.has(own)));
  for (const own of moving.flatMap(({ position }) => position)) if (own !== varied) changing.delete(own);
  const traced = [...changing]
    .filter((node): node is Parameter => node instanceof Parameter && node.valueType.kind === 'number')
    .filter((node) => inSight(document, node));
  const judged = motion.affected.filter(
    (own) => (own instanceof Check || own instanceof Mechanism) && inSight(document, own),
  );
  enforceLimit('replayValues', count * (1 + 6 * moving.length + traced.length));

  const samples = takeSamples(transaction, state, op, motion, count, () => {
    for (const written of rules.flatMap(({ found }) => found?.writes ?? []).map(trackedAs))
      if (!known.has(written) && inSight(document, written)) state.met.add(pathFrom(document, written));
    return {
      poses: moving.map(({ coordinates }) => coordinates.map(rounded) as unknown as Coordinates),
      values: traced.map(({ driver, value }) => (driver?.troubled ? null : rounded(value as number))),
      statuses: judged.map(({ status }) => status),
    };
  });
  const verdicts = judged.flatMap((node, i) => {
    const own = samples.map(({ statuses }) => statuses[i]!);
    return own.every((status) => status === 'inactive') ? [] : { node, spells: spellsOf(own) };
  });
  const digest = designDigest(
    drive.parameter,
    verdicts.map(({ node }) => node),
  );
  return {
    times: samples.map((_, i) => rounded(duration * (i / (count - 1)))),
    motions: moving.map((node, i) => ({ node, poses: samples.map(({ poses }) => poses[i]!) })),
    traces: traced
      .map((node, i) => ({ node, values: samples.map(({ values }) => values[i] ?? null) }))
      .filter(({ node, values }) => node === varied || values.some((value) => value !== values[0])),
    verdicts,
    source: { ...drive, digest },
  };
}
