import { MM_PER_METRE } from '../inputs.ts';
import { withinTurn } from '../profile/curve.ts';
import { gaugeOf } from './dimension-rules.ts';
import { FRAME, Layout, type Segment, type Values } from './layout.ts';
import { offsetOf } from './rule.ts';
import type { Dimension, Sketch } from './sketch.ts';

/** Whether a line points away from where it meets another. An axis always does. */
function leaves(values: Values, [from, to]: Segment, other: Segment): boolean {
  return to < FRAME.length || Math.abs(offsetOf(values, to, other)) >= Math.abs(offsetOf(values, from, other));
}

/**
 * A new dimension with the value that the drawing has, so adding it moves nothing. An angle becomes that of the corner
 * between its lines, at most 180 degrees.
 */
export function measuredDimension(sketch: Sketch, draft: Omit<Dimension, 'value' | 'reversed'>): Dimension {
  const layout = new Layout(sketch);
  const items = draft.of.map((id) => layout.item(id, draft.id));
  const { drawn } = gaugeOf(layout.drawn, draft, items);
  const [a, b] = items;
  if (draft.kind !== 'angle' || a?.kind !== 'line' || b?.kind !== 'line')
    return { ...draft, value: drawn / MM_PER_METRE };
  const reversed = leaves(layout.drawn, a.ends, b.ends) !== leaves(layout.drawn, b.ends, a.ends);
  const angle = withinTurn(reversed ? drawn + Math.PI : drawn);
  const corner = angle > Math.PI ? { of: draft.of.toReversed(), value: withinTurn(-angle) } : { value: angle };
  return { ...draft, ...corner, ...(reversed && { reversed }) };
}
