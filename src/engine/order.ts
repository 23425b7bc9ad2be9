import { KnurlError } from '../errors/knurl-error.ts';
import type { Node } from '../model/node.ts';
import { asComputations, driverOf } from './computation.ts';
import type { Computation } from './computation.ts';
import { RankQueue } from './rank-queue.ts';

/**
 * Every computation ranks above those that feed it, so running by rank runs each once. Ranks are mended locally
 * when edges appear, and never need mending when edges go. All traversal is iterative.
 */

function forEachFollower(computation: Computation, visit: (follower: Computation, via: Node) => void): void {
  if (!computation.driving) return;
  const { outputs, found } = computation;
  for (const output of found ? [...outputs, ...found.writes] : outputs) {
    for (const reader of asComputations(output.readers)) if (reader !== computation) visit(reader, output);
  }
}

function cycleError(steps: readonly Node[]): KnurlError {
  const paths = steps.map((step) => step.path).filter((path, i, all) => path !== all[i - 1]);
  const shown = paths.length > 24 ? [...paths.slice(0, 12), '…', ...paths.slice(-11)] : paths;
  if (shown.length === 1) return new KnurlError('cycle', `${shown[0]} cannot depend on itself.`);
  return new KnurlError('cycle', `This would make a cycle, where each feeds the next: ${shown.join(' → ')}.`);
}

/** Only what ranks at most `highest` can lead back to an input. */
function requireNoCycle(start: Computation, highest: number): void {
  const cameFrom = new Map<Computation, { from: Computation; via: Node }>();
  const waiting = [start];
  for (const from of waiting) {
    forEachFollower(from, (follower, via) => {
      if (follower === start) {
        const steps: Node[] = [start, via];
        for (let at = from; at !== start; at = cameFrom.get(at)!.from) steps.push(at, cameFrom.get(at)!.via);
        throw cycleError([start, ...steps.reverse()]);
      }
      if (follower.rank > highest || cameFrom.has(follower)) return;
      cameFrom.set(follower, { from, via });
      waiting.push(follower);
    });
  }
}

/** Going by the old ranks, each computation is raised before any that it feeds is looked at. */
function raiseFollowers(start: Computation): void {
  const queue = new RankQueue();
  const met = [start];
  const seen = new Set<Computation>();
  queue.add(0, start.rank, start.serial);
  while (queue.size > 0) {
    const from = met[queue.take()]!;
    const { rank } = from;
    forEachFollower(from, (follower) => {
      if (follower.rank > rank) return;
      if (!seen.has(follower)) queue.add(met.push(follower) - 1, follower.rank, follower.serial);
      seen.add(follower);
      follower.rank = rank + 1;
    });
  }
}

function highestDriver(computation: Computation, inputs: readonly Node[]): number {
  let highest = -Infinity;
  for (const input of inputs) {
    const driver = driverOf(input);
    if (driver !== computation) highest = Math.max(highest, driver?.rank ?? -Infinity);
    else if (!computation.mayReadOutputs || input === computation.activityInput) throw cycleError([input]);
  }
  return highest;
}

/** Restores the order after `computation` gained edges. Throws `cycle`, with all ranks as they were, if there is none. */
export function placeInOrder(computation: Computation): void {
  const { inputs, found, activityInput } = computation;
  const all = found || activityInput ? inputs.concat(found?.reads ?? [], activityInput ?? []) : inputs;
  const above = highestDriver(computation, all);
  let below = Infinity;
  forEachFollower(computation, (follower) => (below = Math.min(below, follower.rank)));
  if (computation.rank > above && computation.rank < below) return;
  if (above === -Infinity) {
    // Room is made downward, so that a chain built from its end moves nothing.
    computation.rank = below - 1;
    return;
  }
  if (below <= above) requireNoCycle(computation, above);
  computation.rank = above + 1;
  if (below <= computation.rank) raiseFollowers(computation);
}
