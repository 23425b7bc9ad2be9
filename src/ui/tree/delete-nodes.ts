import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import type { SelectedNode } from '../../worker/summaries/selected-node.ts';
import { askUser } from '../dialogs/prompts.ts';
import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';

const confirm = (title: string, text: string) => askUser({ title, text, yes: 'Delete', no: 'Keep', destructive: true });

/** Asks first where more would go than the user sees. Gives whether they were deleted. */
export async function deleteNodes(nodes: readonly SelectedNode[]): Promise<boolean> {
  const target = nodes.map(({ path }) => path);
  const hiding = nodes.filter(({ contains }) => contains.hiddenBelow).map(({ path }) => path);
  if (
    hiding.length > 0 &&
    !(await confirm('Delete hidden items too?', `There are hidden items in ${listed(hiding)}.`))
  ) {
    return false;
  }
  try {
    await engine.run({ op: 'node.delete', target: target.length === 1 ? target[0]! : target });
  } catch (error) {
    if (!(error instanceof KnurlError && error.code === 'in-use')) throw error;
    const outlook =
      'A parameter that a script names leaves a clone with its last value. Other users may be left in error.';
    if (!(await confirm('Delete what is in use?', `${error.message}\n\n${outlook}`))) return false;
    const { clones } = (await engine.run({ op: 'node.delete', target, force: true })).result;
    if (clones.length > 0) announce([{ kind: 'info', text: `The scripts now use ${listed(clones)}.` }]);
  }
  return true;
}
