import type { Session } from '../workspace/session.ts';

/** Differs, item for item, after any command that changed a session. */
function stampOf({ documents, files, options }: Session): unknown[] {
  const versions = documents.all.flatMap(({ version, savedVersion }) => [version, savedVersion]);
  return [documents.all, documents.active, files.version, options, ...versions];
}

/** Gives a function that tells whether the session has changed since it was last called. */
export function changeDetector(session: Session): () => boolean {
  let last = stampOf(session);
  return () => {
    const before = last;
    last = stampOf(session);
    return last.some((item, index) => item !== before[index]);
  };
}
