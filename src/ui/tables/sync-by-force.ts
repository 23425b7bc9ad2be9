import { KnurlError } from '../../errors/knurl-error.ts';
import { askUser } from '../dialogs/prompts.ts';

/** The reasons of the refusals that force overrides. */
const LOSSES = ['ColumnDoesntExist', 'BadColumnType', 'BadConfiguration', 'AttributeProblem'];

/** Synchronises, and asks first if that would lose something. Gives whether it was done. */
export async function askToForce(synchronise: (force: boolean) => Promise<unknown>): Promise<boolean> {
  try {
    await synchronise(false);
  } catch (error) {
    if (!(error instanceof KnurlError && LOSSES.includes(error.reason ?? ''))) throw error;
    const text = `${error.message}\n\nSynchronising gives that up. Undo brings it back.`;
    const prompt = { title: 'Synchronise anyway?', text, yes: 'Synchronise', no: 'Keep the table', destructive: true };
    if (!(await askUser(prompt))) return false;
    await synchronise(true);
  }
  return true;
}
