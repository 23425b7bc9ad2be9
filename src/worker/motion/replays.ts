import { Motion } from '../../analysis/motion/motion.ts';
import { Replay, replaysOf } from '../../analysis/motion/replay.ts';
import { Mechanism } from '../../design/mechanism/mechanism.ts';
import { Component } from '../../design/product/component.ts';
import { occurrencesOf } from '../../design/product/placed.ts';
import type { Computation } from '../../engine/computation.ts';
import { matrixOf, poseFrom } from '../../geometry/pose.ts';
import type { Document } from '../../model/document.ts';
import { idFrom, pathFrom } from '../../model/linked-documents.ts';
import type { NumberType } from '../../units/number-type.ts';
import { displayUnit, followingLengths } from '../../units/show.ts';
import { inUnit } from '../../units/unit.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';

export const replays = ({ activeDocument }: Session) =>
  activeDocument ? replaysOf(activeDocument).map((own) => ({ ...referenceTo(own), outdated: own.outdated })) : [];

/** The user's own parameters come first, and what was varied last. */
function tracesOf(replay: Replay) {
  const { traces, motions, source } = replay.recording;
  const positions = replay.present(motions).flatMap(({ node, poses }) =>
    node.position.flatMap((own, i) => {
      const values = poses.map((pose) => pose[i]!);
      return own !== source?.parameter && values.some((value) => value !== values[0]) ? { node: own, values } : [];
    }),
  );
  const rankOf = ({ node }: (typeof traces)[number]) =>
    node === source?.parameter.original ? 2 : node.builtIn ? 1 : 0;
  return [...replay.present(traces), ...positions].sort((a, b) => rankOf(a) - rankOf(b));
}

/** What is drawn red while a check fails: the components that it names, or else the part that it lies in. */
function blamedFor(product: Document, { document, inputs, mentions }: Computation): string[] {
  const named = [...inputs, ...mentions].filter(({ original }) => original instanceof Component);
  if (named.length > 0 || document === product) return named.map((own) => pathFrom(product, own));
  return occurrencesOf(product).flatMap(({ part, path }) => (part === document ? path : []));
}

/** For queries: it is large. */
export function playback(session: Session, { id }: { id: string }) {
  const replay = nodeOf(session, id);
  if (!(replay instanceof Replay)) return undefined;
  const { times, motions, verdicts, source } = replay.recording;
  const display = followingLengths(session.options);
  return {
    id,
    times,
    /** Then `reshaped` gives the picture of a sample. An outdated replay would get shapes that it never had. */
    reshapes: source !== undefined && !replay.outdated && new Motion(source).reshapes(replay.document),
    motions: replay.present(motions).map(({ node, poses }) => ({
      id: node.id,
      poses: poses.map((own) => matrixOf(poseFrom(own))),
    })),
    traces: tracesOf(replay).map(({ node, values }) => {
      const unit = displayUnit(node.valueType as NumberType, display);
      return {
        id: idFrom(replay.document, node),
        path: pathFrom(replay.document, node),
        unit: unit.symbol,
        values: values.map((value) => (value === null ? null : inUnit(value, unit))),
      };
    }),
    verdicts: replay
      .present(verdicts)
      .filter(({ node, spells }) => spells.length > 0 || !(node instanceof Mechanism))
      .map(({ node, spells }) => ({
        id: idFrom(replay.document, node),
        kind: node.kind,
        name: node.document === replay.document ? node.name : `${node.name} of ${node.document.name}`,
        spells,
        named: blamedFor(replay.document, node),
      })),
  };
}

export type Playback = NonNullable<ReturnType<typeof playback>>;
