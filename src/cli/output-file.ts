import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { KnurlError } from '../errors/knurl-error.ts';
import { withContents } from '../model/linked-documents.ts';
import type { Session } from '../workspace/session.ts';
import { Folder } from './folder.ts';
import { printMessages, printNote } from './terminal.ts';

/** A file that the user named for the result. A missing folder is refused before any work. */
export class OutputFile {
  readonly name: string;
  private readonly folder: Folder;

  constructor(readonly path: string) {
    if (!existsSync(dirname(path))) throw new KnurlError('not-found', `There is no folder ${dirname(path)}.`);
    this.name = basename(path);
    this.folder = new Folder(dirname(path));
  }

  write(data: Uint8Array | string): void {
    this.folder.write(this.name, typeof data === 'string' ? new TextEncoder().encode(data) : data);
  }

  /**
   * Called before a script runs, it gives the function that saves the active document afterwards, with its new and
   * changed parts beside it. A copy that stands beside the document `opened` leaves the parts that they share alone.
   */
  savingAfter(session: Session, opened?: string): () => Promise<void> {
    const { files, activeDocument: original } = session;
    const before = new Map(files.names.map((name) => [name, files.get(name)]));
    const isCopyBeside =
      opened !== undefined &&
      realpathSync(dirname(opened)) === realpathSync(dirname(this.path)) &&
      basename(opened) !== this.name;
    const shared = new Set(original && isCopyBeside ? withContents(original).map(({ file }) => file) : []);
    return async () => {
      const { result, messages } = await session.run({ op: 'document.save', file: this.name });
      printMessages(messages);
      const parts = result.parts ?? [];
      for (const name of files.names.filter((own) => own !== result.file && files.get(own) !== before.get(own))) {
        if (!parts.includes(name))
          printNote(`warning: ${name} has changed, and is not written: --out saves documents.`);
        else if (shared.has(name))
          printNote(`warning: ${name} has changed, and is not written: ${opened!} uses it. Give --out another folder.`);
        else {
          this.folder.write(name, files.require(name));
          printNote(`wrote ${join(dirname(this.path), name)}`);
        }
      }
      this.write(files.require(result.file));
      printNote(`wrote ${this.path}`);
    };
  }
}
