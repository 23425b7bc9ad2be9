import { replaysOf } from '../../analysis/motion/replay.ts';
import type { Session } from '../../workspace/session.ts';
import type { OutputFile } from '../output-file.ts';
import { print, printMessages, printNote } from '../terminal.ts';

/** A name, or `true` for all. */
export interface MotionChoice {
  readonly mechanism?: string | true;
  readonly replay?: string | true;
}

/** A replay that the design has outrun, as it may by --set, is recorded again first. */
async function refreshReplays(session: Session, choice: string | true): Promise<void> {
  for (const { path, outdated, recording } of replaysOf(session.activeDocument!)) {
    if (!outdated || !recording.source?.parameter.attached || (choice !== true && choice !== path)) continue;
    printNote(`${path} is recorded again, since the design has changed.`);
    printMessages((await session.run({ op: 'replay.update', target: path })).messages);
  }
}

export async function exportMotion(session: Session, choices: MotionChoice, output: OutputFile): Promise<void> {
  if (choices.replay) await refreshReplays(session, choices.replay);
  let text = '';
  for (const kind of ['mechanism', 'replay'] as const) {
    const choice = choices[kind];
    if (choice === undefined) continue;
    const { result, messages } = await session.run({
      op: `${kind}.export`,
      target: choice === true ? undefined : choice,
    });
    printMessages(messages);
    text += result.text;
  }
  output.write(text);
  print(`Wrote ${output.path}.`);
}
