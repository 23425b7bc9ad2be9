import type { Transaction } from '../../engine/transaction.ts';
import type { Move } from '../../geometry/sketch/sketch.ts';
import { deleteNodes } from '../../knowledge/node/delete.ts';
import { enterValue, startWith } from '../../knowledge/parameter/values.ts';
import { SketchDimension } from './dimension.ts';
import type { Draft } from './draft.ts';
import { keepingText, movedTo } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import type { Sketch } from './sketch.ts';
import { solve } from './solve.ts';

function setDrawing(transaction: Transaction, sketch: Sketch, drawing: Drawing): void {
  if (JSON.stringify(drawing) === JSON.stringify(sketch.drawing)) return;
  transaction.journal.set(sketch, 'drawing', drawing);
  transaction.rewire(sketch);
}

/** Makes the solution the drawing, from which later changes of a dimension start. A conflict leaves it as drawn. */
export function storeSolution(transaction: Transaction, sketch: Sketch, moves: readonly Move[] = []): void {
  const { host } = transaction;
  const still = sketch.solved(host);
  const { sketch: solved, failure } = moves.length > 0 && !still.failure ? solve(host, still.sketch, moves) : still;
  const { elements, constraints } = sketch.drawing;
  if (!failure) setDrawing(transaction, sketch, { elements: movedTo(elements, solved.elements), constraints });
}

/** A dimension that keeps its id and kind keeps its parameter, and so the relations on that. */
export function redraw(transaction: Transaction, sketch: Sketch, { drawing, dimensions }: Draft, force = false): void {
  const { journal, tree, host } = transaction;
  const kinds = new Map(dimensions.map(({ constraint }) => [constraint.id, constraint.kind]));
  const dropped = sketch.dimensions.filter(({ name, type }) => kinds.get(name) !== type);
  if (dropped.length > 0) deleteNodes(transaction, dropped, force);
  for (const { constraint, typed, labelOffset } of dimensions) {
    const { kind, id, value, ...gauge } = constraint;
    const existing = sketch.child(id);
    if (existing instanceof SketchDimension) {
      const { of, along, reversed } = existing.gauge;
      if (JSON.stringify([of, along, reversed]) !== JSON.stringify([gauge.of, gauge.along, gauge.reversed])) {
        journal.set(existing, 'gauge', gauge);
        transaction.rewire(sketch);
      }
      if (labelOffset && String(labelOffset) !== String(existing.labelOffset))
        journal.set(existing, 'labelOffset', labelOffset);
      if (value !== existing.parameter.value) enterValue(transaction, existing.parameter, typed ?? value);
    } else {
      const dimension = new SketchDimension(sketch.document, id, kind, gauge, labelOffset);
      startWith(dimension.parameter, typed ?? value, host.options);
      tree.insert(dimension, sketch);
    }
  }
  setDrawing(transaction, sketch, { ...drawing, elements: keepingText(drawing.elements, sketch.drawing.elements) });
  transaction.scheduler.settle();
  storeSolution(transaction, sketch);
}
