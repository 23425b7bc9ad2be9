import { MM_PER_METRE, placedPlane } from '../inputs.ts';
import type { PocketStep } from '../recipe.ts';
import { padTool } from './pad.ts';
import type { Tool } from './step-context.ts';

export function pocketTool(step: PocketStep): Tool {
  return {
    operation: 'cut',
    make(scope, reach) {
      const flipped = (limit: number | 'through') =>
        limit === 'through' ? -reach(placedPlane(step.profile.plane).origin) / MM_PER_METRE : -limit;
      const limits = { firstLimit: flipped(step.firstLimit), secondLimit: flipped(step.secondLimit) };
      return padTool({ ...step, kind: 'pad', ...limits }).make(scope, reach);
    },
  };
}
