import type { Step } from '../recipe.ts';
import { holeTool } from './hole.ts';
import { padTool } from './pad.ts';
import { applyTool, type StepContext, type StepResult } from './step-context.ts';

export function buildStep(context: StepContext, step: Step): StepResult {
  switch (step.kind) {
    case 'pad':
      return applyTool(context, step.id, padTool(step));
    case 'hole':
      return applyTool(context, step.id, holeTool(context, step));
  }
}
