import type { Session } from '../../workspace/session.ts';

/** Changes when the answer to a costly query may have, so that the page asks again only then. */
export function stamp({ activeDocument: document, options }: Session): string {
  return JSON.stringify([document?.serial, document?.version, options]);
}
