import { openDialog } from '../dialogs/dialog-state.ts';
import { engine } from '../engine/engine.ts';
import { onDemand } from '../widgets/on-demand.tsx';
import { runMacro } from './runs.ts';

const RunDialog = onDemand(() => import('./run-dialog.tsx'), 'RunDialog');

/** Runs the macro of an id or a file at once, or asks for its arguments. Without one, it asks which. */
export async function startMacro(document: number, subject?: string): Promise<void> {
  const macro = (await engine.query('macros', {})).find(({ id, path }) => (id ?? path) === subject);
  if (macro?.inputs.length === 0) await runMacro(document, macro);
  else openDialog(<RunDialog document={document} path={macro?.path} />);
}
