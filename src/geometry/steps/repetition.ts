/** What patterns and mirrors share. */
import { enforceLimit } from '../../errors/limits.ts';
import { refuse } from '../inputs.ts';
import { derived, type NamedShape } from '../naming/history.ts';
import { combine } from '../occt/boolean.ts';
import type { Scope } from '../occt/scope.ts';
import { copiedShape } from '../occt/transform.ts';
import type { Operand } from '../occt/twins.ts';
import type { Point3 } from '../recipe.ts';
import { cross, dot, minus, ORIGIN, X, Y, Z } from '../vector.ts';
import { applyTool, bodyOf, type StepContext, type StepResult, type Tool } from './step-context.ts';

export interface Placement {
  /** Tells the faces of this instance from those of the others. */
  readonly role: string;
  /** A rigid motion or a reflection. */
  readonly move: (point: Point3) => Point3;
}

export function instanceCount(count: number): number {
  if (!Number.isInteger(count) || count < 1)
    refuse(`The number of instances must be a whole number from 1, but is ${count}.`);
  enforceLimit('instances', count);
  return count;
}

function copies(scope: Scope, feature: string, originals: readonly NamedShape[], placements: readonly Placement[]) {
  enforceLimit('instances', originals.length * placements.length);
  return placements.flatMap(({ role, move }) => {
    const origin = move(ORIGIN);
    const pose = { x: minus(move(X), origin), y: minus(move(Y), origin), z: minus(move(Z), origin), origin };
    const isRigid = dot(cross(pose.x, pose.y), pose.z) > 0;
    return originals.map(({ shape, origins }): Operand => ({
      ...derived({ shape: copiedShape(scope, shape, pose), origins }, feature, role),
      copyOf: isRigid ? { original: shape, pose } : undefined,
    }));
  });
}

function repeated(tool: Tool, feature: string, placements: readonly Placement[], withOriginal: boolean): Tool {
  return {
    operation: tool.operation,
    make(scope, reach) {
      const farthest = (from: Point3) =>
        placements.reduce((most, { move }) => Math.max(most, reach(move(from))), reach(from));
      const originals = tool.make(scope, farthest);
      return [...(withOriginal ? originals : []), ...copies(scope, feature, originals, placements)];
    },
  };
}

function toolsOf({ earlierTools }: StepContext, ids: readonly string[]): Tool[] {
  const earlier = earlierTools();
  const missing = ids.find((id) => !earlier.has(id));
  if (missing !== undefined)
    refuse(`${missing} cannot be repeated, because it is inactive or comes later in the body.`);
  return [...earlier]
    .filter(([id]) => ids.includes(id))
    .flatMap(([id, tools]) => tools ?? refuse(`${id} cannot be repeated by itself; repeat the whole body instead.`));
}

/** `placements` leaves out the original. Instances that do not overlap stay separate solids of the body. */
export function repeat(
  context: StepContext,
  { id, of }: { id: string; of?: readonly string[] },
  placements: readonly Placement[],
): StepResult {
  const { scope } = context;
  let body = bodyOf(context);
  const withOwnCopies = () =>
    placements.length === 0 ? body : combine(scope, id, 'union', body, copies(scope, id, [body], placements));
  if (!of) return { body: withOwnCopies() };
  if (of.length === 0) refuse('There is no feature to repeat; pick one.');
  const tools = toolsOf(context, of);
  // A body's only feature is the body. Copies of that are its twins, where copies of a new tool would only be each other's.
  if (context.earlierTools().size === 1) body = withOwnCopies();
  else for (const tool of tools) body = applyTool({ ...context, body }, id, repeated(tool, id, placements, false)).body;
  return { body, tools: tools.map((tool) => repeated(tool, id, placements, true)) };
}
