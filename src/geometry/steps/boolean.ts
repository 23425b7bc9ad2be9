import type { Body } from '../occt/body.ts';
import { combine } from '../occt/boolean.ts';
import type { BooleanStep } from '../recipe.ts';
import { bodyOf, type StepContext } from './step-context.ts';

export function withOtherBody(context: StepContext, { id, kind, other }: BooleanStep): Body {
  const operand = context.buildOther(other);
  return kind === 'union' && !context.body ? operand : combine(context.scope, id, kind, bodyOf(context), [operand]);
}
