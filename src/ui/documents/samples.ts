import { create } from 'zustand';
import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { announceError } from '../messages/message-log.ts';
import { openDocument } from './documents.ts';

export const FIRST_SAMPLE = 'hollow-cylinder';

/** True until the first document is open or has been refused. */
export const useStarting = create(() => true);

export async function openSample(name: string): Promise<void> {
  const file = `${name}.knurl`;
  const response = /^[\w-]+$/.test(name) ? await fetch(`samples/${file}`) : undefined;
  // Some hosts answer every unknown address with the page itself.
  if (!response?.ok || response.headers.get('content-type')?.startsWith('text/html')) {
    throw new KnurlError('not-found', `There is no sample named ${quoted(name)}.`);
  }
  await openDocument(file, new Uint8Array(await response.arrayBuffer()));
}

export async function openFirstDocument(): Promise<void> {
  await openSample(new URLSearchParams(location.search).get('sample') ?? FIRST_SAMPLE).catch(announceError);
  useStarting.setState(false, true);
}
