import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';
import { documentIn } from './link.ts';

/** As a new document that belongs to no file, so it can take the place of nothing. */
export async function openLinkedDesign(fragment: string): Promise<void> {
  const { name } = (await engine.run({ op: 'document.load', data: await documentIn(fragment) })).result;
  announce([{ kind: 'info', text: `${name} was opened from the link as your own copy.` }]);
}
