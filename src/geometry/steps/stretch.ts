/**
 * A stretch is steps that are built in one operation. Each cut costs as much as the body has faces, so many holes on one
 * face make a stretch. Any other step is a stretch by itself.
 */
import { refuse } from '../inputs.ts';
import { Topology } from '../naming/topology.ts';
import type { Body } from '../occt/body.ts';
import type { HoleStep, Step } from '../recipe.ts';
import { minus, norm } from '../vector.ts';
import { buildStep } from './build-step.ts';
import { centreOn, faceOfHole, holeTool, widestRadiusOf } from './hole.ts';
import { applyTool, type StepContext, type Tool, type ToolsByStep } from './step-context.ts';

const FEWEST_HOLES = 8;
const GAP = 1e-3;

interface StretchResult {
  readonly body: Body;
  readonly tools: ToolsByStep;
}

/** The longest one from `start` that ends by `end`. */
export function stretchAt(steps: readonly Step[], start: number, end: number): readonly Step[] {
  const holes: HoleStep[] = [];
  for (
    let step;
    start + holes.length < end && (step = steps[start + holes.length])?.kind === 'hole';
    holes.push(step)
  ) {
    if (step.face !== (holes[0] ?? step).face || step.form?.kind === 'tapered') break;
  }
  return holes.length >= FEWEST_HOLES ? holes : steps.slice(start, start + 1);
}

/** Several steps are refused unless that comes to the same as building them one by one. */
export function buildStretch(context: StepContext, stretch: readonly Step[]): StretchResult {
  if (stretch.length > 1)
    return cutTogether(
      context,
      stretch.filter((step) => step.kind === 'hole'),
    );
  const { body, tools } = buildStep(context, stretch[0]!);
  return { body, tools: new Map([[stretch[0]!.id, tools]]) };
}

/** Each hole must stand apart, and have a wall of its own. */
function cutTogether(context: StepContext, holes: readonly HoleStep[]): StretchResult {
  const last = holes.at(-1)!;
  const face = faceOfHole(context, last);
  const circles = holes.map((step) => ({ centre: centreOn(face, step), radius: widestRadiusOf(step) }));
  const meets = ({ centre, radius }: (typeof circles)[number], index: number) =>
    circles.some((other, i) => i < index && norm(minus(centre, other.centre)) < radius + other.radius + GAP);
  if (circles.some(meets)) refuse('The holes meet.');
  const tools = new Map(holes.map((step) => [step.id, [holeTool(context, step, face)]]));
  const make: Tool['make'] = (scope, reach) => [...tools.values()].flat().flatMap((tool) => tool.make(scope, reach));
  const { body } = applyTool(context, last.id, { operation: 'cut', make });
  const faces = new Topology(context.scope, body).faces();
  if (!holes.every(({ id }) => faces.find(`${id}:wall`).some(({ stems }) => stems.length === 1)))
    refuse('A hole may remove nothing.');
  return { body, tools };
}
