import { KnurlError } from '../../../errors/knurl-error.ts';
import type { EditedSketch } from '../../../worker/sketcher/editing.ts';
import { askUser } from '../../dialogs/prompts.ts';
import { engine } from '../../engine/engine.ts';
import { useSketcher } from '../sketcher-state.ts';
import { Draft, isDimension } from './draft.ts';

export const draftOf = (sketch: EditedSketch) => new Draft(sketch, useSketcher.getState().counts);

/** The command that makes a draft the sketch, with those of its guesses that help. */
export async function commandFor({ node, dimensions }: EditedSketch, draft: Draft) {
  const { elements, constraints, guesses, labelOffsets, counts } = draft;
  const useful =
    guesses.length > 0 ? await engine.query('usefulConstraints', { sketch: { elements, constraints }, guesses }) : [];
  useSketcher.setState({ counts });
  return {
    op: 'sketch.edit',
    target: node.path,
    elements,
    constraints: [...constraints, ...useful].map((constraint) => {
      if (!isDimension(constraint)) return constraint;
      // A relation may have changed the value meanwhile.
      const value = dimensions.some(({ id }) => id === constraint.id) ? undefined : constraint.value;
      return { ...constraint, value, labelOffset: labelOffsets.get(constraint.id) };
    }),
  } as const;
}

/** One undo step. Asks before it drops a dimension that a relation reads. */
export async function commit(sketch: EditedSketch, draft: Draft): Promise<void> {
  const command = await commandFor(sketch, draft);
  try {
    await engine.run(command);
  } catch (error) {
    if (!(error instanceof KnurlError && error.code === 'in-use')) throw error;
    const text = `${error.message}\n\nA dimension that a script names leaves a clone with its last value.`;
    if (await askUser({ title: 'Delete what is in use?', text, yes: 'Delete', no: 'Keep', destructive: true }))
      await engine.run({ ...command, force: true });
  }
}
