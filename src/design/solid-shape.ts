import type { Condition } from '../engine/computation.ts';
import type { Host } from '../engine/host.ts';
import { UPSTREAM } from '../engine/scheduler.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import type { Build, Solid } from '../geometry/kernel.ts';
import type { Step } from '../geometry/recipe.ts';
import { Shape } from './shape.ts';

/** A body, or a feature, which stands for its body as it is after that feature. */
export abstract class SolidShape extends Shape {
  abstract recipe(): Step[];

  /** The last good solid, and the feature that could not be built. May throw `Pending`. */
  build(host: Host): Build {
    const steps = this.recipe();
    return steps.length === 0 ? {} : host.kernel().build(steps);
  }

  /** Nothing for an empty body. A feature that cannot be built leaves whoever asks stale. */
  solid(host: Host): Solid | undefined {
    const { solid, failure } = this.build(host);
    if (!failure) return solid;
    throw new KnurlError('geometry', this.blame(failure), { reason: UPSTREAM });
  }

  override condition(host: Host): Condition {
    if (this.troubled) return super.condition(host);
    const { failure } = this.build(host);
    if (!failure) return { status: 'ok', problems: [] };
    if (failure.step === this.id)
      return { status: 'error', problems: [{ severity: 'error', message: failure.message }] };
    return { status: 'stale', problems: [{ severity: 'warning', message: this.blame(failure) }] };
  }

  private blame({ step, message }: NonNullable<Build['failure']>): string {
    return `${this.document.byId(step)?.path ?? step} cannot be built. ${message}`;
  }
}
