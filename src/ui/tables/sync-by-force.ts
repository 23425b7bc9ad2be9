import { KnurlError } from '../../errors/knurl-error.ts';
import { askUser } from '../dialogs/prompts.ts';

/** What force gives up, by the reason of the refusal. */
const LOSSES: Readonly<Record<string, string>> = {
  ColumnDoesntExist: 'Its parameter would be left free.',
  BadColumnType: 'Its parameter would be left free.',
  BadConfiguration: 'No row would be chosen.',
  AttributeProblem: 'Undo would bring them back.',
};

/** Synchronises, and asks first if that would lose something. Gives whether it was done. */
export async function askToForce(synchronise: (force: boolean) => Promise<unknown>): Promise<boolean> {
  try {
    await synchronise(false);
  } catch (error) {
    const loss = error instanceof KnurlError && error.code === 'table' && LOSSES[error.reason ?? ''];
    if (!loss) throw error;
    const text = `${error.message} ${loss}`;
    const prompt = { title: 'Synchronise anyway?', text, yes: 'Synchronise', no: 'Keep the table', destructive: true };
    if (!(await askUser(prompt))) return false;
    await synchronise(true);
  }
  return true;
}
