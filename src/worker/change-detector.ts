import type { Session } from '../workspace/session.ts';

/** Differs, item for item, after any command that changed a session. */
function stampOf(session: Session): unknown[] {
  const { documents, files } = session;
  // Options and the like are replaced whole. Only the queue is new after every command.
  const fields = (Object.values(session) as unknown[]).filter((field) => !(field instanceof Promise));
  const versions = documents.all.flatMap(({ version, savedVersion }) => [version, savedVersion]);
  return [documents.all, documents.active, files.version, ...fields, ...versions];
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
