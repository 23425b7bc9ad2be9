import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';
import { documentIn } from './link.ts';

/** As a new document that belongs to no file, or with parts under free names, so it takes the place of nothing. */
export async function openLinkedDesign(fragment: string): Promise<void> {
  const data = await documentIn(fragment);
  const isZip = data[0] === 0x50 && data[1] === 0x4b;
  const name = isZip
    ? (await engine.run({ op: 'workspace.import', name: 'The link', data, documentsOnly: true })).result.documents[0]
        ?.name
    : (await engine.run({ op: 'document.load', data })).result.name;
  announce([{ kind: 'info', text: `${name ?? 'The design'} was opened from the link as your own copy.` }]);
}
