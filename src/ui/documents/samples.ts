import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { engine } from '../engine/engine.ts';

export const FIRST_SAMPLE = 'bracket';

/** Opens beside the user's own work. A copy that is open and untouched is only brought forward. */
export async function openSample(name: string): Promise<void> {
  const file = `${name}.knurl`;
  const response = /^[\w-]+$/.test(name) ? await fetch(`samples/${file}`) : undefined;
  // Some hosts answer every unknown address with the page itself.
  if (!response?.ok || response.headers.get('content-type')?.startsWith('text/html')) {
    throw new KnurlError('not-found', `There is no sample named ${quoted(name)}.`);
  }
  const data = new Uint8Array(await response.arrayBuffer());
  const own = await engine.query('placeFor', { file, data });
  if (own.untouched !== undefined) return void (await engine.run({ op: 'document.activate', id: own.untouched }));
  await engine.run([
    { op: 'file.write', name: own.file, data },
    { op: 'document.open', file: own.file },
  ]);
}
