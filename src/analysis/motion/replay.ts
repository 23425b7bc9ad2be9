import { z } from 'zod';
import { Component } from '../../design/product/component.ts';
import { referenceAt } from '../../design/references.ts';
import { Computation } from '../../engine/computation.ts';
import type { Condition, Wiring } from '../../engine/computation.ts';
import { defineKind } from '../../engine/node-kind.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Coordinates } from '../../geometry/pose.ts';
import { isLost } from '../../model/alias.ts';
import type { Document } from '../../model/document.ts';
import { pathFrom, seenFrom } from '../../model/linked-documents.ts';
import { NONE } from '../../model/node.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { designDigest } from './design-digest.ts';
import type { Drive } from './motion.ts';

const spellField = z.strictObject({
  /** The numbers of its first and last samples, from 0. */
  first: z.int().min(0),
  last: z.int().min(0),
  status: z.enum(['failed', 'error', 'stale']),
});

/** A run of samples in which a check fails, or in which a check or a mechanism cannot be worked out. */
export type Spell = z.infer<typeof spellField>;

/** Each track has an entry for each time. It may name a node that has been deleted since. */
export interface Recording {
  /** In seconds, rising. */
  readonly times: readonly number[];
  readonly motions: readonly { readonly node: Component; readonly poses: readonly Coordinates[] }[];
  /** Null where it could not be computed. */
  readonly traces: readonly { readonly node: Parameter; readonly values: readonly (number | null)[] }[];
  readonly verdicts: readonly { readonly node: Computation; readonly spells: readonly Spell[] }[];
  /** Absent from a replay that was read from a file. */
  readonly source?: Drive & { readonly digest: string };
}

/** A track holds a part's node itself, since an alias that no relation uses does not follow renaming. */
export const trackedAs = <T extends Node>(node: T) => (isLost(node) ? node : (node.original as T));

export const inSight = (document: Document, node: Node) => node.attached && seenFrom(document, node) !== undefined;

/** A motion as it was recorded. It drives nothing, and nothing that it names is kept from being deleted. */
export class Replay extends Computation {
  recording: Recording = { times: [], motions: [], traces: [], verdicts: [] };

  get kind(): string {
    return 'replay';
  }

  get typeName(): string {
    return 'Replay';
  }

  override get counted(): boolean {
    return false;
  }

  override get recomputable(): boolean {
    return true;
  }

  /** Those of some tracks whose nodes are still in the product, with their paths in it. */
  present<T extends { node: Node }>(tracks: readonly T[]): (T & { path: string })[] {
    const { document } = this;
    return tracks
      .filter(({ node }) => inSight(document, node))
      .map((own) => ({ ...own, path: pathFrom(document, own.node) }));
  }

  /** Whether recording it again might give something else. */
  get outdated(): boolean {
    const { source, verdicts } = this.recording;
    if (!source) return false;
    const judged = verdicts.map(({ node }) => node);
    return source.digest !== (source.parameter.attached && designDigest(source.parameter, judged));
  }

  wiring(): Wiring {
    return { inputs: NONE, outputs: NONE, mentions: NONE };
  }

  describe(): void {}

  run(): 'ok' {
    return 'ok';
  }

  override condition(): Condition {
    const message = 'The design has changed since it was recorded. Record it again.';
    return { status: 'ok', problems: this.outdated ? [{ severity: 'warning', message }] : [] };
  }
}

export const replaysOf = (document: Document): Replay[] => document.children.filter((child) => child instanceof Replay);

const number = z.number();
const trackField = z.union([
  z.strictObject({ times: z.array(number).min(1) }),
  z.strictObject({ component: z.string(), poses: z.array(z.tuple([number, number, number, number, number, number])) }),
  z.strictObject({ parameter: z.string(), values: z.array(number.nullable()) }),
  z.strictObject({ relation: z.string(), spells: z.array(spellField) }),
]);

function readTracks(document: Document, tracks: readonly z.infer<typeof trackField>[]): Recording {
  const times = tracks.find((track) => 'times' in track)?.times;
  if (!times || times.some((time, i) => i > 0 && time <= times[i - 1]!))
    throw new KnurlError('bad-file', 'Its "times" are missing, or do not rise.');
  const whole = <T>(entries: readonly T[], path: string) => {
    if (entries.length === times.length) return entries;
    throw new KnurlError('bad-file', `It has ${times.length} times, but ${entries.length} samples of ${path}.`);
  };
  // A merge, or a part that has changed, may have taken away what a track names.
  const found = tracks.filter((track) =>
    document.find(Object.values(track).find((own) => typeof own === 'string') ?? ''),
  );
  return {
    times,
    motions: found
      .filter((track) => 'poses' in track)
      .map(({ component: path, poses }) => ({
        node: referenceAt(document, path, Component, 'a component'),
        poses: whole(poses, path),
      })),
    traces: found
      .filter((track) => 'values' in track)
      .map(({ parameter: path, values }) => ({
        node: trackedAs(numberAt(document, path)),
        values: whole(values, path),
      })),
    verdicts: found
      .filter((track) => 'spells' in track)
      .flatMap(({ relation: path, spells }) => {
        if (spells.some(({ first, last }) => first > last || last >= times.length))
          throw new KnurlError('bad-file', `The spells of ${path} do not lie within its samples.`);
        const node = document.find(path)!;
        if (node.original instanceof Computation) return { node: node.original, spells };
        return isLost(node) ? [] : { node: referenceAt(document, path, Computation, 'a relation'), spells };
      }),
  };
}

export function numberAt(document: Document, path: string): Parameter {
  const parameter = referenceAt(document, path, Parameter, 'a parameter');
  if (parameter.valueType.kind === 'number') return parameter;
  throw new KnurlError('type', `${parameter.path} is no number.`);
}

const isSaved = ({ attached, settings }: Node) => attached && !settings.volatile;

export const replayKind = defineKind(
  'replay',
  {
    source: z.strictObject({ parameter: z.string(), from: number, to: number, digest: z.string() }).optional(),
    tracks: z.array(trackField),
  },
  {
    create: (document, name) => new Replay(document, name),
    resolve(replay, { source, tracks }) {
      const { document } = replay;
      const parameter = source && document.find(source.parameter) && numberAt(document, source.parameter);
      replay.recording = { ...readTracks(document, tracks), source: parameter && { ...source, parameter } };
    },
    save(replay) {
      const { times, motions, traces, verdicts, source } = replay.recording;
      const kept = <T extends { node: Node }>(tracks: readonly T[]) =>
        replay.present(tracks).filter(({ node }) => isSaved(node));
      return {
        source: source && isSaved(source.parameter) ? { ...source, parameter: source.parameter.path } : undefined,
        tracks: [
          { times: [...times] },
          ...kept(motions).map(({ node, poses }) => ({
            component: node.path,
            poses: poses.map((own): [...Coordinates] => [...own]),
          })),
          ...kept(traces).map(({ path, values }) => ({ parameter: path, values: [...values] })),
          ...kept(verdicts).map(({ path, spells }) => ({ relation: path, spells: [...spells] })),
        ],
      };
    },
  },
);
