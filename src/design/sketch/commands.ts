import { z } from 'zod';
import { defineCommand, lastName, pathField } from '../../engine/command.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { SKETCH_ORIGIN } from '../../geometry/sketch/sketch.ts';
import type { Move } from '../../geometry/sketch/sketch.ts';
import { numberedName } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { numberInput } from '../../model/typed-value.ts';
import { Body } from '../body/body.ts';
import { placeFields, placeInBody } from '../body/commands.ts';
import { point2Input, readLength, readPoint } from '../coordinates.ts';
import { Modeller } from '../modeller.ts';
import { faceIn, pickerOn, planeInput } from '../picks.ts';
import { featureAbove, solidToStandOn } from '../solid-shape.ts';
import { requireRole } from '../wireframe/geometry-at.ts';
import { constraintsField, elementsField, readDraft } from './draft.ts';
import { inMetres } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import { redraw, storeSolution } from './redraw.ts';
import { Sketch, supportOnFace } from './sketch.ts';
import type { Support } from './sketch.ts';
import { solve } from './solve.ts';
import { solutionOf, stateOf } from './state.ts';

const movesField = z
  .array(
    z.union(
      [
        z.strictObject({ point: z.string(), to: point2Input.readonly() }),
        z.strictObject({ circle: z.string(), radius: numberInput }),
      ],
      'must be { point, to } or { circle, radius }',
    ),
  )
  .readonly();

/** `supportBody` is the body whose face is meant, if that is not the sketch's own. */
function readSupport(
  transaction: Transaction,
  { support, supportBody }: { support: z.infer<typeof planeInput>; supportBody?: string },
  { body, position }: { body: Node; position: number },
): Support {
  if (typeof support === 'string') return { plane: requireRole(transaction.node(support), 'plane') };
  const { host } = transaction;
  const named = supportBody === undefined ? body : transaction.nodeOf(supportBody, Body, 'a body');
  const other = named !== body && named instanceof Body ? named : undefined;
  const solid = solidToStandOn(other ?? featureAbove(body, position), new Modeller(host));
  const face = pickerOn(() => solid, host.options)('face', faceIn(support));
  return { ...supportOnFace(solid, face), body: other };
}

function readMoves({ host }: Transaction, { elements }: Drawing, moves: z.infer<typeof movesField>) {
  return moves.map((move): Move => {
    if ('circle' in move) {
      if (!elements.some(({ kind, id }) => kind === 'circle' && id === move.circle))
        throw new KnurlError('unknown-name', `The sketch has no circle ${quoted(move.circle)} to drag.`);
      return { circle: move.circle, radius: readLength(move.radius, host.options) };
    }
    const { point, to } = move;
    if (point !== SKETCH_ORIGIN && !elements.some(({ kind, id }) => kind === 'point' && id === point))
      throw new KnurlError('unknown-name', `The sketch has no point ${quoted(point)} to drag.`);
    return { point, to: readPoint(to, host.options) };
  });
}

function editableSketch(transaction: Transaction, path: string): Sketch {
  const sketch = transaction.nodeOf(path, Sketch, 'a sketch');
  transaction.requireUnlocked(sketch);
  return sketch;
}

export const sketchCommands = [
  defineCommand(
    'sketch.create',
    {
      name: z.string().optional(),
      support: planeInput,
      supportBody: pathField.optional(),
      elements: elementsField.default([]),
      constraints: constraintsField.default([]),
      ...placeFields,
    },
    (fields, transaction) => {
      const place = placeInBody(transaction, fields);
      const sketch = new Sketch(transaction.document, fields.name ?? numberedName(place.body, 'Sketch'));
      sketch.support = readSupport(transaction, fields, place);
      transaction.tree.insert(sketch, place.body, place.position);
      redraw(transaction, sketch, readDraft(fields, transaction.host.options));
      return { path: sketch.path };
    },
    { label: ({ name }) => `Add sketch ${name ?? ''}`.trim() },
  ),

  defineCommand('sketch.read', { target: pathField }, ({ target }, transaction) =>
    stateOf(transaction.host, transaction.nodeOf(target, Sketch, 'a sketch')),
  ),

  defineCommand(
    'sketch.edit',
    {
      target: pathField,
      support: planeInput.optional(),
      supportBody: pathField.optional(),
      elements: elementsField.optional(),
      constraints: constraintsField.optional(),
      force: z.boolean().default(false),
    },
    ({ target, support, supportBody, elements, constraints, force }, transaction) => {
      const { host, journal } = transaction;
      const sketch = editableSketch(transaction, target);
      if (support !== undefined) {
        const place = { body: sketch.parent!, position: sketch.parent!.children.indexOf(sketch) };
        journal.set(sketch, 'support', readSupport(transaction, { support, supportBody }, place));
        transaction.rewire(sketch);
      }
      if (elements ?? constraints) {
        if (!elements) storeSolution(transaction, sketch);
        const { drawing, dimensions } = sketch;
        const given = {
          elements: elements ?? drawing.elements,
          constraints: constraints ?? [...drawing.constraints, ...dimensions.map(({ constraint }) => constraint)],
        };
        redraw(transaction, sketch, readDraft(given, host.options, dimensions), force);
      }
      return stateOf(host, sketch);
    },
    { label: ({ target }) => `Edit ${lastName(target)}` },
  ),

  defineCommand(
    'sketch.drag',
    { target: pathField, moves: movesField },
    ({ target, moves }, transaction) => {
      const sketch = editableSketch(transaction, target);
      storeSolution(transaction, sketch, readMoves(transaction, sketch.drawing, moves));
      return stateOf(transaction.host, sketch);
    },
    { label: ({ target }) => `Drag in ${lastName(target)}` },
  ),

  defineCommand(
    'sketch.solve',
    { elements: elementsField, constraints: constraintsField.default([]), moves: movesField.default([]) },
    (fields, transaction) => {
      const { drawing, dimensions } = readDraft(fields, transaction.host.options);
      const constraints = [...drawing.constraints, ...dimensions.map(({ constraint }) => constraint)];
      const moves = readMoves(transaction, drawing, fields.moves);
      return solutionOf(solve(transaction.host, { elements: inMetres(drawing.elements), constraints }, moves));
    },
  ),
] as const;
