import { parseValueFormat } from '../../units/format/schema.ts';
import { freeFileName } from '../../workspace/files.ts';
import { sourcesFirst } from '../../workspace/links/opening-together.ts';
import { toPortableName } from '../../workspace/portable-name.ts';
import type { Session } from '../../workspace/session.ts';
import { readStoredOptions } from '../../workspace/stored-options.ts';
import type { Checkpoint } from './records.ts';

export const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Fills a new session, and gives what went wrong. A document that does not open is kept as a file. */
export async function loadCheckpoint(session: Session, { outline, documents, files }: Checkpoint): Promise<string[]> {
  const problems: string[] = [];
  function attempt(subject: string, work: () => void) {
    try {
      work();
    } catch (error) {
      problems.push(`${subject} could not be brought back. ${reasonOf(error)}`);
    }
  }

  attempt('The options', () => (session.options = readStoredOptions(outline.options)));
  for (const format of outline.valueFormats) {
    attempt('A value format', () => (session.formats = [...session.formats, parseValueFormat(format)]));
  }
  for (const [name, data] of files) session.files.set(name, data);

  const stored = outline.documents.map((own) => ({ ...own, key: own.id, sources: own.sources ?? [] }));
  for (const { id, name, file, modified, background, sources } of sourcesFirst(stored)) {
    const data = documents.get(id) ?? new Uint8Array();
    // Drafts and later changes know the document by its id.
    session.documents.opened = id - 1;
    try {
      await session.run({
        op: 'document.load',
        data: data as Uint8Array<ArrayBuffer>,
        file,
        modified,
        background,
        sources: [...sources],
      });
    } catch (error) {
      const rescue = freeFileName(`recovered/${toPortableName(name)}.knurl`, (taken) => !!session.files.get(taken));
      session.files.set(rescue, data);
      problems.push(`${name} could not be brought back, and is kept as the file ${rescue}. ${reasonOf(error)}`);
    }
  }
  const open = session.documents;
  open.opened = outline.lastDocumentId;
  open.all = stored.flatMap(({ id }) => open.all.find(({ serial }) => serial === id) ?? []);
  await session.run({ op: 'link.update' }).catch((error) => problems.push(reasonOf(error)));
  open.active = open.all.find(({ serial }) => serial === outline.active) ?? open.active;
  return problems;
}
