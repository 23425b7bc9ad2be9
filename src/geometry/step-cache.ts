import { KnurlError } from '../errors/knurl-error.ts';
import { refuse } from './inputs.ts';
import type { Build } from './kernel.ts';
import type { Body } from './occt/body.ts';
import type { Instance } from './occt/instance.ts';
import type { Scope } from './occt/scope.ts';
import { RecipeKeys } from './recipe-key.ts';
import type { Step } from './recipe.ts';
import { buildStretch, stretchAt } from './steps/stretch.ts';
import type { StepContext, ToolsByStep } from './steps/step-context.ts';
import type { SurfaceContext } from './wireframe/surfaces/surface-context.ts';

const CAPACITY = 2000;

/** The tools of the steps so far, the latest first. It holds no shape, so it outlasts the earlier stages. */
interface Lineage {
  readonly tools: ToolsByStep;
  readonly before?: Lineage;
}

/** A body after the first `count` steps of a recipe. */
interface Stage {
  readonly key: string;
  readonly count: number;
  readonly body: Body;
  readonly lineage: Lineage;
}

export interface Progress {
  /** As far as the recipe could be built. */
  readonly last?: Stage;
  readonly failure?: Build['failure'];
}

function toolsIn(lineage: Lineage | undefined): ToolsByStep {
  const latestFirst: ToolsByStep[] = [];
  for (let link = lineage; link; link = link.before) latestFirst.push(link.tools);
  return new Map(latestFirst.reverse().flatMap((tools) => [...tools]));
}

/** Builds recipes, and keeps the stages and refusals used most recently, so that going back costs nothing. */
export class StepCache {
  private readonly outcomes = new Map<string, Stage | string>();
  private readonly keys = new RecipeKeys();
  /** The keys within the latest stretch of several steps, which have no stage. */
  private skipped = new Set<string>();

  constructor(
    private readonly instance: Instance,
    private readonly surfacesIn: (scope: Scope) => SurfaceContext,
  ) {}

  /** The body may be freed by a later call. */
  build(steps: readonly Step[]): Progress {
    this.evict();
    return this.follow(steps);
  }

  /** Frees nothing, so that several bodies can be held at once. */
  bodyOf(steps: readonly Step[]): Body {
    return this.follow(steps).last?.body ?? refuse('The body has no material.');
  }

  /** Refuses unless every step can be built. */
  readonly wholeBodyOf = (steps: readonly Step[]): Body => {
    const { last, failure } = this.follow(steps);
    if (failure) refuse(`The other body cannot be built, because ${failure.step} fails: ${failure.message}`);
    return last?.body ?? refuse('The other body has no material.');
  };

  /** Goes on from the latest stage that is known. */
  private follow(steps: readonly Step[]): Progress {
    const keys = this.keys.along(steps);
    let last = keys.map((key) => this.recall(key)).findLast((outcome) => typeof outcome === 'object');
    // A step that has been edited will be edited again, so a stretch ends before it.
    const edited = keys.findLastIndex((key) => this.skipped.has(key)) + 1;
    /** The end of a stretch that could not be built as one. */
    let singlyUntil = 0;
    for (let start; (start = last?.count ?? 0) < steps.length;) {
      const known = this.outcomes.get(keys[start]!);
      const most = known !== undefined || start < singlyUntil ? start + 1 : start < edited ? edited : steps.length;
      const stretch = stretchAt(steps, start, most);
      const end = start + stretch.length;
      const outcome = known ?? this.attempt(stretch, keys[end - 1]!, last);
      if (typeof outcome === 'string' && stretch.length > 1) {
        singlyUntil = end;
        continue;
      }
      this.outcomes.set(keys[end - 1]!, outcome);
      if (typeof outcome === 'string') return { last, failure: { step: stretch[0]!.id, message: outcome } };
      if (stretch.length > 1) this.skipped = new Set(keys.slice(start, end - 1));
      last = outcome;
    }
    return { last };
  }

  /** Looks a key up, and makes it the most recent. */
  private recall(key: string): Stage | string | undefined {
    const outcome = this.outcomes.get(key);
    if (outcome !== undefined && this.outcomes.delete(key)) this.outcomes.set(key, outcome);
    return outcome;
  }

  private attempt(stretch: readonly Step[], key: string, before: Stage | undefined): Stage | string {
    try {
      return this.instance.run('It cannot be built with these values; try other sizes.', (scope) => {
        const context: StepContext = {
          scope,
          body: before?.body,
          earlierTools: () => toolsIn(before?.lineage),
          buildOther: this.wholeBodyOf,
          surfaces: this.surfacesIn(scope),
        };
        const { body, tools } = buildStretch(context, stretch);
        return {
          key,
          count: (before?.count ?? 0) + stretch.length,
          // A handle of its own keeps the shape when the scope ends.
          body: { ...body, shape: body.shape.Oriented(body.shape.Orientation()) },
          lineage: { tools, before: before?.lineage },
        };
      });
    } catch (error) {
      if (error instanceof KnurlError) return error.message;
      throw error;
    }
  }

  private evict(): void {
    for (const [key, outcome] of this.outcomes) {
      if (this.outcomes.size <= CAPACITY) return;
      this.outcomes.delete(key);
      if (typeof outcome === 'string') continue;
      outcome.body.shape.Nullify();
      outcome.body.shape.delete();
    }
  }
}
