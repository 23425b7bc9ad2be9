import { engine } from '../engine/engine.ts';
import { announce } from '../messages/message-log.ts';
import { download } from './files.ts';

export async function downloadWorkspace(): Promise<void> {
  download('knurl-workspace.zip', (await engine.run({ op: 'workspace.export' })).result.data);
}

/** Needs neither the store nor the engine: without that, it gives the documents of the last checkpoint. */
export async function rescueWork(): Promise<void> {
  if (!engine.useActivity.getState().failure) return downloadWorkspace();
  const { checkpoint, changes } = engine.committed.latest;
  for (const { id, name } of checkpoint?.outline.documents ?? [])
    download(`${name}.knurl`, checkpoint!.documents.get(id)!);
  if (changes.length > 0) {
    announce([
      { kind: 'warning', text: 'The download lacks your latest changes. They come back when the engine does.' },
    ]);
  }
}
