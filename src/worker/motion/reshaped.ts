import { Motion } from '../../analysis/motion/motion.ts';
import { Replay } from '../../analysis/motion/replay.ts';
import { bodiesOf } from '../../design/body/body.ts';
import { inTrial } from '../../engine/trial.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { assembly, drawnParts } from '../products/assembly.ts';

/** For queries: the product as it is at a sample of a replay. Meshes whose keys are `known` are left out. */
export function reshaped(session: Session, { id, sample, known }: { id: string; sample: number; known: string[] }) {
  const replay = nodeOf(session, id);
  const { source, times = [] } = replay instanceof Replay ? replay.recording : {};
  if (!replay || !source?.parameter.attached || sample >= times.length) return undefined;
  return inTrial(session, (trial) => {
    new Motion(source).goTo(trial, sample / (times.length - 1));
    const shown = drawnParts(replay.document)
      .flatMap(bodiesOf)
      .filter((body) => body.shown);
    const bodies = shown.flatMap((body) => {
      const [{ solid }, part] = [body.build(session), body.document.serial];
      if (!solid) return [];
      const mesh = known.includes(solid.key) ? undefined : solid.mesh();
      return { id: `${part} ${body.id}`, path: body.path, part, key: solid.key, mesh };
    });
    return { bodies, instances: assembly(session, {})!.instances };
  });
}
