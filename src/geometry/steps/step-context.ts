import { refuse } from '../inputs.ts';
import { type Body, soundBody } from '../occt/body.ts';
import { combine } from '../occt/boolean.ts';
import { boundsOf } from '../occt/properties.ts';
import type { Scope } from '../occt/scope.ts';
import type { Operand } from '../occt/twins.ts';
import type { Point3, Step } from '../recipe.ts';
import { minus, norm } from '../vector.ts';
import type { SurfaceContext } from '../wireframe/surfaces/surface-context.ts';

/** A length that is sure to go right through the body from a point. */
export type Reach = (from: Point3) => number;

/** The material that a step adds or removes. It holds plain data only, so a pattern can make it again later. */
export interface Tool {
  readonly operation: 'union' | 'cut';
  make(scope: Scope, reach: Reach): Operand[];
}

/** In the order of the steps, by their ids. A step that cannot be repeated has none. */
export type ToolsByStep = ReadonlyMap<string, readonly Tool[] | undefined>;

export interface StepContext {
  readonly scope: Scope;
  /** The body before this step. */
  readonly body?: Body;
  /** Of the steps before this one. */
  readonly earlierTools: () => ToolsByStep;
  /** Builds another body, or refuses. */
  readonly buildOther: (steps: readonly Step[]) => Body;
  readonly surfaces: SurfaceContext;
}

export interface StepResult {
  readonly body: Body;
  /** In the order in which they were applied. */
  readonly tools?: readonly Tool[];
}

export function bodyOf({ body }: StepContext): Body {
  return body ?? refuse('The body has no material yet; add a pad or another solid before this feature.');
}

function reachThrough(scope: Scope, body: Body | undefined): Reach {
  let bounds: ReturnType<typeof boundsOf> | undefined;
  return (from) => {
    if (!body) return 0;
    const { min, max } = (bounds ??= boundsOf(scope, body.shape, 'loose'));
    return norm(minus(from, min)) + norm(minus(max, min));
  };
}

export function applyTool(context: StepContext, feature: string, tool: Tool): StepResult {
  const { scope } = context;
  const before = tool.operation === 'cut' ? bodyOf(context) : context.body;
  const shapes = tool.make(scope, reachThrough(scope, before));
  const first = before ? undefined : shapes.shift();
  const base = first ? soundBody(scope, first, 'These sizes do not give a sound solid.') : bodyOf(context);
  return { body: shapes.length === 0 ? base : combine(scope, feature, tool.operation, base, shapes), tools: [tool] };
}
