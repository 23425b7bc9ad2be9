import { SolidShape } from '../design/solid-shape.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import type { Solid } from '../geometry/kernel.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import type { Node } from '../model/node.ts';
import { PAD, showing } from './family.ts';
import type { KnurlFamily } from './family.ts';

/** Nothing for an empty body. */
export function solidOf(run: ScriptRun, node: Node | null): Solid | undefined {
  if (!(node instanceof SolidShape))
    throw new KnurlError('runtime', `${node?.path ?? 'NULL'} has no solid to measure.`);
  run.depend(node);
  return node.solid(run.host);
}

const totalOf =
  (measure: (solid: Solid) => number) =>
  (run: ScriptRun, ...nodes: (Node | null)[]) =>
    nodes.flatMap((node) => solidOf(run, node) ?? []).reduce((total, solid) => total + measure(solid), 0);

export const partMeasures: KnurlFamily = {
  name: 'Part measures',
  functions: [
    {
      signature: 'smartVolume(solid: Solid, ...): Volume',
      help: 'The volume of a body, or of its state after a feature. Several are added up.',
      example: showing(`smartVolume(${PAD}) / (PI * 50mm ** 2)`, '40mm'),
      readsResults: true,
      run: totalOf((solid) => solid.volume()),
    },
    {
      signature: 'smartWetarea(solid: Solid, ...): Area',
      help: 'The area of all the faces of a body, or of its state after a feature. Several are added up.',
      example: showing(`smartWetarea(${PAD}) / (2 * PI * 50mm)`, '90mm'),
      readsResults: true,
      run: totalOf((solid) => solid.area()),
    },
  ],
};
